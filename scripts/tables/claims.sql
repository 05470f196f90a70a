-- The paper's claims, put to the test
-- An invariant is checked in every run that it applies to. A test is statistical: it holds if its
-- whole interval from low to high is allowed, fails if none of it is, and is otherwise inconclusive.
-- An illustration concerns growth without end, which finite sizes cannot decide, and gets no verdict.
-- Intervals have 95% confidence unless the row says otherwise.
-- Growth is the exponent b in a least-squares fit of y = a·x^b
-- to each series in which x at least doubles, and the row shows the steepest. It may exceed 1 by 1/4,
-- which is half way to the next simple law. Here log x stands for 1 + log₂ x, so that k = 1 counts.

-- Each numbered file in claims/ adds its rows, and verdicts.sql judges them all by the same rule.
CREATE TEMP TABLE claims (
    claim      TEXT NOT NULL UNIQUE,
    kind       TEXT NOT NULL CHECK (kind IN ('invariant', 'test', 'illustration')),
    paper_says TEXT NOT NULL,
    measured   TEXT NOT NULL,
    samples    INTEGER,
    value      REAL,
    low        REAL,  -- NULL where nothing is left to chance
    high       REAL,
    at_least   REAL,
    at_most    REAL
);

-- The iterations of every attempt of gs.
CREATE TEMP TABLE steps AS
SELECT iterations.*, run_key, k, max_requirement, max_group_size
FROM trials JOIN iterations USING (run_id)
WHERE algorithm = 'gs';

-- One row per instance of a series: a section of a suite, under one solver that is gs.
CREATE TEMP TABLE series AS
SELECT suite || '/' || section AS name, results.solver, trials.instance_id, trials.is_tree,
       trials.k, trials.max_group_size, mean(trials.rounded_ratio) AS ratio,
       mean((SELECT count(*) FROM iterations
             WHERE run_id = trials.run_id AND attempt = trials.winning_attempt
               AND rounding_case = 'II')) AS case_ii
FROM trials JOIN results USING (run_id)
WHERE trials.algorithm = 'gs' AND trials.rounded_cost IS NOT NULL AND suite IS NOT NULL
GROUP BY suite, section, results.solver, trials.instance_id;

CREATE TEMP TABLE growth (claim TEXT, series TEXT, solver TEXT, x REAL, y REAL);

CREATE TEMP VIEW fits AS
WITH moments AS (
    SELECT claim, series, solver, count(*) AS samples, 
           mean(ln(x)) AS x, mean(ln(y)) AS y,
           mean(ln(x) * ln(x)) - mean(ln(x)) * mean(ln(x)) AS xx,
           mean(ln(x) * ln(y)) - mean(ln(x)) * mean(ln(y)) AS xy,
           mean(ln(y) * ln(y)) - mean(ln(y)) * mean(ln(y)) AS yy
    FROM growth WHERE x > 0 AND y > 0
    GROUP BY claim, series, solver
    HAVING count(DISTINCT x) >= 4 AND max(x) >= 2 * min(x)
)
SELECT claim, series, solver, samples,
       xy / xx AS exponent, exp(y - x * xy / xx) AS factor,
       t95(samples - 2) * sqrt(max(0, yy - xy * xy / xx) / xx / (samples - 2)) AS margin
FROM moments;

-- Of each claim's series, the one that speaks most against it.
CREATE TEMP VIEW steepest AS
SELECT *, exponent - margin AS low, exponent + margin AS high
FROM (SELECT *, count(*) OVER by_claim AS series_count,
             row_number() OVER (by_claim ORDER BY exponent - margin > 1.25 DESC,
                                exponent + margin DESC, series, solver) AS place
      FROM fits WINDOW by_claim AS (PARTITION BY claim))
WHERE place = 1;
