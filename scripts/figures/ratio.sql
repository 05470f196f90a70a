-- Approximation ratio against log k·log K
-- The mean unpolished cost over the value that the axis names, against x = (1 + log k)(1 + log K). A
-- bar goes down to the mean cost over the best tree, and so holds the true ratio.
CREATE TEMP TABLE hard AS
SELECT roundings.*, log_groups * log_requirement AS x, case_i_cost / reference AS case_i_ratio
FROM roundings JOIN instances ON instances.id = instance_id
WHERE algorithm = 'gs' AND is_usual AND is_constructed AND ratio NOTNULL
  AND (roundings.family IN ('domino', 'staircase', 'cascade') OR json_extract(parameters, '$.crowd'));

CREATE TEMP TABLE random AS
SELECT * FROM typical, (SELECT count(*) AS is_designed FROM design)
WHERE NOT is_designed OR (shaped_family, n, max_group_size) IN design;

-- The user's solvers beside gs, and gs on those of the user's families that the design leaves out.
CREATE TEMP TABLE own AS
SELECT trials.*, (1 + log2(max(k, 1))) * (1 + log2(max(max_requirement, 1))) AS x,
       rounded_cost / max(reference, best_cost) AS to_best
FROM trials JOIN instance_references USING (instance_id)
WHERE rounded_ratio NOTNULL
  AND (is_own_solver
       OR algorithm = 'gs' AND options IN usual_options
          AND (instance_id IN (SELECT instance_id FROM trials WHERE is_own_solver)
               OR is_own_family AND instance_id NOT IN (SELECT instance_id FROM random)));

INSERT INTO marks
SELECT 1, iif(is_designed, max_requirement, 0), iif(is_designed, 'K = ' || max_requirement, shaped_family),
       log_groups * log_requirement, ratio, to_best, divided_by, case_ii, bought
FROM random
UNION ALL
SELECT 2, iif(family = 'domino', 1, 4), iif(family = 'ambush', 'crowded ambush', family), x, ratio,
       to_best, divided_by, case_ii, bought
FROM hard
UNION ALL
SELECT 3, dense_rank() OVER (ORDER BY shaped_family, is_own_solver),
       iif(is_own_solver, solver, 'gs') || ' on ' || shaped_family, x, rounded_ratio, to_best, divided_by,
       (SELECT count(*) FROM winning_iterations WHERE run_id = own.run_id AND rounding_case = 'II'),
       rounded_cost / total_cost
FROM own JOIN instances ON instances.id = instance_id;

INSERT INTO marks (panel, place, series, x, ratio, divided_by)
SELECT 2, 2, 'domino in Case I', x, case_i_ratio, divided_by FROM hard WHERE family = 'domino'
UNION ALL
SELECT 2, 3, 'domino in Case II', x, ratio - case_i_ratio, divided_by FROM hard WHERE family = 'domino';

-- One point for each x, so that seeds and padding carry no weight.
CREATE TEMP TABLE line AS
WITH domino AS (SELECT x, mean(ratio) AS y FROM hard WHERE family = 'domino' GROUP BY x),
fit AS (SELECT mean(x) AS x, mean(y) AS y, count(*) AS points,
               (mean(x * y) - mean(x) * mean(y)) / (mean(x * x) - mean(x) * mean(x)) AS slope
        FROM domino)
SELECT round(y - slope * x, 4) AS intercept, round(slope, 6) AS slope FROM fit WHERE points > 1;

INSERT INTO marks (panel, place, series, x, ratio)
SELECT DISTINCT 2, 5, 'fit', x, intercept + slope * x FROM line, hard WHERE family = 'domino';

INSERT INTO remarks
SELECT 'On the constructed families, gs has ' || group_concat(text, ', ') || '.'
FROM (SELECT printf('%.1f', min(mean)) || iif(max(mean) - min(mean) < 0.05, '', printf(' to %.1f', max(mean)))
             || ' on ' || replace(series, 'crowded ambush', 'ambush with crowd=true') AS text
      FROM brackets WHERE panel = 2 AND series NOT IN ('fit', 'domino in Case I', 'domino in Case II')
      GROUP BY series ORDER BY max(mean) DESC, series)
UNION ALL SELECT 'The curve is the least-squares line of domino, on a logarithmic axis.' FROM line
UNION ALL SELECT 'On ' || shaped_family || ', n and N are fixed, and k grows along the line of each K.'
          FROM design
UNION ALL SELECT 'A point is shaded if Case II ran in most of its runs.'
          WHERE EXISTS (SELECT 1 FROM brackets WHERE panel = 1 AND case_ii > 0.5)
UNION ALL SELECT text FROM hollow_points;

INSERT INTO plotted SELECT run_id FROM hard UNION SELECT run_id FROM random UNION SELECT run_id FROM own;
INSERT INTO remarks
SELECT text || 'The figure needs a ratio from gs, or from a solver of your own.' FROM left_out;

SELECT brackets.*,
       CASE panel WHEN 1 THEN coalesce((SELECT printf('gs on %s, n = %d, N = %d', shaped_family, n,
                                                      max_group_size) FROM design), 'gs')
                  WHEN 2 THEN 'gs on constructed families' ELSE 'Your families and solvers' END AS heading,
       (SELECT printf('%.1f + %.3fx', intercept, slope) FROM line) AS fit,
       (SELECT count(DISTINCT series) FROM marks WHERE panel = 1) AS lines,
       (SELECT count(DISTINCT panel) FROM marks) AS panels
FROM brackets;
