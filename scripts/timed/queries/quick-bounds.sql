-- The initial bound
-- On graphs with a published optimum. A gap is 1 − bound / optimum, in percent. The time is that of
-- the whole solve by greedy.
SELECT set_name AS graphs, count(*) AS instances,
       round(mean(100 * (1 - lower_bound / value)), 1) AS mean_gap,
       round(max(100 * (1 - lower_bound / value)), 1) AS largest,
       round(1000 * mean(seconds)) AS mean_ms
FROM timed
WHERE suite IN ('public', 'covering') AND solver = 'greedy' AND kind = 'optimal' AND NOT is_tree
GROUP BY set_name ORDER BY set_name;
