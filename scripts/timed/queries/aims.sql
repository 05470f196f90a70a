-- Certified gaps and proofs, against the project's aims
-- A gap is the mean of 1 − bound / cost. A run without a tree has a gap of 100%.
CREATE TEMP TABLE aims (work TEXT, instances INTEGER, unit TEXT, measured REAL, least REAL, most REAL);

INSERT INTO aims
SELECT 'exact in 20 s, proved: small' || iif(section = 'small', '', ', seeds 2 to 4'), count(*), '%',
       100 * mean(is_proved), 100, NULL
FROM ladder_runs WHERE solver = 'exact' AND section NOT GLOB '*thousand'
GROUP BY section <> 'small';

WITH rungs (section, most) AS (VALUES ('thousand', 3), ('ten-thousand', 15), ('hundred-thousand', 20))
INSERT INTO aims
SELECT 'exact in 20 s, gap: ' || section, count(*), '%', mean(certified_gap), NULL, most
FROM ladder_runs JOIN rungs USING (section) WHERE solver = 'exact' GROUP BY most;

INSERT INTO aims
SELECT 'exact in 20 s, peak memory: hundred-thousand', count(*), ' MB', max(peak_mb), NULL, 2000
FROM ladder_runs WHERE solver = 'exact' AND section = 'hundred-thousand';

INSERT INTO aims
SELECT 'polish in 10 s, gap: all rungs', count(*), '%', mean(certified_gap), NULL, 15
FROM ladder_runs WHERE solver = 'polish';

INSERT INTO aims
SELECT 'polish in 10 s, mean cost over the best of 1.0.0: all rungs', count(*), '%',
       mean(ifnull(over_first_best, 100)), NULL, 0
FROM ladder_runs WHERE solver = 'polish';

WITH sets (name, pattern, least) AS (
    VALUES ('PACE 2018 tracks 1 and 2', 'pace2018-track[12]', 75), ('wrp', 'wrp[34]', 50),
           ('SteinLib C and E', 'steinlib-[ce]', 90))
INSERT INTO aims
SELECT 'exact in 10 s, proved: ' || name, count(*), '%', 100 * mean(is_proved), least, NULL
FROM timed JOIN sets ON set_name GLOB pattern WHERE suite = 'proofs' GROUP BY name;

SELECT work, instances, printf(iif(unit = '%' AND most IS NOT NULL, '%.2f%s', '%.0f%s'), measured, unit)
           AS measured,
       printf('%s %g%s', iif(most IS NULL, '≥', '≤'), ifnull(most, least), unit) AS aim,
       iif(measured >= least OR measured <= most, 'met', 'missed') AS verdict
FROM aims WHERE instances > 0 ORDER BY rowid;
