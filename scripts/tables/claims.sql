-- The paper's claims, put to the test
-- An invariant is checked in every run that it applies to. A test is statistical: it holds if its
-- whole interval from low to high is allowed, fails if none of it is, and is otherwise inconclusive.
-- An illustration concerns growth without end, which finite sizes cannot decide, and gets no verdict.
-- Intervals have 95% confidence unless the row says otherwise. A test over many instances takes one
-- sample from each, and a test on one instance takes one from each seed. Growth is the exponent b in a
-- least-squares fit of y = a·x^b to a series in which x at least doubles. Here log x stands for
-- 1 + log₂ x, so that k = 1 counts.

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

-- The runs of gs, krs and gkr whose constants void no lemma, with those constants. No other run of
-- these algorithms counts for or against a claim.
CREATE TEMP TABLE within_lemmas AS
SELECT * FROM (
    SELECT *, coalesce(json_extract(options, '$.scaling'), 4) AS scaling,
           coalesce(json_extract(options, '$.case_i_cover'), 0.5) AS case_i_cover,
           coalesce(json_extract(options, '$.case_i_share'), 0.5) AS case_i_share,
           coalesce(json_extract(options, '$.case_ii_cover'), 0.75) AS case_ii_cover,
           coalesce(json_extract(options, '$.lambda'),
                    max(4, json_extract(options, '$.lambda_factor')
                           * log2(max(1, coalesce(max_group_size, 1))))) AS run_lambda
    FROM trials WHERE algorithm IN ('gs', 'krs', 'gkr'))
WHERE case_i_cover > 0 AND case_i_share > 0
  AND (case_ii_cover - case_i_cover) * scaling >= 1 - 1e-9
  AND (1 - case_ii_cover) * run_lambda >= 1 - 1e-9;

-- The iterations of every attempt of gs among them.
CREATE TEMP TABLE steps AS
SELECT iterations.*, run_key, k, max_requirement, max_group_size, scaling, case_i_cover, case_i_share,
       json_extract(options, '$.lp') <> 'approx' AS has_exact_lp
FROM within_lemmas JOIN iterations USING (run_id)
WHERE algorithm = 'gs';

-- The runs of the algorithms as published, each tree once, with the parameters of its instance.
CREATE TEMP TABLE as_published AS
SELECT roundings.*, parameters, rooted, total_cost, optimum,
       json_extract(method, '$.lambda_factor') = 0 AS holds_lambda
FROM roundings
JOIN instances ON instances.id = instance_id JOIN instance_references USING (instance_id)
WHERE json_extract(method, '$.derandomize') IS NOT 1 AND json_extract(method, '$.lp') <> 'approx'
  AND method = json_remove(method, '$.scaling', '$.lambda', '$.case_i_cover', '$.case_i_share',
                           '$.case_ii_cover');

-- One row per instance of a series: a section of a suite, under gs with one set of options.
CREATE TEMP TABLE series AS
SELECT name, method, is_tree, n, k, log_groups, log_size, mean(ratio) AS ratio,
       mean(to_best) AS to_best, mean(case_ii) AS case_ii
FROM as_published
JOIN (SELECT DISTINCT run_id, suite || '/' || section AS name FROM results WHERE suite IS NOT NULL)
     USING (run_id)
WHERE algorithm = 'gs' AND k > 0
GROUP BY name, method, instance_id;

-- Wilson's interval, with z² = 3.8415, for the share of seeds in which something happened.
CREATE TEMP TABLE shares (claim TEXT, remark TEXT, samples INTEGER, share REAL);

CREATE TEMP VIEW share_intervals AS
SELECT claim, remark, samples, share, max(0, middle - margin) AS low, middle + margin AS high
FROM (SELECT *, (share + 1.92075 / samples) / (1 + 3.8415 / samples) AS middle,
             sqrt(3.8415 * (share * (1 - share) + 0.960375 / samples) / samples)
                 / (1 + 3.8415 / samples) AS margin
      FROM shares);

CREATE TEMP TABLE growth (claim TEXT, series TEXT, method TEXT, x REAL, y REAL);

CREATE TEMP VIEW growth_fits AS
WITH moments AS (
    SELECT claim, series, method, count(*) AS samples,
           mean(ln(x)) AS x, mean(ln(y)) AS y,
           mean(ln(x) * ln(x)) - mean(ln(x)) * mean(ln(x)) AS xx,
           mean(ln(x) * ln(y)) - mean(ln(x)) * mean(ln(y)) AS xy,
           mean(ln(y) * ln(y)) - mean(ln(y)) * mean(ln(y)) AS yy
    FROM growth WHERE x > 0 AND y > 0
    GROUP BY claim, series, method
    HAVING count(DISTINCT x) >= 4 AND max(x) >= 2 * min(x)
)
SELECT claim, series, method, samples,
       xy / xx AS exponent, exp(y - x * xy / xx) AS factor,
       t95(samples - 2) * sqrt(max(0, yy - xy * xy / xx) / xx / (samples - 2)) AS margin
FROM moments;

-- Of each claim's series, the one whose growth is surely the steepest.
CREATE TEMP VIEW steepest AS
SELECT *, exponent - margin AS low, exponent + margin AS high
FROM (SELECT *, count(*) OVER by_claim AS series_count,
             row_number() OVER (by_claim ORDER BY exponent - margin DESC, series, method) AS place
      FROM growth_fits WINDOW by_claim AS (PARTITION BY claim))
WHERE place = 1;
