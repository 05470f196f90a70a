-- The worst ratios found
-- Each algorithm's largest mean cost over a proved optimum, at each x = (1 + log k)(1 + log K), on the
-- instances that `search` found for it and on the constructed families.
CREATE TEMP TABLE worst_runs AS
SELECT run_id, instance_id, n, rounded_ratio, algorithm,
       iif(family GLOB 'found-*', 'search', family) AS series,
       round((1 + log2(max(k, 1))) * (1 + log2(max(max_requirement, 1))), 6) AS x
FROM trials
WHERE algorithm IN ('gs', 'krs', 'gkr') AND options IN usual_options AND divided_by = 'optimum'
  AND NOT is_own_family AND family IN ('found-' || algorithm, 'ring', 'ambush', 'domino');

INSERT INTO remarks
SELECT 'The most vertices are ' || group_concat(text, ', ') || '.'
FROM (SELECT printf('%d for %s', max(n), series) AS text FROM worst_runs GROUP BY series ORDER BY max(n), series);

INSERT INTO plotted SELECT run_id FROM worst_runs;
INSERT INTO remarks
SELECT text || 'The figure is of the worst cases found, and of ring, ambush and domino.' FROM left_out;

SELECT dense_rank() OVER (ORDER BY instr('gs krs gkr', algorithm)) AS panel, x, max(mean) AS mean, n,
       algorithm, series, (SELECT count(DISTINCT algorithm) FROM worst_runs) AS panels,
       max(x) OVER () AS largest_x, max(max(mean)) OVER () AS largest_mean
FROM (SELECT algorithm, series, x, n, round(mean(rounded_ratio), 4) AS mean
      FROM worst_runs GROUP BY algorithm, instance_id ORDER BY n)
GROUP BY algorithm, series, x
ORDER BY panel, series, x;
