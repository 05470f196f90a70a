-- What is known
-- The gap is the mean of 1 − lower bound / best cost over the open instances, in percent.
WITH entries AS (SELECT DISTINCT instance, n, kind, 100 * (1 - listed_bound / value) AS gap
                 FROM timed WHERE suite = 'library' AND n IS NOT NULL),
grouped AS (SELECT rtrim(instance, '0123456789') AS series, * FROM entries
            UNION ALL SELECT 'all', * FROM entries)
SELECT series, count(*) AS instances, min(n) AS least_n, max(n) AS largest_n,
       sum(kind IS 'optimal') AS proved, sum(kind IS NOT 'optimal') AS open,
       round(mean(gap) FILTER (WHERE kind <> 'optimal'), 1) AS gap
FROM grouped GROUP BY series ORDER BY series = 'all', series;
