-- Every instance, with the best that is known of it
-- The optimum is one that a run in this database proved.
SELECT name AS instance, n, m, k, max_requirement, max_group_size, optimum, published, best_bound,
       best_cost
FROM instances JOIN instance_references ON instance_id = id
ORDER BY name, hash;
