-- One run, iteration by iteration
-- Each iteration's LP value and added cost, and its groups by class. The run is of your own rule or
-- constants, if there is one, and otherwise of gs. Of those that have both cases and meet a
-- group in G2 in Case II, or else of all, it has most iterations; its instance and seed are in the
-- data. R marks a rule's own step. On a general graph, values are the embedded tree's.
CREATE TEMP TABLE chosen AS
SELECT run_id, instance,
       CASE WHEN is_own_solver THEN solver WHEN constants = '' THEN 'gs'
            ELSE 'gs with ' || constants END AS method,
       printf('%s: k = %d, K = %d, N = %d', shaped_family, k, max_requirement, max_group_size)
           || iif(max(rounding_case = 'II'), printf(', λ = %.3g', max(lambda)), '') AS description
FROM trials JOIN winning_iterations USING (run_id)
WHERE algorithm IN ('gs', 'rule')
GROUP BY run_id
ORDER BY is_own_solver DESC,
         is_own_solver OR constants IN ('', printf('lambda_factor=%.15g',
                                                   json_extract(options, '$.lambda_factor'))) DESC,
         max(rounding_case = 'I') AND max(rounding_case = 'II' AND g2 > 0) DESC, count(*) DESC,
         is_own_family DESC, is_polished, run_key
LIMIT 1;

INSERT INTO plotted SELECT run_id FROM chosen;
INSERT INTO remarks
SELECT text || 'The figure has one run; --where picks another.' FROM left_out;

WITH lines (place, panel, series) AS (
    VALUES (1, 1, 'LP value Z'), (2, 1, 'cost added'), (3, 2, 'G1'), (4, 2, 'G2'), (5, 2, 'G3'))
SELECT panel, iteration, rounding_case,
       CASE place WHEN 1 THEN significant(lp_value, 6)
                  WHEN 2 THEN significant(step.cost, 6)
                  WHEN 3 THEN g1 WHEN 4 THEN g2 ELSE g3 END AS value,
       CASE place WHEN 4 THEN g1 WHEN 5 THEN g1 + g2 ELSE 0 END AS stacked_on,
       seed, instance, series, iif(panel = 1, description, method) AS note,
       max(iteration) OVER () AS iterations,
       coalesce(max(significant(lp_value, 6)) FILTER (WHERE iteration = 1 AND lp_value > 0)
                    OVER (), 1) AS first_lp
FROM chosen JOIN winning_iterations AS step USING (run_id) JOIN runs ON runs.id = run_id, lines
ORDER BY place, iteration;
