-- Which iteration covered each group; run=ID picks one run
-- The class and the residual requirement are those that the group had in that iteration.
SELECT run_id AS run, group_number, iteration, rounding_case, class, requirement_before
FROM winning_iterations JOIN iteration_groups USING (run_id, attempt, iteration)
WHERE requirement_after = 0 AND run_id = coalesce(:run, run_id)
ORDER BY run_id, iteration, group_number;
