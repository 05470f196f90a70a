-- The samples that tables and figures share. They stand on the database's view `results`, which
-- leaves out the runs of other builds. Nothing in a table or figure may depend on an id, on the order
-- of the rows or on a clock: use mean() rather than avg(), and break ties by name or run_key.

-- One row per run. A solver's name stands for one set of options; where two suites disagree about
-- that, it gets a number. `is_study` marks the runs that serve one figure or claim, and are no
-- solver to compare.
CREATE TEMP TABLE trials AS
SELECT run_id, run_key, instance_id, min(instance) AS instance, min(family) AS family, is_tree,
       min(family) || iif(NOT is_tree AND min(parameters ->> 'shape') IS NOT NULL, ' (graph)', '')
           AS shaped_family,
       n, k, max_requirement, max_group_size,
       solver || iif(min(options) OVER namesakes = max(options) OVER namesakes, '',
                     ' #' || dense_rank() OVER (PARTITION BY solver ORDER BY options)) AS solver,
       solver GLOB 'study-*' AS is_study, algorithm, options,
       options ->> 'polish' IS 1 AS is_polished,
       json_remove(options, '$.polish', '$.polish_steps', '$.time_limit') AS rounding_options,
       status, stopped, cost, ratio,
       iif(options ->> 'polish', rounded_cost, cost) AS rounded_cost,
       iif(options ->> 'polish', rounded_ratio, ratio) AS rounded_ratio,
       coalesce(reference_kind, 'nothing') AS divided_by, winning_attempt
FROM results
GROUP BY run_id
WINDOW namesakes AS (PARTITION BY solver);

CREATE INDEX temp.trials_by_run ON trials (run_id);

-- What comparisons of solvers see. A solver that polishes enters twice, so that no polished cost
-- passes for an algorithm's own.
CREATE TEMP VIEW entries AS
SELECT solver || iif(is_polished, ' (before polish)', '') AS solver, instance_id, shaped_family,
       max_requirement, divided_by, rounded_cost AS cost, rounded_ratio AS ratio
FROM trials WHERE NOT is_study
UNION ALL
SELECT solver || ' (after polish)', instance_id, shaped_family, max_requirement, divided_by, cost,
       ratio
FROM trials WHERE NOT is_study AND is_polished;

-- One row per solver and instance: the mean cost over its seeds, or NULL if any of them failed.
CREATE TEMP VIEW scores AS
SELECT solver, instance_id, max_requirement, divided_by,
       iif(count(cost) = count(*), mean(cost), NULL) AS cost
FROM entries WHERE instance_id IS NOT NULL
GROUP BY solver, instance_id;

-- The runs that speak for an algorithm: those under the options that it has most runs with.
CREATE TEMP VIEW featured AS
SELECT trials.* FROM trials
JOIN (SELECT rounding_options,
             row_number() OVER (PARTITION BY algorithm ORDER BY count(*) DESC, rounding_options)
                 AS place
      FROM trials WHERE NOT is_study GROUP BY rounding_options) USING (rounding_options)
WHERE place = 1 AND NOT is_study;

-- The ratios of gs. The second panel of a figure has the families that are built to be hard.
CREATE TEMP VIEW gs_ratios AS
SELECT *, 1 + (family IN ('cascade', 'dummy-leaves', 'lp-gap', 'staircase')) AS panel,
       1 + log2(max(k, 1)) AS log_groups,
       1 + log2(max(max_requirement, 1)) AS log_requirement,
       1 + log2(max(max_group_size, 1)) AS log_size
FROM featured WHERE algorithm = 'gs' AND rounded_ratio IS NOT NULL;
