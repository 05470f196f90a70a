INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'chip-ceiling', 'invariant',
       'A chip game ends within 4(1 + log₂ K)(1 + ⌊log₂ k⌋) rounds.',
       'Most rounds of any game, over that ceiling.', count(*),
       max(rounds / (2 / share * (1 + iif(cover = 1, 0, log2(chips) / -log2(1 - cover)))
                     * (1 + floor(log2(groups))))), 1
FROM current_games WHERE groups > 0 AND chips > 0;

INSERT INTO growth (claim, x, y)
SELECT 'chip-growth', (1 + log2(groups)) * (1 + log2(chips)), max(rounds)
FROM current_games
WHERE strategy = 'longest' AND groups > 0 AND chips > 0 AND cover = 0.5 AND share = 0.5
GROUP BY groups, chips;

INSERT INTO claims
SELECT 'chip-growth', 'illustration',
       'The longest game has of the order of log k·log K rounds.',
       'Growth of the longest game in x = log k·log K.'
           || iif(count(*), printf(' The fit is %.2f·x^%.2f.', factor, exponent), ''),
       samples, exponent, low, high, NULL, NULL
FROM steepest WHERE claim = 'chip-growth';
