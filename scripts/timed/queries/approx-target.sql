-- The first LP to within 5% on 100,000 vertices
-- The column gap is lp value / lower bound − 1.
SELECT json_extract(parameters, '$.degree') AS degree, json_extract(parameters, '$.depth') AS depth,
       json_extract(parameters, '$.decay') AS decay, n AS vertices,
       CAST(lp_bound AS INTEGER) AS lower_bound, CAST(ceil(lp_value) AS INTEGER) AS lp_value,
       round(gap, 4) AS gap, round(lp_seconds, 2) AS seconds, peak_mb, finished,
       round(seconds, 2) AS solve_seconds, iif(finished AND lp_seconds <= 60, 'met', 'missed') AS verdict
FROM first_lps WHERE solver = 'target' ORDER BY 1, 3;
