-- One run, iteration by iteration
-- Above, the value Z of each residual LP and the cost that rounding added. Below, the active groups
-- by class, over the case that they lead to. It is the run of gs with most iterations, counted twice
-- if it meets both cases; its instance and seed are in the data. On a general graph, values are the
-- embedded tree's.
CREATE TEMP TABLE chosen AS
SELECT run_id, instance,
       printf('%s: k = %d, K = %d, N = %d', shaped_family, k, max_requirement, max_group_size)
           || iif(max(rounding_case = 'II'), printf(', λ = %.3g', max(lambda)), '') AS description
FROM trials JOIN winning_iterations USING (run_id)
WHERE algorithm = 'gs'
GROUP BY run_id
ORDER BY count(*) * count(DISTINCT rounding_case) DESC, is_polished, run_key
LIMIT 1;

WITH lines (place, panel, series) AS (
    VALUES (1, 1, 'LP value Z'), (2, 1, 'cost added'), (3, 2, 'G1'), (4, 2, 'G2'), (5, 2, 'G3'))
SELECT panel, iteration, rounding_case,
       CASE place WHEN 1 THEN CAST(printf('%.6g', lp_value) AS REAL)
                  WHEN 2 THEN CAST(printf('%.6g', step.cost) AS REAL)
                  WHEN 3 THEN g1 WHEN 4 THEN g2 ELSE g3 END AS value,
       CASE place WHEN 4 THEN g1 WHEN 5 THEN g1 + g2 ELSE 0 END AS stacked_on,
       seed, instance, series, iif(panel = 1, description, NULL) AS note
FROM chosen JOIN winning_iterations AS step USING (run_id) JOIN runs ON runs.id = run_id, lines
ORDER BY place, iteration;
