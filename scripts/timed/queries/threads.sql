-- Two threads against one
-- The gap that a run proves, 1 − bound / cost, in percent.
WITH gaps AS (
    SELECT solver, instance,
           max(gap) FILTER (WHERE is_release) AS released,
           max(gap) FILTER (WHERE NOT is_release AND suite = 'one-thread') AS one,
           max(gap) FILTER (WHERE suite = 'two-threads') AS two
    FROM versions WHERE section = 'open' GROUP BY solver, instance),
listed AS (
    SELECT * FROM gaps
    UNION ALL
    SELECT solver, 'mean', mean(released), mean(one), mean(two) FROM gaps GROUP BY solver)
SELECT solver, instance, round(released, 1) AS "1.1.0, 17 s", round(one, 1) AS "one thread, 17 s",
       round(two, 1) AS "two threads, 10 s"
FROM listed ORDER BY solver, instance = 'mean', instance;
