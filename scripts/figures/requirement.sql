-- Approximation ratio against K, at fixed k and N
-- The instances of one family, n, k and N that both gs and krs ran with most values of K. A line is the
-- mean cost over the value that the axis names, with bars between the quartiles, and its band reaches
-- down to the mean cost over the best tree. A point of gs is shaded if Case II ran in most of its
-- runs; krs has no other. A point is crossed if its runs bought over half of the instance's cost.
CREATE TEMP TABLE compared AS
SELECT * FROM roundings WHERE is_usual AND max_requirement > 0 AND ratio IS NOT NULL;

CREATE TEMP VIEW paired AS
SELECT * FROM compared
WHERE instance_id IN (SELECT instance_id FROM compared
                      GROUP BY instance_id HAVING count(DISTINCT algorithm) = 2);

CREATE TEMP TABLE sweep AS
SELECT shaped_family, n, k, max_group_size FROM paired
GROUP BY shaped_family, n, k, max_group_size
ORDER BY count(DISTINCT max_requirement) DESC, count(*) DESC, shaped_family, n, k, max_group_size
LIMIT 1;

INSERT INTO marks
SELECT 1, algorithm = 'krs', printf('%s on %s, k = %d, N = %d', algorithm, shaped_family, k, max_group_size),
       max_requirement, ratio, to_best, divided_by, case_ii, bought
FROM paired JOIN sweep USING (shaped_family, n, k, max_group_size);

INSERT INTO remarks SELECT text FROM hollow_points;
INSERT INTO plotted SELECT run_id FROM paired JOIN sweep USING (shaped_family, n, k, max_group_size);
INSERT INTO remarks
SELECT text || 'The figure is of gs and krs with the paper''s constants, on the widest such sweep.' FROM left_out;

SELECT brackets.*, printf('%s, n = %d, k = %d, N = %d', shaped_family, n, k, max_group_size) AS heading
FROM brackets, sweep
ORDER BY series, x;
