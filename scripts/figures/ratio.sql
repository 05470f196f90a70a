-- Approximation ratio against log k·log K
-- On domino the ratio of gs grows as log k·log K, through the cost of Case I; on the random
-- hierarchies of make bench it follows whether Case II runs. Above, the families that are built to
-- be hard, with the least-squares line of domino. Below, random groups at fixed n and N, with a line
-- for each K along which k grows, or a line for each family if there is no such design. A point is
-- filled if Case II ran in most of its runs. Its bar goes from the mean cost over the lower bound
-- down to that over the best tree, and so holds the true ratio.
CREATE TEMP TABLE hard AS
SELECT *, log_groups * log_requirement AS x, case_i_cost / reference AS case_i_ratio FROM roundings
WHERE algorithm = 'gs' AND is_usual AND family IN ('domino', 'staircase', 'cascade');

INSERT INTO marks
SELECT 1, iif(is_designed, max_requirement, 0), iif(is_designed, 'K = ' || max_requirement, shaped_family),
       log_groups * log_requirement, ratio, to_best, divided_by, case_ii, bought
FROM typical, (SELECT count(*) AS is_designed FROM design)
WHERE NOT is_designed OR (shaped_family, n, max_group_size) IN design;

INSERT INTO marks
SELECT 2, iif(family = 'domino', 1, 4), family, x, ratio, to_best, divided_by, case_ii, bought FROM hard;

INSERT INTO marks (panel, place, series, x, ratio, divided_by)
SELECT 2, 2, 'domino in Case I', x, case_i_ratio, divided_by FROM hard WHERE family = 'domino'
UNION ALL
SELECT 2, 3, 'domino in Case II', x, ratio - case_i_ratio, divided_by FROM hard WHERE family = 'domino';

-- One point per instance, so that seeds carry no weight.
CREATE TEMP VIEW line AS
WITH domino AS (SELECT x, mean(ratio) AS y FROM hard WHERE family = 'domino' GROUP BY instance_id),
fit AS (SELECT mean(x) AS x, mean(y) AS y, min(x) AS first, max(x) AS last,
               (mean(x * y) - mean(x) * mean(y)) / (mean(x * x) - mean(x) * mean(x)) AS slope
        FROM domino)
SELECT round(y - slope * x, 4) AS intercept, round(slope, 6) AS slope, first, last FROM fit
WHERE first < last;

INSERT INTO marks (panel, place, series, x, ratio)
SELECT 2, 5, 'fit', first, intercept + slope * first FROM line
UNION ALL SELECT 2, 5, 'fit', last, intercept + slope * last FROM line;

SELECT brackets.*,
       CASE WHEN panel = 1 THEN coalesce((SELECT printf('Typical: %s, n = %d, N = %d', shaped_family, n,
                                                        max_group_size) FROM design), 'Typical')
            ELSE 'Worst case' END AS heading,
       (SELECT printf('%.1f + %.3fx', intercept, slope) FROM line) AS fit,
       (SELECT count(DISTINCT series) FROM marks WHERE panel = 1) AS lines,
       (SELECT count(DISTINCT panel) FROM marks) AS panels
FROM brackets;
