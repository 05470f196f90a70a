-- The solver checks these promises itself and stops if one is broken, which would hide the iteration
-- from the rows below.
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'valid-tree', 'invariant',
       'The algorithm ends with a tree that meets every requirement.',
       'Runs that crashed, broke a promise of Case I or II, or were refused by the checker.',
       count(*), sum(status IN ('crashed', 'invalid')), 0
FROM trials WHERE algorithm = 'gs';

-- Dividing by 0 gives NULL, so a cost beside Z = 0 is set against the least positive number.
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'case-i-cost', 'invariant',
       'A Case I iteration costs at most 4·Z.', 'Largest cost over Z.', count(*),
       max(cost / max(lp_value, 1e-300)), 4
FROM steps WHERE rounding_case = 'I';

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'case-i-halves', 'invariant',
       'Case I halves the requirement of every group in G1.',
       'Largest share of its requirement that such a group still needed afterwards.', count(*),
       max(1.0 * requirement_after / requirement_before), 0.5
FROM steps JOIN iteration_groups USING (run_id, attempt, iteration)
WHERE rounding_case = 'I' AND class = 'G1';

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'case-i-count', 'invariant',
       'Case I occurs no more often than the chip game''s ceiling.',
       'Most Case I iterations of any attempt, over the ceiling.', count(*), max(share), 1
FROM (SELECT sum(rounding_case = 'I') / (4 * (1 + log2(max_requirement)) * (1 + floor(log2(k))))
                 AS share
      FROM steps GROUP BY run_id, attempt);

-- docs/findings.md has the proof.
INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'case-i-total', 'invariant',
       'Beyond the paper: with K = 1, all Case I iterations together cost at most 4·Z₁.',
       'Largest such total of any attempt, over its first LP.', count(*), max(share), 4
FROM (SELECT total(cost) FILTER (WHERE rounding_case = 'I')
                 / max(max(lp_value) FILTER (WHERE iteration = 1), 1e-300) AS share
      FROM steps WHERE max_requirement = 1 AND has_exact_lp
      GROUP BY run_id, attempt HAVING max(rounding_case = 'I'));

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
