-- The library's open trees
-- What exact reaches in 20 s: release 1.1.0 on its one thread, and this version on two. A gap is
-- 1 − bound / cost, in percent.
WITH pairs AS (
    SELECT released.instance, released.cost AS old_cost, released.lower_bound AS old_bound,
           released.gap AS old_gap, own.cost, own.lower_bound, own.gap
    FROM versions AS released JOIN versions AS own ON own.instance = released.instance
    WHERE released.suite = 'open-trees-release' AND own.suite = 'open-trees'),
listed AS (
    SELECT * FROM pairs
    UNION ALL
    SELECT 'mean', NULL, NULL, mean(old_gap), NULL, NULL, mean(gap) FROM pairs)
SELECT instance, CAST(old_cost AS INTEGER) AS "1.1.0 cost", CAST(old_bound AS INTEGER) AS "1.1.0 bound",
       round(old_gap, 1) AS "1.1.0 gap", CAST(cost AS INTEGER) AS cost,
       CAST(lower_bound AS INTEGER) AS bound, round(gap, 1) AS gap
FROM listed ORDER BY instance = 'mean', instance;
