-- What makes a timed benchmark worthless, besides the rows of `contradictions`
SELECT run_id, instance, solver, status || ifnull(': ' || reason, '') AS fault
FROM timed
WHERE status IN ('crashed', 'invalid', 'infeasible') AND (algorithm <> 'external' OR suite = 'speed')
UNION ALL
SELECT run_id, instance, solver, 'its first LP has no time in bound_improvements'
FROM first_lps WHERE cost IS NOT NULL AND lp_seconds IS NULL
UNION ALL
SELECT bounded.run_id, bounded.instance, bounded.solver,
       'its first LP has a bound above the solution of ' || solved.solver
FROM first_lps AS bounded JOIN first_lps AS solved USING (instance_id)
WHERE bounded.lp_bound > solved.lp_value * (1 + 1e-6);
