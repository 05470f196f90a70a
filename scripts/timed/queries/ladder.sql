-- The ladder, instance by instance
-- exact has 20 s, and gs with polish 10 s. A gap is 1 − bound / cost, in percent.
SELECT instance, exact.section AS rung, exact.n, exact.cost AS exact_cost,
       round(exact.proved_gap, 1) AS exact_gap, round(exact.seconds, 1) AS seconds, exact.peak_mb,
       polish.cost AS polish_cost, round(polish.proved_gap, 1) AS polish_gap
FROM timed AS exact JOIN timed AS polish USING (suite, instance)
WHERE suite = 'ladder' AND exact.solver = 'exact' AND polish.solver = 'polish'
ORDER BY instance;
