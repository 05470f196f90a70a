-- Each run of gs with polish on a public instance
SELECT file, reading AS options, time_limit AS seconds, value, kind, rounded_cost AS raw,
       cost AS polished, round(excess, 4) AS gap
FROM polished ORDER BY file, value, time_limit DESC;
