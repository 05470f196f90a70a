-- The samples that tables and figures share. They stand on the database's view `results`, which
-- leaves out the runs of other builds. Nothing in a table or figure may depend on an id, on the order
-- of the rows or on a clock: use mean() rather than avg(), and break ties by name or run_key.

-- One row per run. A solver's name stands for one set of options; where two suites disagree about
-- that, it gets a number. `is_study` marks the runs that serve one figure or claim, and are no
-- solver to compare.
--
-- `constants` lists what a run changed in the paper's rounding, and is '' if nothing. Such a run
-- never has the bare name of an algorithm. It and an external solver are the user's own, as is a
-- family from a command, or of files other than our worst cases.
--
-- An algorithm proves an optimum when it happens to meet its bound, so "the instances with an
-- optimum" would be the ones it did best on. Instances that differ only in their seed therefore stay
-- together: if one of them has only a lower bound, the optima of the others count as lower bounds.
-- Likewise a reference of 0 divides nothing: it would give a ratio only to the runs that meet it.
CREATE TEMP TABLE trials AS
WITH twinned AS (
    SELECT results.*,
           coalesce((SELECT group_concat(iif(key = 'rule', key, printf('%s=%.15g', key, value)), ' ')
                     FROM json_each(options)
                     WHERE algorithm IN ('gs', 'krs', 'gkr', 'rule')
                       AND (key IN ('scaling', 'lambda', 'case_i_cover', 'case_i_share',
                                    'case_ii_cover', 'rule')
                            OR key = 'lambda_factor' AND value <> 2)), '') AS constants,
           instance_id NOTNULL AND instances.family ISNULL AND suite IS NOT 'worst-cases'
               OR json_extract(results.parameters, '$.command') NOTNULL AS is_own_family,
           algorithm <> 'external' AND json_extract(options, '$.polish') IS 1 AS is_polished,
           max(reference_kind = 'lower bound') OVER (
               PARTITION BY suite, section, json_remove(results.parameters, '$.seed'),
                            iif(instances.family IS NULL, instance_id, NULL)) AS has_bounded_twin
    FROM results LEFT JOIN instances ON instances.id = instance_id),
named AS (
    SELECT *, solver || iif(constants <> '' AND lower(solver) IN ('gs', 'krs', 'gkr'),
                            ' (' || constants || ')', '') AS label
    FROM twinned)
SELECT run_id, run_key, instance_id, min(instance) AS instance, min(family) AS family, is_tree,
       min(family) || iif(NOT is_tree AND min(json_extract(parameters, '$.shape')) IS NOT NULL,
                          ' (graph)', '') AS shaped_family,
       n, k, max_requirement, max_group_size,
       label || iif(min(options) OVER namesakes = max(options) OVER namesakes, '',
                    ' #' || dense_rank() OVER (PARTITION BY label ORDER BY options)) AS solver,
       solver GLOB 'study-*' AS is_study, algorithm, options, is_polished,
       json_remove(options, '$.polish', '$.polish_steps', '$.time_limit', '$.fractional', '$.threads')
           AS rounding_options,
       status, stopped, cost, iif(reference > 0, ratio, NULL) AS ratio,
       iif(is_polished, rounded_cost, cost) AS rounded_cost,
       iif(reference > 0, iif(is_polished, rounded_ratio, ratio), NULL) AS rounded_ratio,
       CASE WHEN reference IS NULL OR reference = 0 THEN 'nothing'
            WHEN reference_kind = 'optimum' AND min(has_bounded_twin) THEN 'lower bound'
            ELSE reference_kind END AS divided_by,
       winning_attempt, constants, max(is_own_family) AS is_own_family,
       solver NOT GLOB 'study-*' AND (constants <> '' OR algorithm = 'external') AS is_own_solver
FROM named
GROUP BY run_id
WINDOW namesakes AS (PARTITION BY label);

CREATE INDEX temp.trials_by_run ON trials (run_id);
CREATE INDEX temp.trials_by_instance ON trials (instance_id);

-- What comparisons of solvers see. A polished cost always says so, and so never passes for an
-- algorithm's own. That enters too, unless another solver ran the same algorithm without polish.
CREATE TEMP VIEW entries AS
SELECT solver || iif(is_polished, ' (before polish)', '') AS solver, instance_id, shaped_family,
       divided_by, status, rounded_cost AS cost, rounded_ratio AS ratio, run_id
FROM trials
WHERE NOT is_study
  AND NOT (is_polished AND rounding_options IN (SELECT rounding_options FROM trials
                                                WHERE NOT is_study AND NOT is_polished))
UNION ALL
SELECT solver || iif(solver LIKE '%polish%', '', ' (after polish)'), instance_id, shaped_family,
       divided_by, status, cost, ratio, run_id
FROM trials WHERE NOT is_study AND is_polished;

