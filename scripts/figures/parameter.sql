-- Your families and solvers, against a parameter
-- Each solver's mean cost over the value that the axis names, on the families that are your own, or on
-- which a rule, constants or a solver of your own ran. A panel has one parameter that varies, or the
-- seed or n if none does; a point takes in all values of the others, and its bar spans the quartiles. A
-- hollow point has no proved optimum.
CREATE TEMP TABLE asked AS
SELECT shaped_family, is_own_family, instance_id, n, min(parameters) AS parameters
FROM trials JOIN (SELECT run_id, parameters FROM results) USING (run_id)
WHERE NOT is_study AND ratio NOTNULL
  AND (is_own_family OR instance_id IN (SELECT instance_id FROM trials WHERE is_own_solver))
GROUP BY shaped_family, instance_id, parameters;

CREATE TEMP TABLE settings AS
SELECT shaped_family, is_own_family, instance_id, key AS parameter,
       iif(type IN ('integer', 'real', 'text'), value, type) AS value, 1 + (key = 'seed') AS choice
FROM asked, json_each(parameters) WHERE key <> 'command' AND type <> 'null'
UNION ALL
SELECT shaped_family, is_own_family, instance_id, 'n', n, 3 FROM asked;

-- Every family gets a panel before any gets a second.
CREATE TEMP TABLE panels AS
WITH varied AS (
    SELECT shaped_family, max(is_own_family) AS is_own_family, parameter, choice,
           count(DISTINCT value) AS levels, max(typeof(value) = 'text') AS is_named,
           min(value) > 0 AND max(value) >= 8 * min(value) AS is_wide,
           min(choice) OVER (PARTITION BY shaped_family) AS first_choice
    FROM settings GROUP BY shaped_family, choice, parameter HAVING levels > 1 OR choice = 3),
ranked AS (
    SELECT *, row_number() OVER (PARTITION BY shaped_family ORDER BY levels DESC, parameter) AS place
    FROM varied WHERE choice = first_choice)
SELECT *, row_number() OVER (ORDER BY place, is_own_family DESC, shaped_family) AS panel FROM ranked;

INSERT INTO remarks
SELECT 'There is room for six panels, and --where picks them. Not shown: '
       || group_concat(parameter || ' of ' || shaped_family, ', ') || '.'
FROM (SELECT * FROM panels WHERE panel > 6 ORDER BY panel);

CREATE TEMP TABLE placed AS
SELECT panel, instance_id, value,
       iif(is_named, dense_rank() OVER (PARTITION BY panel ORDER BY value), value) AS x
FROM settings JOIN panels USING (shaped_family, choice, parameter) WHERE panel <= 6;

INSERT INTO marks (panel, place, series, x, ratio, divided_by)
SELECT panel, solver <> 'gs', solver, x, ratio, divided_by FROM placed JOIN entries USING (instance_id);

INSERT INTO plotted SELECT run_id FROM placed JOIN entries USING (instance_id) WHERE ratio NOTNULL;
INSERT INTO remarks
SELECT text || 'A series needs a panel, and runs with a tree and an optimum or bound above 0.' FROM left_out;

SELECT panel, shaped_family AS family, parameter, value, x, samples, mean, low, high, divided_by, series,
       note, dense_rank() OVER (ORDER BY series <> 'gs', series) AS look,
       is_wide AND NOT is_named AS is_wide, is_named OR levels <= 8 AS is_labelled,
       (is_named OR levels <= 8) AND row_number() OVER (PARTITION BY panel, x ORDER BY series) = 1
           AS has_label,
       max(panel) OVER () AS panels,
       (SELECT count(DISTINCT series) / iif(max(length(series)) > 16, 1, 2) FROM marks) AS key_lines
FROM brackets JOIN panels USING (panel)
JOIN (SELECT panel, round(x, 6) AS x, min(value) AS value FROM placed GROUP BY 1, 2) USING (panel, x)
ORDER BY panel, series <> 'gs', series, x;
