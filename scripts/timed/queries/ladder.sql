-- The ladder, instance by instance
-- exact has 20 s, and gs with polish 10 s. A gap is 1 − bound / cost, in percent.
SELECT instance, exact.section AS rung, exact.n, exact.cost AS exact_cost,
       round(exact.certified_gap, 1) AS exact_gap, round(exact.seconds, 1) AS seconds, exact.peak_mb,
       polish.cost AS polish_cost, round(polish.certified_gap, 1) AS polish_gap,
       exact.first_best AS "best of 1.0.0"
FROM ladder_runs AS exact JOIN ladder_runs AS polish USING (instance)
WHERE exact.solver = 'exact' AND polish.solver = 'polish'
ORDER BY instance;
