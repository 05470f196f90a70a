-- Short limits and large inputs
-- The last row compares the medians of five solves, without reading.
WITH medians AS (
    SELECT is_release, vertices, median(seconds) AS seconds
    FROM versions WHERE section = 'k-mst' GROUP BY is_release, vertices),
figures (place, work, is_release, figure) AS (
    SELECT 1, instance || ', polish for 0.3 s', is_release,
           printf('cost %,d, bound %,d', cost, lower_bound)
    FROM versions WHERE section = 'trees'
    UNION ALL
    SELECT 2, 'million, exact for 20 s on ' || iif(suite = 'anytime', 'one thread', 'two threads'),
           is_release, printf('gap %.1f%%', gap)
    FROM versions WHERE section = 'million' AND solver GLOB 'exact*'
    UNION ALL
    SELECT 3, printf('%s, %s with a limit of %s s', section,
                     iif(options LIKE '%exact%', 'exact', 'polish'),
                     substr(solver, 7, instr(solver, ' ') - 7)),
           is_release, iif(cost IS NULL, 'no tree', printf('%.2f s', seconds))
    FROM versions WHERE solver GLOB 'limit-*'
    UNION ALL
    SELECT 4, printf('gs for k-MST on a tree, %,d vertices against %,d', large.vertices, small.vertices),
           is_release, printf('%.2f s, %.1f×', large.seconds, large.seconds / small.seconds)
    FROM medians AS large JOIN medians AS small USING (is_release)
    WHERE large.vertices > small.vertices)
SELECT work, max(figure) FILTER (WHERE is_release) AS "1.1.0",
       max(figure) FILTER (WHERE NOT is_release) AS "this version"
FROM figures GROUP BY place, work ORDER BY place, work;
