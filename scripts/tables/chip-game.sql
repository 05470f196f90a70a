-- Rounds of the chip game
-- From k groups of K chips, under each strategy, beside the proof's ceiling of
-- 4(1 + log K)(1 + ⌊log k⌋). Random play is the mean over its seeds. Games with other constants than
-- the paper's are left out.
SELECT groups, chips,
       max(rounds) FILTER (WHERE strategy = 'fastest') AS fastest,
       round(mean(rounds) FILTER (WHERE strategy = 'random'), 1) AS random,
       max(rounds) FILTER (WHERE strategy = 'paper') AS paper,
       max(rounds) FILTER (WHERE strategy = 'longest') AS longest,
       round(max(ceiling), 1) AS ceiling
FROM current_games WHERE cover = 0.5 AND share = 0.5
GROUP BY groups, chips
ORDER BY groups, chips;
