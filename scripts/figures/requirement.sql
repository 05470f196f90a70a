-- Approximation ratio against K, at fixed k and N
-- The paper removes K from the guarantee of krs. Each panel is a set of instances that share their
-- family, size, k and N and that both algorithms ran; the two sets with most values of K are shown.
-- Costs are unpolished. Points are means, with a bar from the least to the most.
CREATE TEMP TABLE compared AS
SELECT * FROM trials
WHERE algorithm IN ('gs', 'krs') AND options IN usual_options AND max_requirement > 0;

CREATE TEMP VIEW paired AS
SELECT * FROM compared
WHERE instance_id IN (SELECT instance_id FROM compared
                      GROUP BY instance_id HAVING count(DISTINCT algorithm) = 2);

CREATE TEMP VIEW sweeps AS
SELECT shaped_family, n, k, max_group_size, count(DISTINCT max_requirement) AS requirements,
       row_number() OVER (ORDER BY count(DISTINCT max_requirement) DESC, count(*) DESC,
                                   shaped_family, n, k, max_group_size) AS panel
FROM paired GROUP BY shaped_family, n, k, max_group_size;

INSERT INTO points (panel, series, x, y, divided_by)
SELECT panel, printf('%s on %s, k = %d, N = %d', algorithm, shaped_family, k, max_group_size),
       max_requirement, rounded_ratio, divided_by
FROM paired JOIN sweeps USING (shaped_family, n, k, max_group_size)
WHERE panel = 1 OR (panel = 2 AND requirements > 1);

SELECT * FROM spreads;
