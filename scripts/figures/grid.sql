-- Approximation ratio over k and K
-- The ratio of gs on one family, at fixed n and N. A cell gives the mean cost over the best tree and
-- over the lower bound, between which the true ratio lies, and is shaded by the latter. A heavy line
-- borders any cells marked II, in which Case II ran in most runs. A star means that gs bought over half
-- of the instance's cost, so that little more could be lost.
CREATE TEMP TABLE cells AS
SELECT k, max_requirement, dense_rank() OVER (ORDER BY max_requirement) AS across,
       dense_rank() OVER (ORDER BY k) AS up, count(*) AS samples, round(mean(ratio), 4) AS mean,
       round(mean(to_best), 4) AS to_best,
       coalesce(min(nullif(divided_by, 'optimum')), 'optimum') AS divided_by,
       round(mean(case_ii > 0), 4) AS case_ii, round(coalesce(mean(bought), 0), 4) AS bought
FROM typical WHERE (shaped_family, n, max_group_size) IN design
GROUP BY k, max_requirement;

INSERT INTO plotted SELECT run_id FROM typical WHERE (shaped_family, n, max_group_size) IN design;
INSERT INTO remarks
SELECT text || 'The figure is of gs with the paper''s constants,'
            || ' on the family, n and N with most pairs of k and K.' FROM left_out;

-- A cell draws the border on its left and below it.
SELECT cell.*,
       coalesce((cell.case_ii > 0.5) <> (beside.case_ii > 0.5), 0) AS border_left,
       coalesce((cell.case_ii > 0.5) <> (below.case_ii > 0.5), 0) AS border_below,
       max(cell.across) OVER () AS columns, max(cell.up) OVER () AS "rows",
       (SELECT printf('%s, n = %d, N = %d', shaped_family, n, max_group_size) FROM design)
           || iif(max(cell.divided_by = 'published') OVER (), '; published as bound', '') AS note
FROM cells AS cell
LEFT JOIN cells AS beside ON (beside.across, beside.up) = (cell.across - 1, cell.up)
LEFT JOIN cells AS below ON (below.across, below.up) = (cell.across, cell.up - 1)
ORDER BY cell.up, cell.across;
