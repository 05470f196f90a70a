-- gs and its predecessor on ambush
-- The ratios of gs and krs against K. Each panel has one value of c′ in λ = max(4, c′·log N), the least
-- and then the greatest. Points are means over the solver's seeds on one instance, and bars their 95%
-- intervals (Student's t). A hollow point has no proved optimum.
CREATE TEMP TABLE ambushed AS
SELECT roundings.*, json_extract(method, '$.lambda_factor') AS factor,
       json_remove(method, '$.algorithm') AS setting,
       (SELECT max(lambda) FROM iterations WHERE run_id = roundings.run_id) AS lambda,
       algorithm || iif(json_extract(parameters, '$.crowd'), ' with crowd', '') AS series
FROM roundings JOIN instances ON instances.id = instance_id
WHERE roundings.family = 'ambush' AND is_constructed AND ratio IS NOT NULL
  AND constants IN ('', printf('lambda_factor=%.15g', json_extract(method, '$.lambda_factor')))
  AND json_extract(method, '$.derandomize') IS NOT 1;

CREATE TEMP TABLE paired AS
SELECT *, 1 + (factor > min(factor) OVER ()) AS panel, max(factor) OVER () AS greatest
FROM ambushed
WHERE (instance_id, setting) IN (SELECT instance_id, setting FROM ambushed GROUP BY instance_id, setting
                                 HAVING count(DISTINCT algorithm) = 2);

DELETE FROM paired WHERE panel = 2 AND factor < greatest;

INSERT INTO remarks
SELECT 'The largest means are ' || group_concat(text, ', ') || '.'
FROM (SELECT printf('%.2f for ', max(mean)) || replace(series, 'crowd', 'crowd=true') AS text
      FROM (SELECT series, mean(ratio) AS mean FROM paired GROUP BY series, instance_id, setting)
      GROUP BY series ORDER BY series);

INSERT INTO plotted SELECT run_id FROM paired;
INSERT INTO remarks
SELECT text || 'The figure is of gs and krs on ambush, with no constant changed but c′.' FROM left_out;

WITH headings AS (
    SELECT panel, iif(min(lambda) = max(lambda), printf('λ held at %.3g', min(lambda)),
                      printf('λ = %g log N, from %.0f to %.0f', min(factor), min(lambda), max(lambda)))
                      AS heading
    FROM paired GROUP BY panel)
SELECT panel, max_requirement AS x, count(*) AS samples, round(mean(ratio), 4) AS mean,
       round(mean(ratio) - coalesce(t95(count(*) - 1) * stddev(ratio) / sqrt(count(*)), 0), 4) AS low,
       round(mean(ratio) + coalesce(t95(count(*) - 1) * stddev(ratio) / sqrt(count(*)), 0), 4) AS high,
       round(mean(case_i + case_ii), 4) AS iterations, round(max(lambda), 4) AS lambda,
       min(divided_by) AS divided_by, series, min(instance) AS instance, heading,
       (SELECT count(*) FROM headings) AS panels,
       CASE WHEN panel IN (SELECT panel FROM paired WHERE divided_by = 'published') THEN 'reference'
            WHEN panel IN (SELECT panel FROM paired WHERE divided_by = 'lower bound') THEN 'lower bound'
            ELSE 'optimum' END AS note
FROM paired JOIN headings USING (panel)
GROUP BY panel, series, instance_id, setting
ORDER BY panel, series, x, min(instance), setting;
