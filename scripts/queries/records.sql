-- Runs that beat the library or a published list
-- Their cost is below the stored one, or their bound above it, as those were when the suite ran.
SELECT DISTINCT run_id, instance, solver, status, cost, value AS stored_cost, results.lower_bound,
       published_values.lower_bound AS stored_bound
FROM results JOIN instances ON instances.id = instance_id
JOIN published_values ON instance_hash = hash AND published_values.suite = results.suite
WHERE cost < value * (1 - 1e-12) OR results.lower_bound > published_values.lower_bound * (1 + 1e-7)
ORDER BY instance, cost, solver, run_id;
