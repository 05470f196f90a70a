-- Solvers on the benchmark library
-- Every solver that ran on instances of the library, ranked by their number, then by mean gap, then
-- by proofs. A gap is 1 − best / cost in percent, where best is the cheapest tree of the index or of
-- any run, and 100 without a tree. The last three columns take the best tree that was known after
-- that time. Optima are counted among the instances whose optimum is proved. Solvers that differ only
-- in their time limit are one, and each instance counts as the mean over its seeds.
CREATE TEMP TABLE known AS
SELECT instance_id, min(min(value), ifnull(best_cost, min(value))) AS best,
       max(kind = 'optimal') OR optimum IS NOT NULL AS is_solved
FROM published_values JOIN instances ON hash = instance_hash
JOIN instance_references ON instance_id = instances.id
WHERE source = 'library'
GROUP BY instance_id;

-- A tree that answers the signal at the limit promptly counts as found at the limit.
CREATE TEMP TABLE timed_runs AS
SELECT run_id, trials.instance_id, seed, trials.cost, trials.status,
       iif(cut = 0, trials.solver,
           substr(trials.solver, 1, cut - 1)
           || ltrim(substr(trials.solver, cut + length(' time_limit=')), '0123456789.e+-')) AS solver,
       iif(seconds <= 1.05 * time_limit + 0.05, min(seconds, time_limit), seconds) AS seconds
FROM (SELECT *, instr(solver, ' time_limit=') AS cut FROM trials WHERE NOT is_study) AS trials
JOIN known USING (instance_id) JOIN runs ON runs.id = run_id;

CREATE TEMP TABLE gaps AS
WITH trees AS (
    SELECT solver, instance_id, seed, status, seconds, cost FROM timed_runs
    UNION ALL
    SELECT solver, instance_id, seed, status, improvements.seconds, improvements.cost
    FROM timed_runs JOIN improvements USING (run_id) WHERE timed_runs.cost IS NOT NULL),
scored AS (
    SELECT *, iif(cost <= best * (1 + 1e-9), 0.0, 100 * (1 - best / cost)) AS gap
    FROM trees JOIN known USING (instance_id)),
by_seed AS (
    SELECT solver, instance_id, is_solved, max(status = 'optimal') AS proved,
           ifnull(min(gap), 100) AS gap,
           ifnull(min(gap) FILTER (WHERE seconds <= 0.1), 100) AS early,
           ifnull(min(gap) FILTER (WHERE seconds <= 1), 100) AS middle,
           ifnull(min(gap) FILTER (WHERE seconds <= 10), 100) AS late
    FROM scored GROUP BY solver, instance_id, seed)
SELECT solver, instance_id, mean(is_solved AND gap = 0) AS reached, mean(proved) AS proved,
       mean(gap) AS gap, mean(early) AS early, mean(middle) AS middle, mean(late) AS late
FROM by_seed GROUP BY solver, instance_id;

SELECT rank() OVER (ORDER BY count(*) DESC, round(mean(gap), 2), total(proved) DESC) AS rank,
       solver, count(*) AS instances, round(total(reached), 1) AS optima_reached,
       round(total(proved), 1) AS proofs, round(mean(gap), 2) AS mean_gap,
       round(mean(early), 2) AS "gap_0.1_s", round(mean(middle), 2) AS gap_1_s,
       round(mean(late), 2) AS gap_10_s
FROM gaps
GROUP BY solver
ORDER BY rank, solver;
