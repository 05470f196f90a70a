-- Which method found each tree, and which proved it
-- found_by is the first stage with the run's cost, and bounded_by the first with its bound.
-- If that bound proves the tree optimal, proved_by names the same stage.
WITH credited AS (
    SELECT run_id,
           (SELECT name FROM stages WHERE run_id = trials.run_id AND cost NOTNULL
            ORDER BY cost, stage LIMIT 1) AS found_by,
           (SELECT name FROM stages WHERE run_id = trials.run_id AND lower_bound > 0
            ORDER BY lower_bound DESC, stage LIMIT 1) AS bounded_by,
           instance, trials.solver, runs.status, runs.cost, runs.lower_bound
    FROM trials JOIN runs ON runs.id = run_id)
SELECT run_id AS run, instance, solver, cost, lower_bound, found_by, bounded_by,
       iif(status = 'optimal', ifnull(bounded_by, found_by), NULL) AS proved_by
FROM credited
WHERE found_by NOTNULL
ORDER BY instance, solver, run_id;
