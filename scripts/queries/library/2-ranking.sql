-- A built-in solver that ran here takes the place of its shipped answers.
CREATE TEMP TABLE entered AS
SELECT *, 'here' AS measured FROM answers
UNION ALL
SELECT *, 'shipped' FROM shipped
WHERE hash IN (SELECT hash FROM answers) AND (solver, algorithm) NOT IN (SELECT solver, algorithm FROM answers);

INSERT INTO remarks
SELECT 'The shipped rows are from ' || text || '.' FROM shipped_from
WHERE EXISTS (SELECT 1 FROM entered WHERE measured = 'shipped');

-- Each instance counts as the mean over its seeds.
CREATE TEMP TABLE gaps AS
WITH bests AS (
    SELECT hash, instance_id, is_solved, min(best, ifnull(min(cost), best)) AS best
    FROM known JOIN entered USING (hash) GROUP BY hash),
by_seed AS (
    SELECT solver, measured, instance_id, is_solved, proved, at_limit,
           iif(cost <= best * (1 + 1e-9), 0.0, ifnull(100 * (1 - best / cost), 100)) AS gap,
           iif(early <= best, 0.0, ifnull(100 * (1 - best / early), 100)) AS early,
           iif(middle <= best, 0.0, ifnull(100 * (1 - best / middle), 100)) AS middle,
           iif(late <= best, 0.0, ifnull(100 * (1 - best / late), 100)) AS late
    FROM entered JOIN bests USING (hash))
SELECT solver, instance_id, mean(is_solved AND gap = 0) AS reached, mean(proved) AS proved,
       mean(gap) AS gap, mean(early) AS early, mean(middle) AS middle, mean(late) AS late,
       max(at_limit) AS at_limit, measured
FROM by_seed GROUP BY solver, measured, instance_id;

SELECT rank() OVER (ORDER BY count(*) DESC, round(mean(gap), 2), total(proved) DESC) AS rank,
       solver, count(*) AS instances, round(total(reached), 1) AS optima_reached,
       round(total(proved), 1) AS proofs, round(mean(gap), 2) AS mean_gap,
       round(mean(early), 2) AS "gap_0.1_s", round(mean(middle), 2) AS gap_1_s,
       round(mean(late), 2) AS gap_10_s, sum(at_limit) AS at_limit, measured
FROM gaps
GROUP BY solver, measured
ORDER BY rank, solver, measured;
