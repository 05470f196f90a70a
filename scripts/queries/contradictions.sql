-- Runs that contradict another run or a published value
-- A bound or a proof lies above a known tree, or a tree lies below a published optimum or bound.
-- Unless the published value is wrong, each row is a fault of covsteiner.
WITH known AS (
    SELECT instance_id, best_cost, min(value) AS value,
           max(iif(kind = 'optimal', value, published_values.lower_bound)) AS least
    FROM instance_references JOIN instances ON instances.id = instance_id
    LEFT JOIN published_values ON instance_hash = hash
    GROUP BY instance_id),
judged AS (
    SELECT run_id, instance, solver, status, cost, lower_bound, best_cost, value, least,
           iif(status = 'optimal', cost, lower_bound) * (1 - 1e-7) AS bound
    FROM results JOIN known USING (instance_id))
SELECT DISTINCT run_id, instance, solver, status, cost, lower_bound,
       CASE WHEN bound > value THEN 'its bound is above the published ' || value
            WHEN bound > best_cost THEN 'its bound is above a checked tree of ' || best_cost
            ELSE 'its tree is below the published ' || least END AS fault
FROM judged
WHERE bound > value OR bound > best_cost OR cost < least * (1 - 1e-7)
ORDER BY instance, solver, run_id;
