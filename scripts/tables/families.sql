-- The instances
-- The instances that solvers are compared on, with the largest values in each family, and how many
-- have an optimum that was proved here.
SELECT shaped_family AS family, count(DISTINCT instance_id) AS instances,
       count(DISTINCT instance_id) FILTER (WHERE divided_by = 'optimum') AS with_optimum,
       max(n) AS vertices, max(k) AS groups, max(max_requirement) AS requirement,
       max(max_group_size) AS group_size
FROM trials
WHERE NOT is_study
GROUP BY shaped_family
ORDER BY shaped_family;
