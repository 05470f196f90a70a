-- Proofs by exact in 10 s
-- The times are those of the proofs. The gap is the mean of 1 − bound / cost over the other instances,
-- in percent.
SELECT set_name AS "set", count(*) AS instances, sum(is_proved) AS proved,
       round(median(seconds) FILTER (WHERE is_proved), 2) AS median_seconds,
       round(max(seconds) FILTER (WHERE is_proved), 2) AS slowest,
       round(mean(proved_gap) FILTER (WHERE NOT is_proved), 2) AS gap_left,
       iif(set_name IN ('covering', 'kmst-tuwien', 'steinlib-b'),
           iif(min(is_proved), 'met', 'missed'), NULL) AS verdict
FROM timed WHERE suite IN ('proofs', 'covering') AND solver = 'exact'
GROUP BY set_name ORDER BY set_name;
