-- The iterations behind each run's tree; run=ID picks one run
-- They are those of the winning attempt. On a general graph, values are the embedded tree's.
SELECT run_id AS run, attempt, iteration, rounding_case, lp_value, cost, total_cost, active_groups,
       covered_groups, g1, g2, g3, lambda, label
FROM winning_iterations
WHERE run_id = coalesce(:run, run_id)
ORDER BY run_id, iteration;
