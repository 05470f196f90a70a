-- The integrality gap of each `halperin` instance whose degree is 3 log k. It lies between `least`,
-- from the best bound, and `most`, from the best tree. x is log k·log N / log log N, where log N is
-- taken as at least 2.
CREATE TEMP VIEW halperin_gaps AS
WITH first_lps AS (
    SELECT instance_id, min(lp_value) AS lp_value, max(lp_lower_bound) AS lp_lower_bound
    FROM trials JOIN iterations USING (run_id)
    WHERE family = 'halperin' AND iteration = 1
    GROUP BY instance_id)
SELECT instance_id, json_extract(parameters, '$.depth') AS depth, k,
       log2(k) * log2(max(max_group_size, 4)) / log2(log2(max(max_group_size, 4))) AS x,
       optimum IS NOT NULL AS is_proved,
       max(1.0, coalesce(optimum, best_bound) / lp_value) AS least, best_cost / lp_lower_bound AS most
FROM first_lps JOIN instance_references USING (instance_id) JOIN instances ON id = instance_id
WHERE json_extract(parameters, '$.degree') = round(3 * log2(k));
