-- One row per Case II iteration that `measure` rounded again and again.
CREATE TEMP TABLE measured_steps AS
SELECT run_id, attempt, iteration, run_key, max_group_size, lambda, lp_value,
       max(value) FILTER (WHERE quantity = 'samples') AS samples,
       max(value) FILTER (WHERE quantity = 'random_edges') AS random_edges,
       max(value) FILTER (WHERE quantity = 'largest_edge_error') AS edge_error,
       max(value) FILTER (WHERE quantity = 'largest_edge_divergence') AS edge_divergence,
       max(value) FILTER (WHERE quantity = 'expected_cost') AS expected_cost
FROM steps JOIN measurements USING (run_id, attempt, iteration)
WHERE group_number IS NULL
GROUP BY run_id, attempt, iteration;

-- By Chernoff's bound, a true coin passes a divergence of d in S tosses with probability at most
-- 2·exp(-S·d). The limit makes that 1% for all the edges together.
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'case-ii-edges', 'test',
       'In Case II an edge is in the tree with probability x′.',
       'The worst edge''s divergence from x′ in trial roundings, over what chance allows at the 1% '
           || 'level.'
           || iif(count(*), printf(' No frequency was off by more than %.3f.', max(edge_error)), ''),
       CAST(sum(random_edges) AS INTEGER),
       max(samples * edge_divergence) / ln(200 * max(1, sum(random_edges))), 1
FROM measured_steps;

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'case-ii-expected', 'invariant',
       'The expected cost of Case II, Σ c·x′, is at most λ·Z.',
       'Largest Σ c·x′ over λ·Z.', count(*), max(expected_cost / max(lambda * lp_value, 1e-300)), 1
FROM measured_steps;

-- Only an attempt's first Case II iteration counts, since whether others follow depends on its coins.
CREATE TEMP VIEW first_costs AS
SELECT mean(share) AS share
FROM (SELECT instance_id, min(iteration), cost / (lambda * lp_value) AS share
      FROM as_published JOIN iterations USING (run_id)
      WHERE algorithm = 'gs' AND rounding_case = 'II' GROUP BY run_id, attempt)
GROUP BY instance_id;

INSERT INTO claims
SELECT 'case-ii-cost', 'test',
       'So Case II pays at most λ·Z on average.', 'Mean over instances of the cost paid over λ·Z.',
       samples, iif(samples > 1, share, NULL), share - margin, share + margin, NULL, 1
FROM (SELECT count(share) AS samples, mean(share) AS share,
             t95(count(share) - 1) * stddev(share) / sqrt(count(share)) AS margin
      FROM first_costs);

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'g3-covered', 'invariant',
       'Case II always covers every group in G3.',
       'Times that such a group was left uncovered, in runs and in trial roundings.',
       CAST(sum(1 + coalesce(samples, 0)) AS INTEGER),
       sum((requirement_after > 0) + coalesce(samples - covered.value, 0)), 0
FROM steps JOIN iteration_groups AS step USING (run_id, attempt, iteration)
LEFT JOIN measured_steps USING (run_id, attempt, iteration)
LEFT JOIN measurements AS covered
       ON (covered.run_id, covered.attempt, covered.iteration, covered.group_number)
          = (step.run_id, step.attempt, step.iteration, step.group_number)
      AND quantity = 'covered_samples'
WHERE rounding_case = 'II' AND class = 'G3';

INSERT INTO growth
SELECT 'case-ii-count', name, method, log_groups, 1 + case_ii FROM series;

INSERT INTO claims
SELECT 'case-ii-count', 'illustration',
       'The number of Case II iterations grows no faster than log k.',
       'Growth of 1 + their number in x = log k.'
           || iif(count(*), printf(' The steepest of %d series is %s. The most in one attempt is %d.',
                                   series_count, series, most), ''),
       samples, exponent, low, high, NULL, NULL
FROM steepest, (SELECT max(number) AS most
                FROM (SELECT sum(rounding_case = 'II') AS number FROM steps GROUP BY run_id, attempt))
WHERE claim = 'case-ii-count';
