-- Cases and classes by family
-- Iterations of gs with the paper's constants under each case, in the attempt that gave each run its
-- tree, and how often an active group fell in each class. The last column counts the times that Case II
-- met a group in G2, the only event that leaves a group's covering to chance.
SELECT shaped_family AS family, count(DISTINCT run_id) AS runs,
       coalesce(max(iteration), 0) AS most_iterations,
       count(*) FILTER (WHERE rounding_case = 'I') AS case_I,
       count(*) FILTER (WHERE rounding_case = 'II') AS case_II,
       coalesce(sum(g1), 0) AS G1, coalesce(sum(g2), 0) AS G2, coalesce(sum(g3), 0) AS G3,
       coalesce(sum(g2) FILTER (WHERE rounding_case = 'II'), 0) AS G2_in_case_II
FROM featured LEFT JOIN iterations USING (run_id)
WHERE algorithm = 'gs' AND winning_attempt = coalesce(attempt, winning_attempt)
GROUP BY shaped_family
ORDER BY shaped_family;
