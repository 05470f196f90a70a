-- Solvers head to head
-- Each pair of solvers on the instances that both ran, by mean cost over seeds. The difference is the
-- solver's ratio less the rival's on the same instance, so below 0 the solver is cheaper; low and high
-- bound its mean with 95% confidence (Student's t). Ratios are to the optimum if all those instances
-- have one, and otherwise to the best tree of any run. An instance on which either failed is counted
-- as failed and in nothing else. One whose best tree costs 0 has no difference.
CREATE TEMP TABLE scored AS
SELECT solver, instance_id, cost, iif(best_cost > 0, ratio, NULL) AS ratio, best_is_optimal
FROM scores;

-- Costs that differ in the last digits only are the same tree, added up in another order.
CREATE TEMP VIEW pairs AS
SELECT one.solver, other.solver AS rival, count(*) AS instances,
       count(*) FILTER (WHERE one.cost < other.cost * (1 - 1e-9)) AS wins,
       count(*) FILTER (WHERE other.cost < one.cost * (1 - 1e-9)) AS losses,
       count(one.cost + other.cost) AS both_solved,
       mean(one.ratio - other.ratio) AS difference,
       stddev(one.ratio - other.ratio) / sqrt(count(one.ratio - other.ratio)) AS standard_error,
       count(one.ratio - other.ratio) - 1.0 AS freedom,
       iif(min(one.best_is_optimal), 'optimum', 'best tree') AS divided_by
FROM scored AS one JOIN scored AS other USING (instance_id)
WHERE (one.solver <> 'gs', one.solver) < (other.solver <> 'gs', other.solver)
GROUP BY one.solver, other.solver;

SELECT solver, rival, instances, wins, both_solved - wins - losses AS ties, losses,
       instances - both_solved AS failed, round(difference, 3) AS difference,
       round(difference - t95(freedom) * standard_error, 3) AS low,
       round(difference + t95(freedom) * standard_error, 3) AS high, divided_by
FROM pairs
ORDER BY solver <> 'gs', solver, rival;
