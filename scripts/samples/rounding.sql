-- The trees that gs and krs rounded, before pruning and polish. Runs that share their instance, seed
-- and way of rounding made the same tree, and are one row. `ratio` is to the instance's reference and
-- `to_best` to its best tree, so that the ratio to the optimum lies between them. `bought` is the
-- share of the instance's cost that the tree has.
CREATE TEMP VIEW roundings AS
WITH runs_of AS (
    SELECT trials.*, runs.seed, runs.rounded_cost AS tree_cost,
           json_remove(rounding_options, '$.prune', '$.measure') AS method
    FROM trials JOIN runs ON runs.id = run_id
    WHERE trials.algorithm IN ('gs', 'krs') AND runs.rounded_cost IS NOT NULL),
distinct_runs AS (
    SELECT *, min(run_key) FROM runs_of GROUP BY instance_id, method, seed)
SELECT run_id, run_key, instance_id, instance, run.family, shaped_family, run.is_tree, run.n, run.k,
       run.max_requirement, run.max_group_size, algorithm, method, winning_attempt,
       method IN (SELECT method FROM runs_of WHERE options IN usual_options) AS is_usual,
       (run.family IN ('ambush', 'cascade', 'domino', 'dummy-leaves', 'lp-gap', 'ring', 'staircase')
        OR run.family GLOB 'found-*') AND NOT is_own_family AS is_constructed,
       1 + log2(max(run.k, 1)) AS log_groups,
       1 + log2(max(run.max_requirement, 1)) AS log_requirement,
       1 + log2(max(run.max_group_size, 1)) AS log_size,
       divided_by, reference, iif(reference > 0, tree_cost / reference, NULL) AS ratio,
       tree_cost / max(reference, best_cost) AS to_best, tree_cost / total_cost AS bought,
       (SELECT count(*) FROM iterations WHERE run_id = run.run_id AND attempt = winning_attempt
                                          AND rounding_case = 'I') AS case_i,
       (SELECT count(*) FROM iterations WHERE run_id = run.run_id AND attempt = winning_attempt
                                          AND rounding_case = 'II') AS case_ii,
       (SELECT total(cost) FROM iterations WHERE run_id = run.run_id AND attempt = winning_attempt
                                             AND rounding_case = 'I') AS case_i_cost,
       constants, is_own_family
FROM distinct_runs AS run
JOIN instance_references USING (instance_id) JOIN instances ON instances.id = instance_id;

-- The roundings of gs, with its usual options, on instances that are not built to be hard.
CREATE TEMP VIEW typical AS
SELECT * FROM roundings WHERE algorithm = 'gs' AND is_usual AND NOT is_constructed AND ratio IS NOT NULL;

-- The controlled design: the family, n and N at which gs met most pairs of k and K. Each must take at
-- least two values.
CREATE TEMP VIEW design AS
SELECT shaped_family, n, max_group_size FROM typical
GROUP BY shaped_family, n, max_group_size
HAVING count(DISTINCT k) > 1 AND count(DISTINCT max_requirement) > 1
ORDER BY count(DISTINCT k || ' ' || max_requirement) DESC, shaped_family, n, max_group_size
LIMIT 1;

-- A figure of ratios puts its roundings here, and selects `brackets`.
CREATE TEMP TABLE marks (panel INTEGER DEFAULT 1, place INTEGER DEFAULT 0, series TEXT, x REAL,
                         ratio REAL, to_best REAL, divided_by TEXT, case_ii INTEGER, bought REAL);

-- The columns of `spreads` for `marks`, and then the means of to_best and bought, and the share of
-- runs with Case II. A point counts as divided by the optimum only if all its runs are. `note` is
-- what every ratio of the panel is divided by: an optimum is a lower bound too.
CREATE TEMP VIEW brackets AS
SELECT panel, round(x, 6) AS x, count(*) AS samples, round(mean(ratio), 4) AS mean,
       round(min(ratio), 4) AS least, round(max(ratio), 4) AS most,
       coalesce(min(nullif(divided_by, 'optimum')), 'optimum') AS divided_by, series,
       CASE WHEN panel IN (SELECT panel FROM marks WHERE divided_by = 'published') THEN 'reference'
            WHEN panel IN (SELECT panel FROM marks WHERE divided_by = 'lower bound') THEN 'lower bound'
            ELSE 'optimum' END AS note,
       round(quantile(ratio, 0.25), 4) AS low, round(quantile(ratio, 0.75), 4) AS high,
       round(mean(to_best), 4) AS to_best, round(mean(case_ii > 0), 4) AS case_ii,
       round(coalesce(mean(bought), 0), 4) AS bought
FROM marks WHERE ratio IS NOT NULL
GROUP BY panel, place, series, round(x, 6)
ORDER BY panel, place, series, round(x, 6);

-- The remark on the hollow points of `brackets`.
CREATE TEMP VIEW hollow_points AS
SELECT printf('Where the axis does not name the optimum, %d of %d points have no proved optimum, and are '
              || 'hollow.', sum(divided_by <> 'optimum'), count(*)) AS text
FROM brackets WHERE note <> 'optimum' AND series NOT IN ('fit', 'domino in Case I', 'domino in Case II')
GROUP BY NULL;
