-- What explains the ratio of gs
-- Least-squares fits of the logarithm of the ratio to one predictor at a time, with one sample for each
-- instance: on the design's family and n, at any N, and on domino if it ran. Explained is the share of
-- the variance (R²) when ratios are to the optimum or lower bound, and to best when they are to the best
-- tree. It pools all k and K, so opposite trends cancel; the last two columns fit a line for each K, and
-- give the share of the variance within K and the mean slope. Beyond case is the share that the
-- predictor adds once it is known whether Case II ran. Low and high bound the slope with 95% confidence,
-- on random instances. Each logarithm is to base 2, and a predictor's has 1 added.
CREATE TEMP TABLE observed AS
SELECT shaped_family AS family, is_constructed, log_groups, log_requirement, log_size,
       mean(case_ii > 0) > 0.5 AS has_case_ii, log2(mean(ratio)) AS y, log2(mean(to_best)) AS z
FROM roundings
WHERE algorithm = 'gs' AND is_usual AND ratio > 0
  AND (family = 'domino' AND is_constructed OR (shaped_family, n) IN (SELECT shaped_family, n FROM design))
GROUP BY instance_id;

CREATE TEMP TABLE predicted AS
WITH predictors (place, predictor) AS (
    VALUES (1, 'log k'), (2, 'log K'), (3, 'log N'), (4, 'log k·log K'), (5, 'log N·log k'),
           (6, 'Case II ran'))
SELECT observed.*, place, predictor,
       CASE place WHEN 1 THEN log_groups WHEN 2 THEN log_requirement WHEN 3 THEN log_size
                  WHEN 4 THEN log_groups * log_requirement WHEN 5 THEN log_size * log_groups
                  ELSE has_case_ii END AS x
FROM observed, predictors;

-- u and v are x and y less their means under the same case.
CREATE TEMP VIEW moments AS
SELECT family, is_constructed, place, predictor, count(*) AS samples,
       mean(x * x) - mean(x) * mean(x) AS xx, mean(x * y) - mean(x) * mean(y) AS xy,
       mean(y * y) - mean(y) * mean(y) AS yy, mean(x * z) - mean(x) * mean(z) AS xz,
       mean(z * z) - mean(z) * mean(z) AS zz,
       mean((x - case_x) * (x - case_x)) AS uu, mean((x - case_x) * (y - case_y)) AS uv
FROM predicted
JOIN (SELECT family, place, has_case_ii, mean(x) AS case_x, mean(y) AS case_y FROM predicted
      GROUP BY family, place, has_case_ii) USING (family, place, has_case_ii)
GROUP BY family, place
HAVING min(x) < max(x) AND min(y) < max(y);

-- Where a predictor does not vary, it explains nothing and has no slope.
CREATE TEMP VIEW within_requirement AS
SELECT family, place, round(mean(iif(varies, xy * xy / xx, 0) * samples) / mean(yy * samples), 3) AS at_fixed_K,
       round(mean(iif(varies, xy / xx, NULL)), 4) AS its_slope
FROM (SELECT family, place, count(*) AS samples, min(x) < max(x) AS varies,
             mean(x * x) - mean(x) * mean(x) AS xx, mean(x * y) - mean(x) * mean(y) AS xy,
             mean(y * y) - mean(y) * mean(y) AS yy
      FROM predicted GROUP BY family, place, log_requirement)
GROUP BY family, place HAVING max(varies) AND max(yy) > 1e-12;

SELECT family, predictor, samples, round(xy * xy / xx / yy, 3) AS explained,
       round(xz * xz / xx / zz, 3) AS to_best,
       iif(uu > 1e-12, round(uv * uv / uu / yy, 3), NULL) AS beyond_case, round(xy / xx, 4) AS slope,
       round(xy / xx - margin, 4) AS low, round(xy / xx + margin, 4) AS high, at_fixed_K, its_slope
FROM (SELECT *, iif(is_constructed, NULL,
                    t95(samples - 2) * sqrt(max(0, yy - xy * xy / xx) / xx / (samples - 2))) AS margin
      FROM moments)
LEFT JOIN within_requirement USING (family, place)
ORDER BY is_constructed, family, place;
