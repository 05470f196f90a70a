-- One row per group in G2 of a measured iteration. Its frequency is that of the proof's event X ≥ r,
-- which counts light members only, so the solver covers the group at least as often.
CREATE TEMP TABLE g2_groups AS
SELECT run_key, attempt, iteration, group_number, samples, max_group_size,
       requirement_before AS r,
       max(value) FILTER (WHERE quantity = 'light_covered_samples') / samples AS frequency,
       max(value) FILTER (WHERE quantity = 'janson_bound') AS bound,
       max(value) FILTER (WHERE quantity = 'delta') AS delta
FROM measured_steps
JOIN iteration_groups USING (run_id, attempt, iteration)
JOIN measurements USING (run_id, attempt, iteration, group_number)
WHERE class = 'G2'
GROUP BY run_id, attempt, iteration, group_number;

-- The claim holds only if it does for each group, so `low` is Wilson's, with z² = 3.8415. One group is
-- enough to fail it, so `high` is Hoeffding's, at 2.5% for all the groups together.
CREATE TEMP VIEW g2_intervals AS
SELECT *, (frequency + 1.92075 / samples
           - sqrt(3.8415 * (frequency * (1 - frequency) + 0.960375 / samples) / samples))
              / (1 + 3.8415 / samples) AS low,
       min(1, frequency + sqrt(ln(40 * count(*) OVER ()) / (2 * samples))) AS high
FROM g2_groups;

INSERT INTO claims
SELECT 'g2-covered', 'test',
       'Case II covers a group in G2 with a probability c″ of at least Janson''s bound.',
       'c″ of the group that is nearest to its bound.'
           || iif(count(*), (SELECT printf(' Over all groups c″ is %.2f to %.2f, median %.2f, and the '
                                           || 'bound %.2f to %.2f.', min(frequency), max(frequency),
                                           median(frequency), min(bound), max(bound))
                             FROM g2_groups), ''),
       (SELECT count(*) FROM g2_groups), frequency, low, high, bound, NULL
FROM (SELECT * FROM g2_intervals
      ORDER BY high >= bound, low - bound, run_key, attempt, iteration, group_number
      LIMIT 1);

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'g2-delta', 'invariant',
       'For a group in G2, Δ is at most r(r − 1 + r·ln N).',
       'Largest Δ over that bound.', count(*),
       max(delta / (r * (r - 1 + r * ln(max_group_size)))), 1
FROM g2_groups;
