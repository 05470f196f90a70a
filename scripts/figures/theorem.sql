-- Approximation ratio beside log N·log k
-- The ratio of gs as only k varies, and as only N does, if it does: each panel has the trees of one
-- family, n and K that span most powers of 2. The line is the mean cost over the value that the axis
-- names, with bars between the quartiles, and the band reaches down to the mean cost over the best
-- tree. A point is shaded if Case II ran in most of its runs, and crossed if gs bought over half of
-- the instance's cost.
CREATE TEMP TABLE varied AS
SELECT *, 1 AS panel, k AS parameter,
       printf('%s, n = %d, K = %d, N = %d', shaped_family, n, max_requirement, max_group_size) AS sweep
FROM typical WHERE is_tree AND k > 0
UNION ALL
SELECT *, 2, max_group_size,
       printf('%s, n = %d, K = %d, k = %d', shaped_family, n, max_requirement, k)
FROM typical WHERE is_tree AND k > 0;

CREATE TEMP TABLE chosen AS
SELECT panel, sweep
FROM (SELECT panel, sweep, count(DISTINCT round(log2(parameter))) AS parameters,
             row_number() OVER (PARTITION BY panel
                                ORDER BY count(DISTINCT round(log2(parameter))) DESC,
                                         min(max_requirement), sweep) AS place
      FROM varied GROUP BY panel, sweep)
WHERE place = 1 AND (panel = 1 OR parameters > 1);

INSERT INTO marks
SELECT panel, 0, sweep, log_size * log_groups, ratio, to_best, divided_by, case_ii, bought
FROM varied JOIN chosen USING (panel, sweep);

INSERT INTO remarks SELECT text FROM hollow_points;
INSERT INTO plotted SELECT run_id FROM varied JOIN chosen USING (panel, sweep);
INSERT INTO remarks
SELECT text || 'The figure is of gs with the paper''s constants, on the widest such sweep.' FROM left_out;

SELECT brackets.*, parameter, (SELECT count(*) FROM chosen) AS panels
FROM brackets
JOIN (SELECT DISTINCT panel, sweep AS series, round(log_size * log_groups, 6) AS x, parameter FROM varied)
     USING (panel, series, x)
ORDER BY panel, x;
