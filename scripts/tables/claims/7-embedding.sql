-- A short edge is rarely cut and then stretched far, so the worst pair's mean over few embeddings
-- overstates its expectation, which
-- stands in for an interval. Runs with fewer than 500 are left out.
CREATE TEMP TABLE stretches AS
SELECT run_id, n,
       max(value) FILTER (WHERE quantity = 'largest_mean_stretch') / (1 + ln(n)) AS worst_pair,
       max(value) FILTER (WHERE quantity = 'least_stretch') AS least
FROM trials JOIN measurements USING (run_id)
WHERE iteration = 0
GROUP BY run_id, attempt
HAVING max(value) FILTER (WHERE quantity = 'samples') >= 500;

-- solver/paper/embedding/frt.c derives the constant.
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'frt-stretch', 'test',
       'On graphs, the embedding''s expected stretch over log n stays bounded.',
       'Largest mean stretch of any pair over 1 + ln n, against the 12/ln 2 of the proof.'
           || iif(count(*), printf(' From n = %d to n = %d its mean goes from %.2f to %.2f.',
                                   min(n), max(n), mean(worst_pair) FILTER (WHERE n = first),
                                   mean(worst_pair) FILTER (WHERE n = last)), ''),
       count(*), max(worst_pair), 12 / ln(2)
FROM stretches, (SELECT min(n) AS first, max(n) AS last FROM stretches);

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_least)
SELECT 'frt-dominates', 'invariant',
       'The embedding shortens no distance.',
       'Least stretch of any pair in any embedding of those runs.', count(*), min(least), 1
FROM stretches;
