-- The runs of make bench-anytime. Release 1.1.0 starts its database, and so is the first build.
CREATE TEMP VIEW versions AS
SELECT suite, section, suite_runs.instance, runs.solver, runs.options, cost, lower_bound, seconds,
       json_extract(parameters, '$.vertices') AS vertices,
       build_id = (SELECT min(id) FROM builds) AS is_release,
       ifnull(100 * (1 - lower_bound / cost), 100) AS gap
FROM suite_runs JOIN runs ON runs.key = run_key;
