-- The argument in docs/generators.md needs the hub and the points under the threshold of Case I.
CREATE TEMP TABLE ambushes AS
SELECT *, json_extract(parameters, '$.crowd') AS crowd, json_extract(parameters, '$.step') AS step,
       json_extract(parameters, '$.width') AS width
FROM as_published WHERE family = 'ambush' AND step >= 5 AND width >= 6;

-- With λ = 4 and a step of 16 or more, an iteration misses the hub three times in four.
CREATE TEMP VIEW held AS SELECT * FROM ambushes WHERE holds_lambda AND step >= 16;

CREATE TEMP VIEW krs_means AS
SELECT method, step, width, max_requirement, count(*) AS seeds, mean(ratio) AS ratio,
       stddev(ratio) * stddev(ratio) / count(*) AS variance
FROM held WHERE algorithm = 'krs' AND NOT crowd AND optimum IS NOT NULL
GROUP BY method, instance_id HAVING count(*) > 1;

-- Welch's interval, with the smaller sample's degrees of freedom. The two instances are the farthest
-- apart in K that differ only in their levels.
CREATE TEMP VIEW krs_rise AS
SELECT small.seeds + large.seeds AS samples, large.ratio - small.ratio AS rise,
       t95(min(small.seeds, large.seeds) - 1) * sqrt(small.variance + large.variance) AS margin,
       printf(' It goes from %.2f at K = %d to %.2f at K = %d.', small.ratio, small.max_requirement,
              large.ratio, large.max_requirement) AS remark
FROM krs_means AS small JOIN krs_means AS large USING (method, step, width)
WHERE large.max_requirement > small.max_requirement
ORDER BY 1.0 * large.max_requirement / small.max_requirement DESC, method, step, width
LIMIT 1;

INSERT INTO claims
SELECT 'krs-grows', 'test', 'The guarantee of krs gets worse as K grows.',
       'Rise in its mean ratio on ambush, with λ held at 4.' || coalesce(remark, ''),
       samples, rise, rise - margin, rise + margin, 1, NULL
FROM (SELECT 1) LEFT JOIN krs_rise;

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'gs-stays', 'invariant', 'That of gs does not.',
       'Its largest ratio on ambush with crowd=false, against the 7/6 of the construction.'
           || iif(count(*), printf(' K goes up to %d.', max(max_requirement)), '')
           || coalesce((SELECT printf(' With crowd=true it is in Case II, and its mean ratio reaches %.1f.',
                                      mean(ratio))
                        FROM ambushes WHERE algorithm = 'gs' AND crowd AND optimum IS NOT NULL
                        GROUP BY method, instance_id ORDER BY mean(ratio) DESC LIMIT 1), ''),
       count(*), max(ratio), 7.0 / 6
FROM ambushes WHERE algorithm = 'gs' AND NOT crowd AND optimum IS NOT NULL;

INSERT INTO shares
SELECT 'case-ii-repeats',
       printf(' At K = %d it runs %.2f times on average, and at most %d.', max_requirement,
              mean(case_ii), max(case_ii)),
       count(*), mean(case_ii > 1)
FROM held WHERE algorithm = 'gs' AND crowd
GROUP BY method, instance_id ORDER BY max_requirement DESC, count(*) DESC, instance, method LIMIT 1;

INSERT INTO claims
SELECT 'case-ii-repeats', 'test', 'Case II may have to run more than once.',
       'Share of seeds in which it does on ambush crowd=true, with λ held at 4.' || coalesce(remark, ''),
       samples, share, low, high, 0.5, NULL
FROM (SELECT 1) LEFT JOIN share_intervals ON claim = 'case-ii-repeats';
