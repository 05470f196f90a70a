-- Performance profile
-- For each solver, the share of instances on which its cost, as a mean over seeds, is within a factor
-- of the best tree of any run. A failure is within no factor. The first panel has the solvers that
-- ran every instance. If others ran only some, a second has all solvers on the instances they share.
CREATE TEMP TABLE scored AS SELECT * FROM scores
WHERE solver NOT IN (SELECT solver FROM results WHERE algorithm = 'primal-dual')
   OR NOT EXISTS (SELECT 1 FROM results WHERE algorithm = 'gkr');

INSERT INTO remarks
SELECT 'Beside gkr, primal-dual is left out: the two share only instances that a path solves.'
WHERE EXISTS (SELECT 1 FROM scores WHERE solver NOT IN (SELECT solver FROM scored))
UNION ALL
SELECT 'The instances include those of ' || group_concat(family, ', ') || '.'
FROM (SELECT DISTINCT family FROM trials
      WHERE is_own_family AND instance_id IN (SELECT instance_id FROM scored) ORDER BY family);

CREATE TEMP TABLE solvers AS
SELECT solver, count(*) = (SELECT count(DISTINCT instance_id) FROM scored) AS ran_all
FROM scored GROUP BY solver;

CREATE TEMP TABLE shared AS
SELECT instance_id FROM scored
GROUP BY instance_id HAVING count(*) = (SELECT count(*) FROM solvers);

-- With no instance in common, each solver can only be shown on its own instances.
CREATE TEMP VIEW shown AS
SELECT 1 AS panel, * FROM scored JOIN solvers USING (solver)
WHERE ran_all OR NOT EXISTS (SELECT 1 FROM shared)
UNION ALL
SELECT 2, * FROM scored JOIN solvers USING (solver)
WHERE instance_id IN shared AND EXISTS (SELECT 1 FROM solvers WHERE NOT ran_all);

-- Factors are rounded up to steps of 1%. Each curve has every step, from 1 to past its panel's
-- largest factor and to 2.
CREATE TEMP TABLE steps AS
SELECT panel, ran_all, solver, ceil(ln(ratio) / ln(1.01) - 1e-6) AS step, 1 AS instances FROM shown;

WITH RECURSIVE every (panel, step) AS (
    SELECT panel, max(70, coalesce(max(step), 0) + 5) FROM steps GROUP BY panel
    UNION ALL SELECT panel, step - 1 FROM every WHERE step > 0)
INSERT INTO steps
SELECT *, 0 FROM (SELECT DISTINCT panel, ran_all, solver FROM steps) JOIN every USING (panel);

CREATE TEMP VIEW curves AS
SELECT panel, ran_all, solver, step,
       sum(sum(instances)) OVER (curve ORDER BY step NULLS LAST) AS reached,
       sum(sum(instances)) OVER curve AS instances, min(ran_all) OVER (PARTITION BY panel) AS same_set
FROM steps GROUP BY panel, solver, step
WINDOW curve AS (PARTITION BY panel, solver);

INSERT INTO plotted SELECT run_id FROM entries WHERE instance_id IN (SELECT instance_id FROM shown);
INSERT INTO remarks
SELECT text || 'The figure has no studies, and no infeasible instances.' FROM left_out;

SELECT panel, round(pow(1.01, step), 4) AS factor, round(1.0 * reached / instances, 4) AS share,
       instances, solver AS series,
       CASE WHEN panel = 2 THEN printf('Instances that every solver ran: %d', instances)
            WHEN same_set THEN printf('All instances: %d', instances)
            ELSE 'Each solver on its own instances' END AS note,
       max(panel) OVER () AS panels,
       (SELECT count(*) / iif(max(length(solver)) > 16, 1, 2) FROM solvers) AS key_lines
FROM curves WHERE step IS NOT NULL
ORDER BY panel, NOT ran_all, solver <> 'gs', solver, step;
