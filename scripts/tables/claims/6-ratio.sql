INSERT INTO growth
SELECT 'tree-ratio', name, solver, (1 + log2(max_group_size)) * (1 + log2(k)), ratio
FROM series WHERE is_tree AND k > 0;

-- The theorem names no constant, so the smaller instances set it. Without an optimum, the true ratio
-- lies between the ratios to the best tree and to the best bound.
CREATE TEMP TABLE normalised AS
SELECT x, x > (SELECT max(x) / 2 FROM growth WHERE claim = 'tree-ratio') AS is_large,
       iif(rounded_cost = best_cost, 1.0, rounded_cost / best_cost) / x AS least,
       rounded_ratio / x AS most
FROM (SELECT *, (1 + log2(max_group_size)) * (1 + log2(k)) AS x FROM trials)
JOIN instance_references USING (instance_id)
WHERE algorithm = 'gs' AND is_tree AND k > 0 AND rounded_ratio IS NOT NULL;

INSERT INTO claims
SELECT 'tree-ratio', 'illustration',
       'On trees, the ratio over x = log N·log k stays bounded.',
       'Largest ratio over x in the upper half of the range of x, against the largest in the lower '
           || 'half. Low divides by the best tree and high by the best bound.'
           || coalesce((SELECT printf(' The steepest series, %s, grows as x^%.2f.', series, exponent)
                        FROM steepest WHERE claim = 'tree-ratio'), ''),
       count(*), iif(constant IS NULL, NULL, max(most)), max(least), max(most), NULL, constant
FROM normalised, (SELECT max(least) AS constant FROM normalised WHERE NOT is_large)
WHERE is_large;
