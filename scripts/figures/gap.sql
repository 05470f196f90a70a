-- The integrality gap against log k·log N / log log N
-- The optimum over the first LP on `halperin`, whose degree here is 3 log k. Along a line the depth is
-- fixed and k grows. Points are means over instances. A hollow point has no proved optimum: it is the
-- most that the integrality gap can be, from the best trees, and its bar goes down to the least.
INSERT INTO plotted SELECT run_id FROM trials WHERE instance_id IN (SELECT instance_id FROM halperin_gaps)
                                       AND NOT is_own_solver;
INSERT INTO remarks
SELECT text || 'The figure is of the LP on halperin, whatever the solver.' FROM left_out;

SELECT 'depth ' || depth AS series, k, round(mean(x), 4) AS x, count(*) AS samples,
       min(is_proved) AS proved, round(mean(least), 4) AS least, round(mean(most), 4) AS most
FROM halperin_gaps
GROUP BY depth, k
ORDER BY depth, k;
