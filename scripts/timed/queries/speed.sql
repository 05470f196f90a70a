-- Whole solves
-- Each time is the median of three runs.
CREATE TEMP TABLE medians AS
SELECT set_name, solver_section AS solver, algorithm, parameters,
       json_extract(parameters, '$.shape') AS shape, n,
       iif(count(cost) = count(*), median(seconds), 1e999) AS seconds, max(peak_mb) AS peak_mb,
       max((SELECT count(*) FROM winning_iterations WHERE run_id = timed.run_id)) AS iterations
FROM timed WHERE suite = 'speed' GROUP BY section, timed.solver, parameters;

CREATE TEMP TABLE verdicts (work TEXT, target TEXT, measured TEXT, is_met INTEGER);

INSERT INTO verdicts
SELECT printf('k-MST on a %s of %,d vertices, K = n / 10', shape, n), '5 s, 1000 MB',
       printf('%.2f s, %d MB', seconds, peak_mb), seconds <= 5 AND peak_mb <= 1000
FROM medians WHERE set_name = 'k-mst' AND n = (SELECT max(n) FROM medians WHERE set_name = 'k-mst');

INSERT INTO verdicts
SELECT printf('That %s against a tenth of the size', shape), 'at most 15×',
       printf('%.1f×', large.seconds / small.seconds), large.seconds / small.seconds <= 15
FROM medians AS large JOIN medians AS small USING (set_name, shape)
WHERE set_name = 'k-mst' AND large.n = 10 * small.n;

INSERT INTO verdicts
SELECT printf('Unrooted graph of %,d vertices, 4 edges to each, 32 groups of 32', n), '10 s, 1000 MB',
       printf('%.2f s, %d MB', seconds, peak_mb), seconds <= 10 AND peak_mb <= 1000
FROM medians WHERE set_name = 'graph';

INSERT INTO verdicts
SELECT 'cascade phases=6 levels=4', '10 s, 25 iterations',
       printf('%.2f s, %d iterations', command.seconds, gs.iterations),
       command.seconds <= 10 AND gs.iterations = 25
FROM medians AS command JOIN medians AS gs USING (set_name)
WHERE set_name = 'cascade' AND command.solver = 'command' AND gs.solver = 'gs';

INSERT INTO verdicts
SELECT printf('primal-dual: k-MST on a %s graph of %,d vertices, K = %,d',
              replace(shape, 'graph', 'random'), n, json_extract(parameters, '$.requirement')),
       '10 s', printf('%.2f s, %d MB', seconds, peak_mb), seconds <= 10
FROM medians WHERE solver = 'primal-dual';

INSERT INTO verdicts
SELECT printf('%s with derandomize against without, on %d dense settings', algorithm, count(*)),
       'each at most 10×', printf('geometric mean %.1f×, most %.1f×', geomean(ratio), max(ratio)),
       max(ratio) <= 10 AND count(ratio) = count(*)
FROM (SELECT algorithm, fixed.seconds / random.seconds AS ratio
      FROM medians AS fixed JOIN medians AS random USING (set_name, parameters, algorithm)
      WHERE fixed.solver = 'derandomized' AND random.solver <> 'derandomized')
GROUP BY algorithm;

SELECT work, target, measured, iif(is_met, 'met', 'missed') AS verdict FROM verdicts ORDER BY rowid;
