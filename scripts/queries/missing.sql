-- Runs that suites have yet to do
-- Running the suite again does them.
SELECT suite, section, solver, count(*) AS runs
FROM missing_runs
GROUP BY suite, section, solver
ORDER BY suite, section, solver;
