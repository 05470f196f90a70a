-- Other constants against gs and its rivals
-- Each study of gs with other constants that ran on every instance on which gs is compared, by mean cost
-- over seeds. Ratio is its mean over the best tree of any run, and the difference is that less the
-- rival's, so below 0 it is cheaper; low and high bound the difference with 95% confidence (Student's
-- t). Iterations is the mean of its runs, and most the largest. Settings that are no study are in the
-- table head-to-head.
CREATE TEMP TABLE rivals AS
SELECT * FROM scores WHERE solver IN ('gs', 'gkr', 'greedy') AND cost NOTNULL AND best_cost > 0;

CREATE TEMP TABLE tried AS
SELECT solver AS study, constants, instance_id, mean(rounded_cost) AS study_cost,
       mean(iterations) AS iterations, max(iterations) AS most
FROM trials LEFT JOIN (SELECT run_id, attempt AS winning_attempt, iterations FROM attempts)
            USING (run_id, winning_attempt)
WHERE is_study AND algorithm = 'gs' AND constants <> ''
  AND instance_id IN (SELECT instance_id FROM rivals WHERE solver = 'gs')
GROUP BY solver, instance_id HAVING count(rounded_cost) = count(*);

CREATE TEMP VIEW pairs AS
SELECT constants, study, solver AS rival, count(*) AS instances,
       count(*) FILTER (WHERE study_cost < cost * (1 - 1e-9)) AS wins,
       count(*) FILTER (WHERE cost < study_cost * (1 - 1e-9)) AS losses,
       mean(study_cost / best_cost) AS ratio, mean((study_cost - cost) / best_cost) AS difference,
       t95(count(*) - 1) * stddev((study_cost - cost) / best_cost) / sqrt(count(*)) AS margin,
       mean(iterations) AS iterations, max(most) AS most
FROM tried JOIN rivals USING (instance_id)
WHERE study IN (SELECT study FROM tried GROUP BY study
                HAVING count(*) = (SELECT count(*) FROM rivals WHERE solver = 'gs'))
GROUP BY study, solver;

SELECT constants, rival, instances, wins, instances - wins - losses AS ties, losses,
       round(ratio, 3) AS ratio, round(difference, 3) AS difference, round(difference - margin, 3) AS low,
       round(difference + margin, 3) AS high, round(iterations, 2) AS iterations, most
FROM pairs
ORDER BY constants, study, rival <> 'gs', rival;
