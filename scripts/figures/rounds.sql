-- Rounds against log k·log K
-- The rounds of the chip game under each strategy, and the Case I iterations of gs in the attempt that
-- gave each run its tree, if it had any. The line is the proof's ceiling of 4(1 + ⌊log k⌋)(1 + log K).
-- Points are means, with a bar between the quartiles.
CREATE TEMP VIEW games AS
SELECT *, (1 + floor(log2(groups))) * (1 + log2(chips)) AS x FROM current_games
WHERE cover = 0.5 AND share = 0.5;

CREATE TEMP TABLE iterated AS
SELECT *, is_constructed AND family IN ('cascade', 'domino', 'staircase') AS is_slow FROM roundings
WHERE algorithm = 'gs' AND is_usual AND case_i > 0;

-- The user's own families have 3 for their panel, and are drawn in the second.
INSERT INTO points (panel, place, series, x, y)
SELECT 1, instr('longest paper random fastest', strategy), strategy, x, rounds FROM games
UNION ALL
SELECT 2 + is_own_family, iif(is_slow, 1, 2), iif(is_slow OR is_own_family, family, 'other families'),
       floor(log_groups) * log_requirement, case_i
FROM iterated;

INSERT INTO points (panel, place, series, x, y)
SELECT panel, 99, 'ceiling', x, 4 * x
FROM (SELECT min(panel, 2) AS panel, 1 AS x FROM points
      UNION SELECT min(panel, 2), max(max(x), 2) FROM points GROUP BY 1);

INSERT INTO remarks
SELECT printf('The longest games take %.0f%% to %.0f%% of the ceiling.', min(share), max(share))
FROM (SELECT 25.0 * rounds / x AS share FROM games WHERE strategy = 'longest')
GROUP BY NULL;

INSERT INTO plotted SELECT run_id FROM iterated;
INSERT INTO remarks
SELECT text || 'The figure is of gs with the paper''s constants, where it had a Case I iteration.' FROM left_out;

SELECT *, (SELECT count(DISTINCT min(panel, 2)) FROM points) AS panels FROM spreads;
