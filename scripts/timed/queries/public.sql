-- The excess of gs with polish
-- The excess is cost / published value − 1, in percent. Raw gap is its mean before polishing, over the
-- trees that gs had in time; the columns gap and worst are its mean and largest after.
WITH targets (name, solver, target, worst_target) AS (
    VALUES ('wrp', 'polish', 0.3, 2), ('wrp', 'polish-briefly', 3, NULL),
           ('steinlib', 'polish', 0.1, NULL), ('gst-osijek', 'polish', 0, 0),
           ('orlib-scp', 'polish', 0.5, NULL), ('kmst-tuwien', 'polish', 1, NULL),
           ('covering', 'polish', 0, 0), ('pace2018-track3', 'polish-longer', 0.3, NULL))
SELECT name, time_limit AS seconds, count(*) AS instances, count(rounded_cost) AS raw_trees,
       round(mean(raw_excess), 2) AS raw_gap, round(mean(excess), 4) AS gap,
       round(max(excess), 4) AS worst, sum(excess <= 0) AS reached, target, worst_target,
       CASE WHEN target IS NULL THEN NULL
            WHEN count(cost) < count(*) OR mean(excess) > target OR max(excess) > worst_target
                THEN 'missed'
            ELSE 'met' END AS verdict
FROM polished LEFT JOIN targets USING (name, solver)
GROUP BY name, solver
ORDER BY target IS NULL, name, time_limit DESC;
