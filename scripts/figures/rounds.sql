-- Rounds against log k·log K
-- Above, the chip game under each strategy. Below, the Case I iterations of gs, in the attempt that
-- gave each run its tree. Points are means, with a bar from the least to the most. The proof's ceiling
-- is 4(1 + ⌊log k⌋)(1 + log K) for both.
CREATE TEMP VIEW games AS
SELECT *, (1 + floor(log2(groups))) * (1 + log2(chips)) AS x FROM current_games;

CREATE TEMP VIEW solves AS
SELECT family, (1 + floor(log2(max(k, 1)))) * (1 + log2(max(max_requirement, 1))) AS x,
       (SELECT count(*) FROM iterations
        WHERE run_id = featured.run_id AND attempt = winning_attempt AND rounding_case = 'I') AS rounds
FROM featured WHERE algorithm = 'gs' AND winning_attempt IS NOT NULL;

INSERT INTO points (panel, place, series, x, y)
SELECT 1, instr('longest paper random fastest', strategy), strategy, x, rounds FROM games
UNION ALL
SELECT 2, iif(family IN ('cascade', 'staircase'), 1, 2),
       iif(family IN ('cascade', 'staircase'), family, 'other families'), x, rounds FROM solves;

-- The ceiling is a line, and the last series of each panel.
INSERT INTO points (panel, place, series, x, y)
SELECT panel, 99, 'ceiling', x, 4 * x
FROM (SELECT panel, 0 AS x FROM points UNION SELECT panel, max(x) FROM points GROUP BY panel);

SELECT * FROM spreads;
