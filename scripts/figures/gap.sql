-- The integrality gap against log k·log N / log log N
-- The optimum over the first LP on `halperin`, whose degree here is 3 log k. Along a line the depth is
-- fixed and k grows. Points are means over instances. A filled point is the gap itself, from proved
-- optima. A hollow point is the most that the gap can be, from the best trees, and its bar goes down to
-- the least. Halperin et al. prove growth in proportion to x only asymptotically, and with a depth that
-- grows with log k.
SELECT 'depth ' || depth AS series, k, round(mean(x), 4) AS x, count(*) AS samples,
       min(is_proved) AS proved, round(mean(least), 4) AS least, round(mean(most), 4) AS most
FROM halperin_gaps
GROUP BY depth, k
ORDER BY depth, k;
