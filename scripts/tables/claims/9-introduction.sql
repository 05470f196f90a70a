CREATE TEMP VIEW priced_steps AS
SELECT iterations.cost, value AS price,
       (SELECT sum(iif(quantity = 'group_price', requirement_after = 0,
                       requirement_before - requirement_after))
        FROM iteration_groups AS step
        WHERE (step.run_id, step.attempt, step.iteration)
            = (iterations.run_id, iterations.attempt, iterations.iteration)) AS gain
FROM within_lemmas JOIN iterations USING (run_id) JOIN measurements USING (run_id, attempt, iteration)
WHERE json_extract(options, '$.derandomize') AND quantity IN ('group_price', 'member_price');

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'no-coins-price', 'invariant',
       'The rounding can be made deterministic (Charikar et al., for K = 1).',
       'Iterations of --derandomize that gain nothing, or pay more for each unit of gain than the '
           || 'random rounding expects to.',
       count(*), sum(gain = 0 OR cost > price * gain * (1 + 1e-6)), 0
FROM priced_steps;

-- Each tree that had Case II without coins, over the mean of ten or more random attempts.
CREATE TEMP VIEW against_coins AS
WITH rooted_trees AS (
    SELECT trials.*, json_extract(options, '$.derandomize') IS 1 AS is_derandomized,
           json_remove(rounding_options, '$.derandomize', '$.repeats', '$.prune') AS method
    FROM within_lemmas AS trials JOIN instances ON id = instance_id
    WHERE trials.is_tree AND rooted AND trials.family IN ('halperin', 'hierarchy'))
SELECT algorithm,
       mean(attempts.cost) FILTER (WHERE is_derandomized)
           / mean(attempts.cost) FILTER (WHERE NOT is_derandomized) AS share
FROM rooted_trees JOIN attempts USING (run_id)
GROUP BY instance_id, method
HAVING sum(NOT is_derandomized) >= 10
   AND max(is_derandomized AND run_id IN (SELECT run_id FROM iterations WHERE rounding_case = 'II'));

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, low, high, at_most)
SELECT 'no-coins-cost', 'test',
       'Not in the paper: on dense trees it is no dearer than the mean of the random rounding.',
       'Mean over instances of its cost over that mean, for the algorithm where that is largest'
           || iif(count(*), printf(', %s. The largest on any one instance is %.2f.', min(algorithm),
                                   (SELECT max(share) FROM against_coins)), '.'),
       max(samples), max(share), max(share - margin), max(share + margin), 1
FROM (SELECT algorithm, count(*) AS samples, mean(share) AS share,
             t95(count(*) - 1) * stddev(share) / sqrt(count(*)) AS margin
      FROM against_coins GROUP BY algorithm HAVING count(*) > 1
      ORDER BY mean(share) DESC, algorithm LIMIT 1);

-- Finished runs before pruning and polish, on instances with a proved optimum.
CREATE TEMP VIEW guaranteed AS
SELECT algorithm, trials.k, is_tree, runs.rounded_cost AS cost, optimum
FROM (SELECT run_id, instance_id, k, is_tree FROM trials) AS trials
JOIN runs ON id = run_id JOIN instance_references ON instance_references.instance_id = trials.instance_id
WHERE algorithm IN ('primal-dual', 'union') AND runs.rounded_cost IS NOT NULL AND NOT stopped
  AND optimum > 0;

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'r-mst', 'invariant', 'One group can be served within twice the optimum (Garg).',
       'Largest ratio of primal-dual to a proved optimum.', count(*), max(cost / optimum), 2
FROM guaranteed WHERE algorithm = 'primal-dual';

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'union', 'invariant', 'The union of one r-MST per group is within O(k) on any graph.',
       'Largest ratio of union to a proved optimum, over k, on graphs that are not trees.',
       count(*), max(cost / optimum / k), 2
FROM guaranteed WHERE algorithm = 'union' AND NOT is_tree;

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, high)
SELECT 'halperin-gap', 'illustration',
       'With K = 1 the gap of the LP grows as x = log k·log N / log log N (Halperin et al.).',
       'Largest proved gap on halperin with degree 3 log k. High is the most that the best trees '
           || 'leave possible.' || iif(count(*), printf(' x goes up to %.0f.', max(x)), ''),
       count(*), max(least), max(most)
FROM halperin_gaps;
