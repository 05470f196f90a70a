-- Rounded cost against epsilon
-- The unpolished ratio of gs when the approximate LP stops within 1 + ε of the LP's optimum, on the instances
-- that it ran with most values of ε. The exact LP on the same instances is at x = 0 in the data.
-- Points are means, with a bar between the quartiles. A hollow point has no proved optimum.
CREATE TEMP TABLE varied AS
SELECT *, iif(json_extract(options, '$.lp') = 'approx', json_extract(options, '$.epsilon'), 0) AS epsilon,
       json_remove(options, '$.lp', '$.epsilon') AS other_options
FROM trials WHERE algorithm = 'gs';

CREATE TEMP TABLE swept AS
WITH sweeps AS (SELECT instance_id, other_options, count(DISTINCT epsilon) AS epsilons
                FROM varied WHERE epsilon > 0 GROUP BY instance_id, other_options)
SELECT varied.* FROM varied JOIN sweeps USING (instance_id, other_options)
WHERE epsilons = (SELECT max(epsilons) FROM sweeps);

INSERT INTO points (series, x, y, divided_by)
SELECT shaped_family || iif(constants = '', '', ', ' || constants), epsilon, rounded_ratio, divided_by
FROM swept;

INSERT INTO plotted SELECT run_id FROM swept;
INSERT INTO remarks
SELECT text || 'The figure is of gs with lp = approx, where ε took most values.' FROM left_out;

-- A logarithmic axis has no 0, so the exact LP is drawn to the left of the least ε.
SELECT *, (SELECT min(x) / 5 FROM points WHERE x > 0) AS exact_at FROM labelled_spreads;
