-- Approximation ratios by family
-- Cost over the optimum, published value or lower bound that the row names. A ratio to a lower bound
-- overstates the true one. Failed runs have no tree, and so no ratio. An instance that is
-- infeasible, or has no such value above 0, is divided by nothing. The deviation is the sample's
-- standard deviation.
SELECT shaped_family AS family, divided_by, solver, count(*) AS runs,
       sum(cost IS NULL AND status <> 'infeasible') AS failed,
       round(mean(ratio), 3) AS mean, round(stddev(ratio), 3) AS deviation,
       round(min(ratio), 3) AS best, round(max(ratio), 3) AS worst
FROM entries
GROUP BY shaped_family, divided_by, solver
ORDER BY shaped_family, divided_by DESC, solver;
