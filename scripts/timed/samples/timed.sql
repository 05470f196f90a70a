-- The runs of the timed suites, each with its set, its solver's time limit, the value that its suite
-- lists, and its cost over that value in percent. A file's path is as in bench/data/public.
CREATE TEMP TABLE timed AS
WITH named AS (
    SELECT *, substr(section, 1, instr(section || ':', ':') - 1) AS set_name,
           replace(substr(instance, 1, instr(instance || ' ', ' ') - 1), '.gz', '') AS base_name
    FROM results WHERE suite IS NOT NULL)
SELECT named.*, set_name || '/' || base_name AS file,
       ltrim(ifnull(' --format ' || json_extract(named.parameters, '$.format'), '')
             || ifnull(' --k-mst ' || json_extract(named.parameters, '$.k_mst'), '')
             || iif(json_extract(named.parameters, '$.terminals_as_groups'),
                    ' --terminals-as-groups', '')
             || ifnull(' --requirement ' || json_extract(named.parameters, '$.requirement'), ''))
           AS reading,
       json_extract(options, '$.time_limit') AS time_limit,
       ifnull(json_extract(options, '$.without'), 'none') AS technique,
       status = 'optimal' AND seconds <= json_extract(options, '$.time_limit') AS is_proved,
       value, kind, listed.lower_bound AS listed_bound, listed.source,
       100 * (cost / value - 1) AS excess, 100 * (rounded_cost / value - 1) AS raw_excess,
       ifnull(100 * (1 - named.lower_bound / cost), 100) AS proved_gap,
       CAST(ceil(peak_memory / 1e6) AS INTEGER) AS peak_mb
FROM named
LEFT JOIN instances ON instances.id = instance_id
LEFT JOIN published_values AS listed ON instance_hash = hash AND listed.suite = named.suite;

-- The first LP of each run of approx.ini. It ended when the run first had a bound.
CREATE TEMP VIEW first_lps AS
WITH solved AS (
    SELECT timed.*, json_extract(options, '$.lp') AS engine,
           iif(json_extract(options, '$.lp') = 'approx', json_extract(options, '$.epsilon'), NULL)
               AS epsilon,
           bound.lower_bound AS lp_bound, bound.seconds AS lp_seconds, lp_value AS rounded_value
    FROM timed
    LEFT JOIN bound_improvements AS bound ON bound.run_id = timed.run_id AND improvement = 1
    LEFT JOIN iterations ON iterations.run_id = timed.run_id AND attempt = 1 AND iteration = 1
    WHERE suite = 'approx'),
valued AS (SELECT *, iif(epsilon IS NULL, lp_bound, rounded_value) AS lp_value FROM solved)
SELECT *, lp_value / lp_bound - 1 AS gap,
       ifnull(lp_value <= lp_bound * (1 + ifnull(epsilon, 0)), 0) AS finished
FROM valued;

-- The runs with polish on files that have a value, under the names of the table of gaps.
CREATE TEMP VIEW polished AS
SELECT *, CASE WHEN set_name IN ('wrp3', 'wrp4') THEN 'wrp'
               WHEN set_name IN ('steinlib-b', 'steinlib-c') THEN 'steinlib'
               WHEN set_name GLOB 'steinlib-*' OR set_name GLOB 'pace2018-track[12]'
                   THEN 'other-steiner'
               ELSE set_name END AS name
FROM timed WHERE suite IN ('public', 'covering') AND solver GLOB 'polish*' AND value IS NOT NULL;
