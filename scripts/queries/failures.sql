-- Runs without a tree
-- Runs of a solver that ended in the same way share a row, which names the first of them.
SELECT solver, status, count(DISTINCT run_id) AS runs, min(run_id) AS first_run, instance, reason
FROM results
WHERE cost IS NULL
GROUP BY solver, status, reason
ORDER BY solver, status, reason;
