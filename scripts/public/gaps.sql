-- For the sqlite3 shell, in the folder where bench.sh has left its runs. Gaps are in percent.

CREATE TABLE targets (name TEXT, sets TEXT, seconds REAL, mean_gap REAL, worst_gap REAL);
CREATE TABLE plan (id INTEGER, name TEXT, seconds REAL, file TEXT, options TEXT, value REAL,
                   kind TEXT);
CREATE TABLE costs (id INTEGER, raw REAL, polished REAL, at REAL, cost REAL);
.import --csv --skip 1 targets.csv targets
.import --csv plan.csv plan
.import --csv costs.csv costs
UPDATE targets SET mean_gap = nullif(mean_gap, ''), worst_gap = nullif(worst_gap, '');
UPDATE costs SET raw = nullif(raw, '');
CREATE INDEX costs_by_id ON costs (id);

CREATE TABLE runs AS
SELECT plan.*, raw, polished, began,
       100 * (raw / value - 1) AS raw_gap, 100 * (polished / value - 1) AS gap
FROM plan JOIN (SELECT id, raw, polished, min(at) AS began FROM costs GROUP BY id) USING (id);

CREATE TABLE summary AS
SELECT targets.rowid AS place, name, seconds,
       group_concat(DISTINCT substr(file, 1, instr(file, '/') - 1)) AS sets, count(*) AS instances,
       count(raw) AS raw_trees, avg(raw_gap) AS raw_gap, avg(gap) AS gap, max(gap) AS worst,
       sum(gap <= 0) AS reached, mean_gap AS target, worst_gap AS worst_target,
       CASE WHEN max(gap < 0 AND kind = 'optimal') THEN 'below an optimum'
            WHEN avg(gap) > mean_gap OR max(gap) > worst_gap THEN 'missed'
            WHEN mean_gap IS NOT NULL THEN 'met' END AS verdict
FROM targets JOIN runs USING (name, seconds)
GROUP BY place;

.headers on
.mode csv
.separator , "\n"

.once public-runs.csv
SELECT file, options, seconds, value, kind, raw, polished, round(gap, 4) AS gap
FROM runs ORDER BY id;

.once public.csv
SELECT name, seconds, instances, raw_trees, round(raw_gap, 2) AS raw_gap, round(gap, 4) AS gap,
       round(worst, 4) AS worst, reached, target, worst_target, verdict
FROM summary ORDER BY place;

-- The mean gap at ten times per decade, counted from the start of each run's polishing.
.once public-time.csv
WITH times AS (SELECT 2 * pow(10, -value / 10.0) AS time FROM generate_series(0, 43))
SELECT name, round(time, 6) AS seconds,
       round(avg((SELECT 100 * (min(cost) / value - 1) FROM costs
                  WHERE costs.id = runs.id AND at <= began + time)), 4) AS gap
FROM runs, times WHERE runs.seconds = 2 GROUP BY name, time ORDER BY name, time;

.headers off
.mode list
.output table.md
.print | Sets | Limit | Raw gap | Polished gap | Worst | Value reached | Target |
.print |---|--:|--:|--:|--:|--:|---|
SELECT printf('| %s | %g s | %s | %.3f%% | %.2f%% | %d of %d | %s |', replace(sets, ',', ', '),
              seconds,
              iif(raw_trees > 0, printf('%.1f%%', raw_gap), '')
                  || iif(raw_trees < instances, printf(' (%d trees)', raw_trees), ''),
              gap, worst, reached, instances,
              CASE WHEN target IS NULL THEN 'none'
                   WHEN worst_target = 0 THEN 'every optimum'
                   WHEN worst_target IS NULL THEN printf('%g%%', target)
                   ELSE printf('%g%%, worst %g%%', target, worst_target) END
                  || coalesce(': ' || verdict, ''))
FROM summary ORDER BY place;