-- One row per solver and feasible instance: the mean cost over its seeds, or NULL if any of them
-- failed, and its ratio to the best tree of any run.
CREATE TEMP VIEW scores AS
SELECT solver, instance_id, cost, iif(cost = best_cost, 1.0, cost / best_cost) AS ratio,
       best_cost, optimum IS NOT NULL AS best_is_optimal
FROM (SELECT solver, instance_id, iif(count(cost) = count(*), mean(cost), NULL) AS cost
      FROM entries GROUP BY solver, instance_id)
JOIN instance_references USING (instance_id)
WHERE best_cost IS NOT NULL
   OR instance_id NOT IN (SELECT instance_id FROM trials
                          WHERE status = 'infeasible' AND instance_id IS NOT NULL);

-- The options that speak for each algorithm: of those with the paper's constants, the ones that it
-- has most runs with.
CREATE TEMP TABLE usual_options AS
SELECT options
FROM (SELECT options,
             row_number() OVER (PARTITION BY algorithm
                                ORDER BY sum(NOT is_study) DESC, count(*) DESC, is_polished,
                                         length(options), options) AS place
      FROM trials WHERE constants = '' GROUP BY options)
WHERE place = 1;

-- The runs that comparisons see, with those options.
CREATE TEMP VIEW featured AS
SELECT * FROM trials WHERE NOT is_study AND options IN usual_options;

-- The ratios of gs in comparisons. `panel` is 2 for the families that are built to be hard.
CREATE TEMP VIEW gs_ratios AS
SELECT *, 1 + (family IN ('ambush', 'cascade', 'domino', 'dummy-leaves', 'lp-gap', 'ring', 'staircase'))
           AS panel,
       1 + log2(max(k, 1)) AS log_groups,
       1 + log2(max(max_requirement, 1)) AS log_requirement,
       1 + log2(max(max_group_size, 1)) AS log_size
FROM featured WHERE algorithm = 'gs' AND rounded_ratio IS NOT NULL;

-- A caption's opening comment says only what is drawn. What depends on the data, a script puts here,
-- and it ends the caption.
CREATE TEMP TABLE remarks (text TEXT);

-- A script puts the runs that it shows here. `left_out` then begins a remark that names the user's own
-- families and solvers that it does not show, and is NULL if there are none.
CREATE TEMP TABLE plotted (run_id INTEGER);

CREATE TEMP VIEW left_out AS
WITH shown AS (SELECT family, solver FROM trials WHERE run_id IN plotted)
SELECT 'Not shown: ' || group_concat(name, ', ') || '. ' AS text
FROM (SELECT 'the family ' || family AS name FROM trials
      WHERE is_own_family AND family NOT IN (SELECT family FROM shown WHERE family NOTNULL)
      UNION
      SELECT 'the solver ' || solver FROM trials
      WHERE is_own_solver AND solver NOT IN (SELECT solver FROM shown)
      ORDER BY 1);

-- A figure of means puts its observations here, and selects `spreads`. Series are in the order of
-- `place`, then of their names. `divided_by` is NULL unless y is a ratio.
CREATE TEMP TABLE points (panel INTEGER DEFAULT 1, place INTEGER DEFAULT 0, series TEXT, x REAL,
                          y REAL, divided_by TEXT);

-- The mean of `points` at each x. `low` and `high` are the quartiles.
CREATE TEMP VIEW spreads AS
WITH notes AS (
    SELECT panel, 'Ratio to ' || CASE WHEN count(DISTINCT divided_by) > 1 THEN 'the reference'
                                      WHEN min(divided_by) = 'optimum' THEN 'the optimum'
                                      WHEN min(divided_by) = 'published' THEN 'the published value'
                                      ELSE 'a lower bound' END AS note
    FROM points WHERE divided_by <> 'nothing' AND y IS NOT NULL GROUP BY panel)
SELECT panel, round(x, 6) AS x, count(*) AS samples, round(mean(y), 4) AS mean,
       round(min(y), 4) AS least, round(max(y), 4) AS most, divided_by, series, note,
       round(quantile(y, 0.25), 4) AS low, round(quantile(y, 0.75), 4) AS high
FROM points LEFT JOIN notes USING (panel)
WHERE y IS NOT NULL AND divided_by IS NOT 'nothing'
GROUP BY panel, place, series, divided_by, round(x, 6)
ORDER BY panel, place, series, divided_by, round(x, 6);

-- The same for a figure that draws all points alike. `note` is what the panel's ratios are divided
-- by. Where that differs, each series says it, and `note` is "reference".
CREATE TEMP VIEW labelled_spreads AS
WITH mixed AS (SELECT panel FROM spreads GROUP BY panel HAVING count(DISTINCT divided_by) > 1)
SELECT panel, x, samples, mean, least, most, divided_by,
       series || iif(panel IN mixed, ' / ' || divided_by, '') AS series,
       iif(panel IN mixed, 'reference', divided_by) AS note, low, high
FROM spreads;
