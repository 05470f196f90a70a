-- Time and memory by solver
-- Wall time in seconds and peak memory in megabytes, over all runs, failed ones included.
SELECT trials.solver, count(*) AS runs, round(median(seconds), 4) AS median_seconds,
       round(max(seconds), 3) AS most_seconds, round(total(seconds), 1) AS total_seconds,
       round(max(peak_memory) / 1e6, 1) AS most_megabytes
FROM trials JOIN runs ON runs.id = run_id
GROUP BY trials.solver
ORDER BY trials.solver;
