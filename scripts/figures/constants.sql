-- Approximation ratio over the scaling and λ
-- The mean unpolished cost of gs over the value that each heading names, on the instances of each family
-- that it ran with most settings. Case I scales by the number across, and Case II by the one upwards. The
-- frame marks the paper's setting, with λ = 2 log N; darker cells are further from the panel's best.
CREATE TEMP TABLE varied AS
SELECT *, coalesce(json_extract(options, '$.scaling'), 4) AS scaling,
       json_extract(options, '$.lambda') AS lambda,
       json_remove(options, '$.scaling', '$.lambda') AS other_options
FROM trials
WHERE algorithm = 'gs' AND rounded_ratio NOTNULL AND json_extract(options, '$.lambda_factor') = 2
  AND NOT instr(constants, 'case_');

-- The runs of one suite, so that every cell has the same seeds.
CREATE TEMP TABLE swept AS
WITH asked AS (SELECT DISTINCT varied.*, coalesce(suite, '') AS suite
               FROM varied JOIN (SELECT run_id, suite FROM results) USING (run_id)),
sweeps AS (SELECT shaped_family, instance_id, suite, other_options, count(DISTINCT options) AS settings
           FROM asked GROUP BY shaped_family, instance_id, suite, other_options),
ranked AS (SELECT *, rank() OVER (PARTITION BY shaped_family ORDER BY settings DESC, suite, other_options)
                         AS place,
                  max(settings) OVER () AS most
           FROM sweeps)
SELECT asked.* FROM asked JOIN ranked USING (shaped_family, instance_id, suite, other_options)
WHERE place = 1 AND settings > 1 AND (settings = most OR is_own_family);

CREATE TEMP TABLE cells AS
SELECT dense_rank() OVER (ORDER BY max(is_own_family) DESC, is_constructed, shaped_family) AS panel,
       iif(min(is_constructed AND instance GLOB '*crowd=true*'), 'crowded ', '') || shaped_family AS family,
       is_constructed, scaling, lambda,
       dense_rank() OVER (ORDER BY scaling) AS across,
       dense_rank() OVER (ORDER BY lambda NULLS LAST) AS up,
       count(*) AS samples, mean(rounded_ratio) AS mean,
       coalesce(min(nullif(divided_by, 'optimum')), 'optimum') AS divided_by
FROM swept JOIN (SELECT DISTINCT instance_id, is_constructed FROM roundings) USING (instance_id)
GROUP BY shaped_family, scaling, lambda;

CREATE TEMP VIEW overall AS
SELECT scaling, lambda, geomean(mean) AS mean, count(*) AS families FROM cells WHERE NOT is_constructed
GROUP BY scaling, lambda
HAVING count(*) = (SELECT count(DISTINCT family) FROM cells WHERE NOT is_constructed);

INSERT INTO remarks
SELECT printf('Over the families that are not built to be hard, the geometric mean is least, %.2f, at '
              || 'scaling %g and λ = %s', mean, scaling,
              iif(lambda ISNULL, '2 log N', printf('%g', lambda)))
       || coalesce((SELECT printf('; the paper''s setting has %.2f', mean) FROM overall
                    WHERE scaling = 4 AND lambda ISNULL), '') || '.'
FROM overall ORDER BY mean, scaling, lambda LIMIT 1;

INSERT INTO plotted SELECT run_id FROM swept;
INSERT INTO remarks
SELECT text || 'The figure is of gs with no constant changed but these two, where they took most values.'
FROM left_out;

SELECT panel, family, scaling, coalesce(lambda, '2 log N') AS lambda, across, up, samples,
       round(mean, 4) AS mean, round(mean / min(mean) OVER by_panel, 4) AS over_best, divided_by,
       scaling = 4 AND lambda ISNULL AS is_paper, is_constructed,
       max(across) OVER () AS columns, max(up) OVER () AS "rows", max(panel) OVER () AS panels,
       replace(divided_by, 'lower ', '') AS note
FROM cells
WINDOW by_panel AS (PARTITION BY panel)
ORDER BY panel, up, across;
