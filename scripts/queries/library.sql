-- Solvers on the benchmark library
-- Every solver on the library's instances that ran here, ranked by their number, then by mean gap, then
-- by proofs. A gap is 1 − best / cost in percent, where best is the cheapest tree known, and 100 without
-- a tree. The three gaps by time always depend on the machine. The other columns do so only through the
-- instances at limit, on which the time limit ended the run.

-- A solver's answer for one instance and seed: its last cost, and its best after 0.1, 1 and 10 s.
CREATE TEMP TABLE answers (solver TEXT, algorithm TEXT, instance TEXT, hash TEXT, proved INTEGER,
                           at_limit INTEGER, cost REAL, early REAL, middle REAL, late REAL);

-- library/1-shipped.sql fills these with the answers of the built-in solvers, and how they were measured.
CREATE TEMP TABLE shipped AS SELECT * FROM answers;
CREATE TEMP TABLE shipped_from (text TEXT);

CREATE TEMP TABLE known AS
SELECT instance_id, hash, min(min(value), ifnull(best_cost, min(value))) AS best,
       max(kind = 'optimal') OR optimum IS NOT NULL AS is_solved
FROM published_values JOIN instances ON hash = instance_hash
JOIN instance_references ON instance_id = instances.id
WHERE source = 'library'
GROUP BY instance_id;

-- A tree that answers the signal at the limit promptly counts as found at the limit. Solvers that differ
-- only in their limit are one.
CREATE TEMP TABLE timed_runs AS
SELECT run_id, trials.instance_id, seed, trials.cost, trials.status,
       iif(cut = 0, trials.solver,
           substr(trials.solver, 1, cut - 1)
           || ltrim(substr(trials.solver, cut + length(' time_limit=')), '0123456789.e+-')) AS solver,
       iif(seconds <= 1.05 * time_limit + 0.05, min(seconds, time_limit), seconds) AS seconds,
       iif(is_own_solver, 'own', trials.algorithm) AS algorithm, instance, hash, time_limit,
       trials.status <> 'optimal' AND (runs.stopped OR seconds >= 0.95 * time_limit) IS 1 AS at_limit
FROM (SELECT *, instr(solver, ' time_limit=') AS cut FROM trials WHERE NOT is_study) AS trials
JOIN known USING (instance_id) JOIN runs ON runs.id = run_id;

WITH trees AS (
    SELECT run_id, seconds, cost FROM timed_runs
    UNION ALL
    SELECT run_id, improvements.seconds, improvements.cost
    FROM timed_runs JOIN improvements USING (run_id) WHERE timed_runs.cost IS NOT NULL)
INSERT INTO answers
SELECT solver, min(algorithm), min(instance), hash, max(status = 'optimal'), min(at_limit), min(trees.cost),
       min(trees.cost) FILTER (WHERE trees.seconds <= 0.1),
       min(trees.cost) FILTER (WHERE trees.seconds <= 1),
       min(trees.cost) FILTER (WHERE trees.seconds <= 10)
FROM timed_runs JOIN trees USING (run_id)
GROUP BY solver, hash, seed;

-- The statements of library/1-shipped.sql for this database; make bench-library writes them.
CREATE TEMP VIEW to_ship AS
SELECT printf('INSERT INTO shipped_from VALUES (%Q);',
              printf('covsteiner %s, with a limit of %g s, on %s', max(version), max(runs.time_limit),
                     max(cpu))) AS line
FROM timed_runs JOIN runs ON runs.id = run_id JOIN builds ON builds.id = build_id
JOIN machines ON machines.id = machine_id
WHERE timed_runs.algorithm <> 'own'
UNION ALL
SELECT * FROM (
    SELECT printf('INSERT INTO shipped VALUES (%Q, %Q, %Q, %Q, %d, %d, %s, %s, %s, %s);', solver, algorithm,
                  instance, hash, proved, at_limit, iif(cost ISNULL, 'NULL', printf('%.15g', cost)),
                  iif(early ISNULL, 'NULL', printf('%.15g', early)),
                  iif(middle ISNULL, 'NULL', printf('%.15g', middle)),
                  iif(late ISNULL, 'NULL', printf('%.15g', late)))
    FROM answers WHERE algorithm <> 'own' ORDER BY solver, instance);
