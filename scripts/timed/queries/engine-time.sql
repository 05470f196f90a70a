-- The first LP against size, by engine
SELECT engine, epsilon, n AS vertices, k AS groups, lp_bound AS lower_bound, lp_value, gap,
       round(ifnull(lp_seconds, seconds), 6) AS seconds, peak_mb, finished
FROM first_lps WHERE solver <> 'target' ORDER BY n, epsilon, engine DESC;
