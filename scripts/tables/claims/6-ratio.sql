-- The theorem names no constant. Without an optimum, the true ratio lies between the ratios to the best
-- tree and to the best bound.
INSERT INTO growth
SELECT 'tree-ratio', name, method, log_size * log_groups, ratio FROM series WHERE is_tree;

INSERT INTO claims
SELECT 'tree-ratio', 'illustration',
       'Theorem 1(i): on trees, the ratio over x = log N·log k stays bounded.',
       'Largest mean ratio of any instance over x. Low divides by the best tree and high by the best '
           || 'bound.'
           || coalesce((SELECT printf(' The steepest series, %s, grows as x^%.2f.', series, exponent)
                        FROM steepest WHERE claim = 'tree-ratio'), ''),
       count(*), max(ratio / x), max(to_best / x), max(ratio / x), NULL, NULL
FROM (SELECT log_size * log_groups AS x, mean(ratio) AS ratio, mean(to_best) AS to_best
      FROM as_published WHERE algorithm = 'gs' AND is_tree AND k > 1 AND ratio IS NOT NULL
      GROUP BY instance_id, method);

-- Only n varies within a series of these.
INSERT INTO growth
SELECT 'graph-ratio', name, method || k || ' ' || log_size, 1 + log2(n), ratio
FROM series WHERE NOT is_tree;

INSERT INTO claims
SELECT 'graph-ratio', 'illustration',
       'Theorem 1(ii): on graphs, the ratio over x = log n·log N·log k stays bounded.',
       'The same for graphs.'
           || coalesce((SELECT printf(' At fixed k and N, %s grows as (log n)^%.2f, from %.2f to %.2f.',
                                      series, exponent, low, high)
                        FROM steepest WHERE claim = 'graph-ratio'), ''),
       count(*), max(ratio / x), max(to_best / x), max(ratio / x), NULL, NULL
FROM (SELECT (1 + log2(n)) * log_size * log_groups AS x, mean(ratio) AS ratio, mean(to_best) AS to_best
      FROM as_published WHERE algorithm = 'gs' AND NOT is_tree AND k > 1 AND ratio IS NOT NULL
      GROUP BY instance_id, method);

-- The proof allows for log k Case II iterations, of λ optima each. The attempts on one rooted tree are
-- independent. An instance counts if its whole tree costs more than that, so that gs could, and if it
-- has the 400 attempts that can tell a share from 1%.
INSERT INTO shares
SELECT 'cost-tail',
       printf(' On %s that is %.1f; the median ratio is %.1f, the 99th percentile %.1f and the worst %.1f.',
              instance, allowance, median(ratio), quantile(ratio, 0.99), max(ratio)),
       count(*), mean(ratio > allowance)
FROM (SELECT instance_id, instance, method, attempts.cost / optimum AS ratio,
             total_cost / optimum AS whole,
             log_groups * (SELECT max(lambda) FROM iterations
                           WHERE run_id = attempts.run_id AND attempt = attempts.attempt) AS allowance
      FROM as_published JOIN attempts USING (run_id)
      WHERE algorithm = 'gs' AND is_tree AND rooted)
WHERE whole > allowance
GROUP BY instance_id, method HAVING count(*) >= 400;

INSERT INTO claims
SELECT 'cost-tail', 'test', 'The bound on the ratio holds with high probability.',
       'Share of seeds whose ratio exceeds λ·log k, on the instance where it is largest.'
           || coalesce(remark, ''),
       samples, share, low, high, NULL, 0.01
FROM (SELECT 1)
LEFT JOIN (SELECT * FROM share_intervals WHERE claim = 'cost-tail' ORDER BY high DESC, remark LIMIT 1);
