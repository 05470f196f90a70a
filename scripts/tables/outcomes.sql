-- How the runs ended
-- Every run, by solver and status. A run that was cut short met a limit but still had a tree. The
-- runs that serve one figure or claim share the last row.
SELECT iif(is_study, 'study-*', solver) AS solver, count(*) AS runs,
       sum(status = 'optimal') AS optimal, sum(status = 'feasible') AS feasible,
       sum(status = 'infeasible') AS infeasible, sum(status = 'timeout') AS timeout,
       sum(status = 'memout') AS memout, sum(status = 'crashed') AS crashed,
       sum(status = 'invalid') AS invalid, sum(stopped AND cost IS NOT NULL) AS cut_short
FROM trials
GROUP BY is_study, 1
ORDER BY is_study, 1;
