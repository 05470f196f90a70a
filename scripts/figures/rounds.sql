-- Rounds against log k·log K
-- The longest chip game grows as the proof's ceiling of 4(1 + ⌊log k⌋)(1 + log K) does, at about a
-- quarter of its height. Above, the game under each strategy. Below, the Case I iterations of gs in
-- the attempt that gave each run its tree, if it had any. Points are means, with a bar between the
-- quartiles.
CREATE TEMP VIEW games AS
SELECT *, (1 + floor(log2(groups))) * (1 + log2(chips)) AS x FROM current_games;

INSERT INTO points (panel, place, series, x, y)
SELECT 1, instr('longest paper random fastest', strategy), strategy, x, rounds FROM games
UNION ALL
SELECT 2, iif(is_slow, 1, 2), iif(is_slow, family, 'other families'),
       floor(log_groups) * log_requirement, case_i
FROM (SELECT *, family IN ('cascade', 'domino', 'staircase') AS is_slow FROM roundings)
WHERE algorithm = 'gs' AND is_usual AND case_i > 0;

INSERT INTO points (panel, place, series, x, y)
SELECT panel, 99, 'ceiling', x, 4 * x
FROM (SELECT panel, 1 AS x FROM points UNION SELECT panel, max(x, 2) FROM
      (SELECT panel, max(x) AS x FROM points GROUP BY panel));

SELECT *, (SELECT count(DISTINCT panel) FROM points) AS panels FROM spreads;
