-- Summary
-- The database in a few sentences, with which the report's page opens.
CREATE TEMP TABLE scored AS SELECT * FROM scores WHERE ratio NOTNULL AND best_cost > 0;

SELECT 'Runs' AS topic,
       printf('%,d on %,d instances; %,d have no tree. Instances with a proved optimum: %,d.', count(*),
              count(DISTINCT instance_id), count(*) - count(cost),
              (SELECT count(optimum) FROM instance_references)) AS finding
FROM trials
UNION ALL
SELECT 'Families', group_concat(text, ', ') || '.'
FROM (SELECT printf('%s (%,d)', family, count(DISTINCT instance_id)) AS text FROM trials
      WHERE instance_id NOTNULL GROUP BY family ORDER BY family)
GROUP BY NULL
UNION ALL
SELECT 'Solvers', 'Geometric mean of the cost over the best tree of any run, on the instances that each '
                  || 'solved: ' || group_concat(text, ', ') || '.'
FROM (SELECT printf('%s %.2f (%,d)', solver, geomean(ratio), count(*)) AS text FROM scored
      GROUP BY solver ORDER BY count(*) DESC, geomean(ratio), solver)
GROUP BY NULL
UNION ALL
SELECT * FROM (SELECT 'Worst for gs', printf('A mean cost of %.2f times the %s, on %s.', mean(ratio),
                                             replace(min(divided_by), 'published', 'published value'),
                                             min(instance))
               FROM roundings WHERE algorithm = 'gs' AND is_usual AND ratio NOTNULL
               GROUP BY instance_id ORDER BY mean(ratio) DESC, min(instance) LIMIT 1);
