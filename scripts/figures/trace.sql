-- One run, iteration by iteration
-- The run of gs with the most to show: both cases if any run has both, then the most iterations.
-- Above, the value Z of each residual LP and the cost that rounding added. Below, the active groups
-- by class. On a general graph, values are the embedded tree's.
CREATE TEMP TABLE chosen AS
SELECT run_id, instance FROM trials JOIN winning_iterations USING (run_id)
WHERE algorithm = 'gs'
GROUP BY run_id
ORDER BY count(DISTINCT rounding_case) DESC, count(*) DESC, max(g2 > 0) + max(g3 > 0) DESC, run_key
LIMIT 1;

WITH lines (place, panel, series) AS (
    VALUES (1, 1, 'LP value Z'), (2, 1, 'cost added'), (3, 2, 'G1'), (4, 2, 'G2'), (5, 2, 'G3'))
SELECT panel, iteration, rounding_case,
       CASE place WHEN 1 THEN CAST(format('%.6g', lp_value) AS REAL)
                  WHEN 2 THEN CAST(format('%.6g', cost) AS REAL)
                  WHEN 3 THEN g1 WHEN 4 THEN g2 ELSE g3 END AS value,
       instance, series, iif(panel = 1, instance, NULL) AS note
FROM chosen JOIN winning_iterations USING (run_id), lines
ORDER BY place, iteration;
