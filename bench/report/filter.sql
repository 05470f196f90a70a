-- These hide the database's own, so that scripts see only the runs in temp.results. What a ratio is
-- divided by still comes from all runs.
CREATE INDEX temp.results_by_run ON results (run_id);
CREATE TEMP VIEW runs AS SELECT * FROM main.runs WHERE id IN (SELECT run_id FROM results);
CREATE TEMP VIEW current_runs AS SELECT * FROM runs;
CREATE TEMP VIEW ratios AS SELECT * FROM main.ratios WHERE run_id IN (SELECT run_id FROM results);
CREATE TEMP VIEW winning_iterations AS
SELECT iterations.* FROM runs JOIN iterations ON run_id = runs.id AND attempt = winning_attempt;
CREATE TEMP TABLE instance_references AS
SELECT * FROM main.instance_references WHERE instance_id IN (SELECT instance_id FROM results);
CREATE INDEX temp.references_by_instance ON instance_references (instance_id);
