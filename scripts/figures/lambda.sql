-- Ratio and cover probability against c′
-- Case II scales by λ = max(4, c′·log N). First, the unpolished ratio of gs on the instances that it
-- ran with most values of c′. Second, how often Case II covers a group in G2, by measured trial
-- roundings or else by the iterations themselves, beside Janson's lower bound; and the share of a
-- Case II iteration's active groups that are in G2. The rest are in G1, or in G3 and always covered.
-- Points are means, with a bar between the quartiles. A hollow point has no proved optimum.
CREATE TEMP TABLE varied AS
SELECT *, json_extract(options, '$.lambda_factor') AS factor,
       json_remove(options, '$.lambda_factor') AS other_options
FROM trials
WHERE algorithm = 'gs' AND constants IN ('', printf('lambda_factor=%.15g', json_extract(options, '$.lambda_factor')));

CREATE TEMP TABLE swept AS
WITH sweeps AS (SELECT instance_id, other_options, count(DISTINCT factor) AS factors
                FROM varied GROUP BY instance_id, other_options)
SELECT varied.* FROM varied JOIN sweeps USING (instance_id, other_options)
WHERE factors > 1 AND factors = (SELECT max(factors) FROM sweeps);

CREATE TEMP TABLE case_ii AS
SELECT factor, run_id, attempt, iteration, 1.0 * g2 / active_groups AS share_in_g2,
       max(value) FILTER (WHERE quantity = 'samples') AS samples
FROM swept JOIN iterations USING (run_id) LEFT JOIN measurements USING (run_id, attempt, iteration)
WHERE rounding_case = 'II'
GROUP BY run_id, attempt, iteration;

CREATE TEMP VIEW chances AS
SELECT factor,
       coalesce(max(value) FILTER (WHERE quantity = 'covered_samples') / samples,
                requirement_after = 0) AS covered,
       max(value) FILTER (WHERE quantity = 'janson_bound') AS bound
FROM case_ii JOIN iteration_groups USING (run_id, attempt, iteration)
LEFT JOIN measurements USING (run_id, attempt, iteration, group_number)
WHERE class = 'G2'
GROUP BY run_id, attempt, iteration, group_number;

INSERT INTO points (panel, place, series, x, y, divided_by)
SELECT 1, 0, shaped_family, factor, rounded_ratio, divided_by FROM swept
UNION ALL SELECT 2, 1, 'G2 group is covered', factor, covered, NULL FROM chances
UNION ALL SELECT 2, 2, 'Janson’s bound', factor, bound, NULL FROM chances
UNION ALL SELECT 2, 3, 'group is in G2', factor, share_in_g2, NULL FROM case_ii;

INSERT INTO plotted SELECT run_id FROM swept;
INSERT INTO remarks
SELECT text || 'The figure is of gs with no constant changed but c′, where that took most values.' FROM left_out;

SELECT * FROM labelled_spreads;
