-- The records of multicover.ini, with this database's better trees and bounds
WITH best AS (
    SELECT file, reading, source, value AS stored, ifnull(listed_bound, 0) AS stored_bound,
           min(cost) AS cost, ifnull(max(iif(status = 'optimal', cost, lower_bound)), 0) AS bound
    FROM timed WHERE suite = 'multicover' GROUP BY file, reading),
merged AS (
    SELECT *, min(ifnull(cost, stored), ifnull(stored, cost)) AS value,
           max(ceil(bound * (1 - 1e-9)), stored_bound) AS lower_bound -- all costs are whole
    FROM best)
SELECT file, reading AS options, value, iif(lower_bound >= value, 'optimal', 'best-known') AS kind,
       iif(value = stored AND lower_bound = stored_bound, source,
           (SELECT 'covsteiner ' || version || ifnull(' ' || substr(git_commit, 1, 7), '')
            FROM builds WHERE in_use)) AS source,
       lower_bound
FROM merged ORDER BY file, reading;
