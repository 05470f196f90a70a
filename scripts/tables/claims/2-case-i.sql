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
