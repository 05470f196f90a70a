-- Approximation ratio against K, at fixed k and N
-- On the random hierarchies of make bench, a larger K helps both gs and krs, and gs gains where it
-- avoids Case II. These are the instances of one family, n, k and N that both ran with most values
-- of K. A line is the mean cost over the lower bound, with bars between the quartiles, and its band
-- reaches down to the mean cost over the best tree. A point is filled if Case II ran in most of its
-- runs, as it always does in krs, and crossed if they bought over half of the instance's cost.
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

SELECT brackets.*, printf('%s, n = %d, k = %d, N = %d', shaped_family, n, k, max_group_size) AS heading
FROM brackets, sweep
ORDER BY series, x;
