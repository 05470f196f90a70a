-- The mean excess against time
-- At ten times per decade up to 2 s, counted from each run's first tree.
WITH RECURSIVE steps (step) AS (SELECT 0 UNION ALL SELECT step + 1 FROM steps WHERE step < 43),
times AS (SELECT 2 * pow(10, -step / 10.0) AS time FROM steps),
started AS (SELECT name, run_id, value, min(improvements.seconds) AS began
            FROM polished JOIN improvements USING (run_id) WHERE solver = 'polish' GROUP BY run_id)
SELECT name, round(time, 6) AS seconds,
       round(mean((SELECT 100 * (min(cost) / value - 1) FROM improvements
                   WHERE run_id = started.run_id AND seconds <= began + time)), 4) AS gap
FROM started, times GROUP BY name, time ORDER BY name, time;
