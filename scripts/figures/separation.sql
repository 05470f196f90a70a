-- What the paper gains over its predecessor
-- On ambush the ratio of krs grows with K, and that of gs does not. Each panel has one value of c′,
-- the least and then the greatest. At 0 it holds λ at 4, so that only the number of iterations can
-- grow. Points are means over the solver's seeds on one instance, and bars their 95% intervals
-- (Student's t).
CREATE TEMP TABLE ambushed AS
SELECT roundings.*, json_extract(method, '$.lambda_factor') AS factor,
       json_remove(method, '$.algorithm') AS setting,
       (SELECT max(lambda) FROM iterations WHERE run_id = roundings.run_id) AS lambda
FROM roundings JOIN instances ON instances.id = instance_id
WHERE roundings.family = 'ambush' AND NOT json_extract(parameters, '$.crowd') AND ratio IS NOT NULL
  AND json_extract(method, '$.derandomize') IS NOT 1;

CREATE TEMP TABLE paired AS
SELECT *, 1 + (factor > min(factor) OVER ()) AS panel, max(factor) OVER () AS greatest
FROM ambushed
WHERE (instance_id, setting) IN (SELECT instance_id, setting FROM ambushed GROUP BY instance_id, setting
                                 HAVING count(DISTINCT algorithm) = 2);

DELETE FROM paired WHERE panel = 2 AND factor < greatest;

WITH headings AS (
    SELECT panel, iif(min(lambda) = max(lambda), printf('λ held at %.3g', min(lambda)),
                      printf('λ = %g log N, from %.0f to %.0f', min(factor), min(lambda), max(lambda)))
                      AS heading
    FROM paired GROUP BY panel)
SELECT panel, max_requirement AS x, count(*) AS samples, round(mean(ratio), 4) AS mean,
       round(mean(ratio) - coalesce(t95(count(*) - 1) * stddev(ratio) / sqrt(count(*)), 0), 4) AS low,
       round(mean(ratio) + coalesce(t95(count(*) - 1) * stddev(ratio) / sqrt(count(*)), 0), 4) AS high,
       round(mean(case_i + case_ii), 4) AS iterations, round(max(lambda), 4) AS lambda,
       min(divided_by) AS divided_by, algorithm AS series, min(instance) AS instance, heading,
       (SELECT count(*) FROM headings) AS panels,
       iif(panel IN (SELECT panel FROM paired WHERE divided_by <> 'optimum'), 'lower bound', 'optimum')
           AS note
FROM paired JOIN headings USING (panel)
GROUP BY panel, algorithm, instance_id, setting
ORDER BY panel, algorithm, x, min(instance), setting;
