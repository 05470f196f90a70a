-- Cost and lower bound closing in
-- The best tree and the best lower bound of one run, as time passes; the optimum lies between them.
-- Of the runs with the option time-limit, it is the one in which both improved most often. Its
-- instance, solver and seed are in the data. Early values may lie outside the picture.
CREATE TEMP TABLE chosen AS
SELECT * FROM (
    SELECT run_id, run_key, instance, family, solver, seed, n, cost, lower_bound, seconds,
           algorithm || (SELECT iif(constants = '', '', ' (' || constants || ')') FROM trials
                         WHERE run_id = results.run_id)
                     || iif(json_extract(options, '$.polish') IS 1, ' --polish', '') AS method,
           (SELECT count(*) FROM improvements WHERE run_id = results.run_id) AS trees,
           (SELECT count(*) FROM bound_improvements WHERE run_id = results.run_id) AS bounds
    FROM results
    WHERE algorithm <> 'external' AND json_extract(options, '$.time_limit') NOTNULL AND cost > 0)
WHERE trees > 0 AND bounds > 0
ORDER BY min(trees, bounds) DESC, trees + bounds DESC, run_key, instance
LIMIT 1;

INSERT INTO plotted SELECT run_id FROM chosen;
INSERT INTO remarks
SELECT text || 'The figure has one run; --where picks another.' FROM left_out;

WITH steps (series, seconds, value) AS (
    SELECT 'cost', step.seconds, step.cost FROM chosen JOIN improvements AS step USING (run_id)
    UNION ALL SELECT 'cost', seconds, cost FROM chosen
    UNION ALL SELECT 'lower bound', step.seconds, min(step.lower_bound, chosen.lower_bound)
              FROM chosen JOIN bound_improvements AS step USING (run_id)
    UNION ALL SELECT 'lower bound', seconds, lower_bound FROM chosen)
SELECT series, round(steps.seconds, 6) AS seconds, significant(value, 10) AS value,
       instance, solver, seed, cost AS last_cost, significant(lower_bound, 10) AS last_bound,
       printf('%s on %s, n = %d', method, iif(length(instance) <= 20, instance, family), n) AS note
FROM steps, chosen
ORDER BY series, steps.seconds, iif(series = 'cost', -value, value);
