-- The solver checks these promises itself and stops if one is broken, which would hide the iteration
-- from the rows below.
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'valid-tree', 'invariant',
       'The algorithm ends with a tree that meets every requirement.',
       'Runs that crashed, broke a promise of Case I or II, or were refused by the checker.',
       count(*), sum(status IN ('crashed', 'invalid')), 0
FROM within_lemmas WHERE algorithm = 'gs';

-- What each Case I iteration, group or attempt did, and the most that its run's constants allow.
-- Dividing by 0 gives NULL, so a cost beside Z = 0 is set against the least positive number.
CREATE TEMP TABLE case_i_checks AS
SELECT 'case-i-cost' AS claim, cost / max(lp_value, 1e-300) AS value, scaling AS most
FROM steps WHERE rounding_case = 'I'
UNION ALL
SELECT 'case-i-halves', 1.0 * requirement_after / requirement_before, 1 - case_i_cover
FROM steps JOIN iteration_groups USING (run_id, attempt, iteration)
WHERE rounding_case = 'I' AND class = 'G1'
UNION ALL
SELECT 'case-i-count',
       sum(rounding_case = 'I') / (2.0 / case_i_share * (1 + floor(log2(k)))
                                   * (1 + iif(case_i_cover = 1, 0, log2(max_requirement)
                                                                   / -log2(1 - case_i_cover)))), 1
FROM steps GROUP BY run_id, attempt
UNION ALL
-- docs/findings.md has the proof.
SELECT 'case-i-total', total(cost) FILTER (WHERE rounding_case = 'I')
                           / max(max(lp_value) FILTER (WHERE iteration = 1), 1e-300), scaling
FROM steps WHERE max_requirement = 1 AND has_exact_lp
GROUP BY run_id, attempt HAVING max(rounding_case = 'I');

-- Each claim shows the check that came nearest to its bound, with that bound.
WITH wording (claim, paper_says, measured, paper_most) AS (VALUES
    ('case-i-cost', 'A Case I iteration costs at most 4·Z.', 'Largest cost over Z.', 4),
    ('case-i-halves', 'Case I halves the requirement of every group in G1.',
     'Largest share of its requirement that such a group still needed afterwards.', 0.5),
    ('case-i-count', 'Case I occurs no more often than the chip game''s ceiling.',
     'Most Case I iterations of any attempt, over the ceiling.', 1),
    ('case-i-total', 'Beyond the paper: with K = 1, all Case I iterations together cost at most 4·Z₁.',
     'Largest such total of any attempt, over its first LP.', 4)),
nearest AS (
    SELECT * FROM (SELECT *, count(*) OVER by_claim AS samples,
                          row_number() OVER (by_claim ORDER BY value / most DESC, most) AS place
                   FROM case_i_checks WINDOW by_claim AS (PARTITION BY claim))
    WHERE place = 1)
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT claim, 'invariant', paper_says,
       measured || iif(most <> paper_most, ' The bound is that of the run''s own constants.', ''),
       samples, value, coalesce(most, paper_most)
FROM wording LEFT JOIN nearest USING (claim);

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_least)
SELECT 'case-i-tight', 'invariant',
       'Beyond the paper: Lemma 4.1 is tight. On domino, Case I costs 0.29·(P·j + 1) optima or more.',
       'Least cost of Case I over the optimum and over P·j + 1.'
           || iif(count(*), printf(' It reaches %.1f optima.', max(case_i_cost / optimum)), ''),
       count(*),
       min(case_i_cost / optimum
           / (json_extract(parameters, '$.phases') * json_extract(parameters, '$.levels') + 1)),
       0.29
FROM as_published WHERE algorithm = 'gs' AND family = 'domino' AND optimum IS NOT NULL;
