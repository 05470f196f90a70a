-- Version 3 of the results database. Comments stand inside the statements, so that SQLite keeps
-- them and `.schema` shows them. docs/database.md is the overview. Each table checks its types,
-- since STRICT would need SQLite 3.37.

CREATE TABLE builds (
    -- One row per build of the program: its C sources, compiler, flags and GLPK.
    id           INTEGER PRIMARY KEY,
    hash         TEXT NOT NULL UNIQUE,
    version      TEXT NOT NULL,
    git_commit   TEXT,                       -- the first seen; "-dirty" if edited; NULL without git
    compiler     TEXT NOT NULL,              -- with its flags
    glpk_version TEXT NOT NULL,
    in_use       INTEGER NOT NULL DEFAULT 1, -- the views show only these; one, unless --mix-builds
    CONSTRAINT types CHECK (typeof(hash) = 'text' AND typeof(version) = 'text'
        AND typeof(git_commit) IN ('text', 'null') AND typeof(compiler) = 'text'
        AND typeof(glpk_version) = 'text' AND typeof(in_use) = 'integer')
);

CREATE TABLE machines (
    -- One row per computer that did a run.
    id       INTEGER PRIMARY KEY,
    hostname TEXT NOT NULL,
    system   TEXT NOT NULL,
    cpu      TEXT NOT NULL,
    cores    INTEGER NOT NULL,
    memory   INTEGER NOT NULL,  -- bytes
    UNIQUE (hostname, system, cpu, cores, memory),
    CONSTRAINT types CHECK (typeof(hostname) = 'text' AND typeof(system) = 'text'
        AND typeof(cpu) = 'text' AND typeof(cores) = 'integer' AND typeof(memory) = 'integer')
);

CREATE TABLE instances (
    -- One row per distinct content. Content with several names has the first in alphabetical order,
    -- generator calls before files; suite_runs has the name that each suite used.
    id              INTEGER PRIMARY KEY,
    name            TEXT NOT NULL,     -- of a generated one, the arguments of `covsteiner generate`
    hash            TEXT NOT NULL UNIQUE,
    family          TEXT,              -- NULL for a file
    parameters      TEXT,              -- JSON: the family's parameters, or the options of reading
    n               INTEGER NOT NULL,  -- vertices
    m               INTEGER NOT NULL,  -- edges
    k               INTEGER NOT NULL,  -- groups
    max_requirement INTEGER NOT NULL,  -- the paper's K
    max_group_size  INTEGER NOT NULL,  -- the paper's N
    rooted          INTEGER NOT NULL,
    is_tree         INTEGER NOT NULL,  -- 1 if the graph has no cycle, loops and parallel edges aside
    total_cost      REAL,              -- of all edges; NULL if only version 1 has seen the instance
    CONSTRAINT types CHECK (typeof(name) = 'text' AND typeof(hash) = 'text'
        AND typeof(family) IN ('text', 'null') AND typeof(parameters) IN ('text', 'null')
        AND typeof(n) = 'integer' AND typeof(m) = 'integer' AND typeof(k) = 'integer'
        AND typeof(max_requirement) = 'integer' AND typeof(max_group_size) = 'integer'
        AND typeof(rooted) = 'integer' AND typeof(is_tree) = 'integer'
        AND typeof(total_cost) IN ('real', 'null'))
);

CREATE TABLE instance_files (
    -- The content of each instance that its name alone cannot make again.
    instance_id INTEGER PRIMARY KEY REFERENCES instances,
    stp_gzip    BLOB NOT NULL,  -- canonical STP
    CONSTRAINT types CHECK (typeof(stp_gzip) = 'blob')
);

CREATE TABLE runs (
    -- One row per solver, instance and seed, for each build. A run and its log are one transaction.
    id              INTEGER PRIMARY KEY,
    key             TEXT NOT NULL,     -- hash of instance, solver, options, seed and limits
    origin          TEXT NOT NULL CHECK (origin IN ('suite', 'solve')),
    instance_id     INTEGER REFERENCES instances,  -- NULL if it died before it had the instance
    solver          TEXT NOT NULL,     -- the name in the suite
    algorithm       TEXT NOT NULL,     -- 'external' for a command, 'rule' for a user's rounding
    options         TEXT NOT NULL,     -- JSON, with defaults spelled out
    seed            INTEGER NOT NULL,
    status          TEXT NOT NULL CHECK (status IN ('feasible', 'optimal', 'infeasible', 'timeout',
                                                    'memout', 'crashed', 'invalid')),
    reason          TEXT,              -- why there is no cost
    cost            REAL,              -- of the solution, which has passed the checker
    rounded_cost    REAL,              -- before polishing
    lower_bound     REAL,              -- valid for the instance
    seconds         REAL,              -- wall time, without reading or generating the instance
    peak_memory     INTEGER,           -- resident bytes
    stopped         INTEGER NOT NULL DEFAULT 0,  -- 1 if a limit or signal cut the algorithm short
    attempts        INTEGER NOT NULL DEFAULT 0,
    winning_attempt INTEGER,           -- NULL for an algorithm that does not round
    polish_steps    INTEGER NOT NULL DEFAULT 0,
    solution        TEXT,              -- in the format of PACE 2018
    bought_in       TEXT,              -- JSON: per edge of the solution, the iteration or null
    time_limit      REAL,              -- the suite's, in seconds
    memory_limit    INTEGER,           -- the suite's, in bytes
    directory       TEXT,              -- where an external command or a rule ran
    finished_at     TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,  -- UTC
    build_id        INTEGER NOT NULL REFERENCES builds,
    machine_id      INTEGER NOT NULL REFERENCES machines,
    UNIQUE (key, build_id),
    CHECK ((cost IS NOT NULL) = (status IN ('feasible', 'optimal'))),
    CONSTRAINT types CHECK (typeof(key) = 'text' AND typeof(instance_id) IN ('integer', 'null')
        AND typeof(solver) = 'text' AND typeof(algorithm) = 'text' AND typeof(options) = 'text'
        AND typeof(seed) = 'integer' AND typeof(reason) IN ('text', 'null')
        AND typeof(cost) IN ('real', 'null') AND typeof(rounded_cost) IN ('real', 'null')
        AND typeof(lower_bound) IN ('real', 'null') AND typeof(seconds) IN ('real', 'null')
        AND typeof(peak_memory) IN ('integer', 'null') AND typeof(stopped) = 'integer'
        AND typeof(attempts) = 'integer' AND typeof(winning_attempt) IN ('integer', 'null')
        AND typeof(polish_steps) = 'integer' AND typeof(solution) IN ('text', 'null')
        AND typeof(bought_in) IN ('text', 'null') AND typeof(time_limit) IN ('real', 'null')
        AND typeof(memory_limit) IN ('integer', 'null') AND typeof(directory) IN ('text', 'null')
        AND typeof(finished_at) = 'text' AND typeof(build_id) = 'integer'
        AND typeof(machine_id) = 'integer')
);

CREATE INDEX runs_by_instance ON runs (instance_id);

CREATE TABLE attempts (
    -- One row per pass of iterated rounding: an embedding, a root and a repeat.
    run_id     INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    attempt    INTEGER NOT NULL,  -- from 1
    embedding  INTEGER NOT NULL,  -- from 1; 0 when the input is a tree
    root       INTEGER NOT NULL,  -- numbered from 1, as in canonical STP
    repeat     INTEGER NOT NULL,  -- from 1
    cost       REAL NOT NULL,     -- in the input
    iterations INTEGER NOT NULL,
    PRIMARY KEY (run_id, attempt),
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(attempt) = 'integer'
        AND typeof(embedding) = 'integer' AND typeof(root) = 'integer'
        AND typeof(repeat) = 'integer' AND typeof(cost) = 'real' AND typeof(iterations) = 'integer')
) WITHOUT ROWID;

CREATE TABLE iterations (
    -- One row per iteration of an attempt. On a general graph, values are the embedded tree's.
    run_id         INTEGER NOT NULL,
    attempt        INTEGER NOT NULL,
    iteration      INTEGER NOT NULL,  -- from 1
    rounding_case  TEXT NOT NULL CHECK (rounding_case = 'I' OR rounding_case = 'II'
                                        OR rounding_case = 'rule'),  -- 'rule': it chose the edges
    lp_value       REAL,              -- Z, the cost of the fractional solution that was rounded
    lp_lower_bound REAL,              -- below lp_value only under --lp approx
    cost           REAL NOT NULL,     -- what this iteration added
    total_cost     REAL NOT NULL,
    active_groups  INTEGER NOT NULL,  -- at its start
    covered_groups INTEGER NOT NULL,  -- satisfied at its end, by any iteration
    g1             INTEGER NOT NULL,
    g2             INTEGER NOT NULL,
    g3             INTEGER NOT NULL,
    lambda         REAL,              -- the scaling that Case II uses
    label          TEXT,              -- what a rule called this iteration
    PRIMARY KEY (run_id, attempt, iteration),
    FOREIGN KEY (run_id, attempt) REFERENCES attempts ON DELETE CASCADE,
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(attempt) = 'integer'
        AND typeof(iteration) = 'integer' AND typeof(lp_value) IN ('real', 'null')
        AND typeof(lp_lower_bound) IN ('real', 'null') AND typeof(cost) = 'real'
        AND typeof(total_cost) = 'real' AND typeof(active_groups) = 'integer'
        AND typeof(covered_groups) = 'integer' AND typeof(g1) = 'integer'
        AND typeof(g2) = 'integer' AND typeof(g3) = 'integer'
        AND typeof(lambda) IN ('real', 'null') AND typeof(label) IN ('text', 'null'))
) WITHOUT ROWID;

CREATE TABLE iteration_groups (
    -- One row per active group in an iteration.
    run_id             INTEGER NOT NULL,
    attempt            INTEGER NOT NULL,
    iteration          INTEGER NOT NULL,
    group_number       INTEGER NOT NULL,  -- from 1, as in canonical STP
    class              TEXT NOT NULL CHECK (class = 'G1' OR class = 'G2' OR class = 'G3'),
    requirement_before INTEGER NOT NULL,  -- residual
    requirement_after  INTEGER NOT NULL,  -- 0 if this iteration covered the group
    PRIMARY KEY (run_id, attempt, iteration, group_number),
    FOREIGN KEY (run_id, attempt, iteration) REFERENCES iterations ON DELETE CASCADE,
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(attempt) = 'integer'
        AND typeof(iteration) = 'integer' AND typeof(group_number) = 'integer'
        AND typeof(requirement_before) = 'integer' AND typeof(requirement_after) = 'integer')
) WITHOUT ROWID;

CREATE TABLE fractional_edges (
    -- Under the option `fractional`: each edge of an iteration's residual tree, with the LP solution.
    -- Nodes are the vertices of canonical STP, or an embedded tree's own (attempts.embedding > 0).
    run_id    INTEGER NOT NULL,
    attempt   INTEGER NOT NULL,
    iteration INTEGER NOT NULL,
    child     INTEGER NOT NULL,
    parent    INTEGER NOT NULL,
    cost      REAL NOT NULL,     -- 0 once it is bought; the sum of cost * x is lp_value
    x         REAL NOT NULL,
    bought    INTEGER NOT NULL,  -- 1 if this iteration was the first to buy it
    vertex    INTEGER NOT NULL,  -- the child; in an embedded tree, the centre of its cluster
    PRIMARY KEY (run_id, attempt, iteration, child),
    FOREIGN KEY (run_id, attempt, iteration) REFERENCES iterations ON DELETE CASCADE,
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(attempt) = 'integer'
        AND typeof(iteration) = 'integer' AND typeof(child) = 'integer'
        AND typeof(parent) = 'integer' AND typeof(cost) = 'real' AND typeof(x) = 'real'
        AND typeof(bought) = 'integer' AND typeof(vertex) = 'integer')
) WITHOUT ROWID;

CREATE TABLE fractional_members (
    -- Under the option `fractional`: the members that each row of iteration_groups has left.
    run_id       INTEGER NOT NULL,
    attempt      INTEGER NOT NULL,
    iteration    INTEGER NOT NULL,
    group_number INTEGER NOT NULL,
    member       INTEGER NOT NULL,  -- a child in fractional_edges
    flow         REAL NOT NULL,     -- at most its x; a group's sum is its residual requirement
    PRIMARY KEY (run_id, attempt, iteration, group_number, member),
    FOREIGN KEY (run_id, attempt, iteration) REFERENCES iterations ON DELETE CASCADE,
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(attempt) = 'integer'
        AND typeof(iteration) = 'integer' AND typeof(group_number) = 'integer'
        AND typeof(member) = 'integer' AND typeof(flow) = 'real')
) WITHOUT ROWID;

CREATE TABLE measurements (
    -- Quantities from the paper's proofs, taken under the option `measure`.
    run_id       INTEGER NOT NULL,
    attempt      INTEGER NOT NULL,
    iteration    INTEGER NOT NULL,  -- 0 for the attempt as a whole
    quantity     TEXT NOT NULL,
    group_number INTEGER,           -- NULL unless the quantity is a group's
    value        REAL,
    FOREIGN KEY (run_id, attempt) REFERENCES attempts ON DELETE CASCADE,
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(attempt) = 'integer'
        AND typeof(iteration) = 'integer' AND typeof(quantity) = 'text'
        AND typeof(group_number) IN ('integer', 'null') AND typeof(value) IN ('real', 'null'))
);

CREATE INDEX measurements_by_iteration ON measurements (run_id, attempt, iteration, group_number);

CREATE TABLE improvements (
    -- Cost over time: one row per new best tree. The first is the one that polishing starts from.
    run_id      INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    improvement INTEGER NOT NULL,  -- from 1
    step        INTEGER NOT NULL,
    seconds     REAL NOT NULL,
    cost        REAL NOT NULL,
    PRIMARY KEY (run_id, improvement),
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(improvement) = 'integer'
        AND typeof(step) = 'integer' AND typeof(seconds) = 'real' AND typeof(cost) = 'real')
) WITHOUT ROWID;

CREATE TABLE bound_improvements (
    -- The lower bound over time: one row per new best bound, on the clock of `improvements`.
    run_id      INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    improvement INTEGER NOT NULL,  -- from 1
    seconds     REAL NOT NULL,
    lower_bound REAL NOT NULL,
    PRIMARY KEY (run_id, improvement),
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(improvement) = 'integer'
        AND typeof(seconds) = 'real' AND typeof(lower_bound) = 'real')
) WITHOUT ROWID;

CREATE TABLE stages (
    -- The methods that a run went through, in the order in which they ended.
    run_id      INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    stage       INTEGER NOT NULL,  -- from 1
    name        TEXT NOT NULL,     -- an algorithm, 'prune', 'polish', or a name that --without takes
    seconds     REAL NOT NULL,     -- that it took
    cost        REAL,              -- of the best tree after it; NULL until there is one
    lower_bound REAL NOT NULL,     -- the best after it
    PRIMARY KEY (run_id, stage),
    CONSTRAINT types CHECK (typeof(run_id) = 'integer' AND typeof(stage) = 'integer'
        AND typeof(name) = 'text' AND typeof(seconds) = 'real'
        AND typeof(cost) IN ('real', 'null') AND typeof(lower_bound) = 'real')
) WITHOUT ROWID;

CREATE TABLE chip_games (
    -- One row per game, for each build.
    id       INTEGER PRIMARY KEY,
    key      TEXT NOT NULL,     -- hash of groups, chips, constants, strategy and seed
    origin   TEXT NOT NULL CHECK (origin IN ('suite', 'chip')),
    groups   INTEGER NOT NULL,  -- k
    chips    INTEGER NOT NULL,  -- K, in each group at the start
    strategy TEXT NOT NULL,
    seed     INTEGER NOT NULL,
    rounds   INTEGER NOT NULL,
    ceiling  REAL NOT NULL,     -- the proof's bound on rounds
    build_id INTEGER NOT NULL REFERENCES builds,
    cover    REAL NOT NULL DEFAULT 0.5,  -- the share of its chips that a chosen group loses
    share    REAL NOT NULL DEFAULT 0.5,  -- the share of the active groups that a round chooses
    UNIQUE (key, build_id),
    CONSTRAINT types CHECK (typeof(key) = 'text' AND typeof(groups) = 'integer'
        AND typeof(chips) = 'integer' AND typeof(strategy) = 'text' AND typeof(seed) = 'integer'
        AND typeof(rounds) = 'integer' AND typeof(ceiling) = 'real'
        AND typeof(build_id) = 'integer' AND typeof(cover) = 'real' AND typeof(share) = 'real')
);

CREATE TABLE chip_rounds (
    -- One row per round of a game.
    game_id       INTEGER NOT NULL REFERENCES chip_games ON DELETE CASCADE,
    round         INTEGER NOT NULL,  -- from 1
    chosen_groups INTEGER NOT NULL,
    active_groups INTEGER NOT NULL,  -- left after the round
    chips_left    INTEGER NOT NULL,
    PRIMARY KEY (game_id, round),
    CONSTRAINT types CHECK (typeof(game_id) = 'integer' AND typeof(round) = 'integer'
        AND typeof(chosen_groups) = 'integer' AND typeof(active_groups) = 'integer'
        AND typeof(chips_left) = 'integer')
) WITHOUT ROWID;

CREATE TABLE suites (
    -- One row per suite, as it was when last run.
    name TEXT NOT NULL PRIMARY KEY,  -- its file's, without .ini, unless it sets `name`
    text TEXT NOT NULL,
    CONSTRAINT types CHECK (typeof(name) = 'text' AND typeof(text) = 'text')
);

CREATE TABLE suite_runs (
    -- Every run that a suite asks for, done or not, in whichever shard.
    suite          TEXT NOT NULL REFERENCES suites ON DELETE CASCADE,
    section        TEXT NOT NULL,     -- the NAME of [instances NAME]
    instance       TEXT NOT NULL,     -- the generator call, or the file's name
    repetition     INTEGER NOT NULL,  -- from 1
    solver         TEXT NOT NULL,     -- solver_section, then the values that its lists take
    run_key        TEXT NOT NULL,     -- runs.key
    solver_section TEXT NOT NULL,     -- the NAME of [solver NAME]
    family         TEXT,              -- NULL for a file
    parameters     TEXT NOT NULL,     -- JSON, as in instances
    PRIMARY KEY (suite, section, instance, repetition, solver, run_key),
    CONSTRAINT types CHECK (typeof(suite) = 'text' AND typeof(section) = 'text'
        AND typeof(instance) = 'text' AND typeof(repetition) = 'integer'
        AND typeof(solver) = 'text' AND typeof(run_key) = 'text'
        AND typeof(solver_section) = 'text' AND typeof(family) IN ('text', 'null')
        AND typeof(parameters) = 'text')
) WITHOUT ROWID;

CREATE INDEX suite_runs_by_key ON suite_runs (run_key);

CREATE TABLE suite_games (
    -- Every chip game that a suite asks for.
    suite    TEXT NOT NULL REFERENCES suites ON DELETE CASCADE,
    section  TEXT NOT NULL,  -- the NAME of [chip NAME]
    game_key TEXT NOT NULL,  -- chip_games.key
    PRIMARY KEY (suite, section, game_key),
    CONSTRAINT types CHECK (typeof(suite) = 'text' AND typeof(section) = 'text'
        AND typeof(game_key) = 'text')
) WITHOUT ROWID;

CREATE INDEX suite_games_by_key ON suite_games (game_key);

CREATE TABLE published_values (
    -- Objective values from the literature, as each suite lists them. No solver reads them.
    suite         TEXT NOT NULL REFERENCES suites ON DELETE CASCADE,
    instance_hash TEXT NOT NULL,  -- instances.hash; known before the instance's first run
    value         REAL NOT NULL,
    kind          TEXT NOT NULL,  -- as the list has it, such as optimal or best-known
    source        TEXT,
    lower_bound   REAL,           -- if the list has one
    PRIMARY KEY (suite, instance_hash),
    CONSTRAINT types CHECK (typeof(suite) = 'text' AND typeof(instance_hash) = 'text'
        AND typeof(value) = 'real' AND typeof(kind) = 'text' AND typeof(source) IN ('text', 'null')
        AND typeof(lower_bound) IN ('real', 'null'))
) WITHOUT ROWID;

CREATE INDEX published_values_by_instance ON published_values (instance_hash, value);

CREATE TABLE skipped (
    -- What a suite asks for but does not apply, such as gkr when K > 1. It has no row in runs.
    key      TEXT NOT NULL,  -- suite_runs.run_key or suite_games.game_key
    build_id INTEGER NOT NULL REFERENCES builds,
    reason   TEXT NOT NULL,
    PRIMARY KEY (key, build_id),
    CONSTRAINT types CHECK (typeof(key) = 'text' AND typeof(build_id) = 'integer'
        AND typeof(reason) = 'text')
) WITHOUT ROWID;

-- Where a view joins tables, it qualifies each name: a user may add a column of any name.

CREATE VIEW current_runs AS
    -- The runs that belong in a table: not another build's, nor those of a suite's earlier text.
    SELECT * FROM runs AS run
    WHERE id = (SELECT max(same.id) FROM runs AS same JOIN builds ON builds.id = same.build_id
                WHERE same.key = run.key AND builds.in_use)
      AND (origin = 'solve' OR EXISTS (SELECT 1 FROM suite_runs WHERE run_key = run.key));

CREATE VIEW current_games AS
    -- The same for chip games.
    SELECT * FROM chip_games AS game
    WHERE id = (SELECT max(same.id) FROM chip_games AS same JOIN builds ON builds.id = same.build_id
                WHERE same.key = game.key AND builds.in_use)
      AND (origin = 'chip' OR EXISTS (SELECT 1 FROM suite_games WHERE game_key = game.key));

CREATE VIEW instance_references AS
    -- What each instance's costs are divided by: an optimum proved here, or else the least published
    -- value, or else the best lower bound of any run. Any runs that died before they had their
    -- instance share a row of NULLs.
    SELECT own.instance_id, own.optimum, listed.value AS published, listed.kind AS published_kind,
           own.best_bound, own.best_cost,
           coalesce(own.optimum, listed.value, own.best_bound) AS reference,
           CASE WHEN own.optimum IS NOT NULL THEN 'optimum'
                WHEN listed.value IS NOT NULL THEN 'published'
                WHEN own.best_bound IS NOT NULL THEN 'lower bound' END AS reference_kind
    FROM (SELECT instance_id, min(cost) FILTER (WHERE status = 'optimal') AS optimum,
                 max(lower_bound) AS best_bound, min(cost) AS best_cost
          FROM current_runs GROUP BY instance_id) AS own
    LEFT JOIN instances ON instances.id = own.instance_id
    LEFT JOIN published_values AS listed ON listed.instance_hash = instances.hash
         AND listed.suite = (SELECT suite FROM published_values WHERE instance_hash = instances.hash
                             ORDER BY value, suite);

CREATE VIEW ratios AS
    -- One row per current run, with its instance and its ratios. A failed run has no ratio.
    SELECT run.id AS run_id, run.key AS run_key, run.instance_id, i.name AS instance, i.family,
           i.parameters, i.n, i.m, i.k, i.max_requirement, i.max_group_size, i.rooted, i.is_tree,
           run.solver, run.algorithm, run.options, run.seed, run.status, run.reason, run.cost,
           run.rounded_cost, run.lower_bound, best.reference, best.reference_kind,
           iif(run.cost = best.reference, 1.0, run.cost / best.reference) AS ratio,
           iif(run.rounded_cost = best.reference, 1.0, run.rounded_cost / best.reference)
               AS rounded_ratio,
           run.seconds, run.peak_memory, run.stopped, run.attempts, run.winning_attempt,
           run.polish_steps
    FROM current_runs AS run
    LEFT JOIN instances AS i ON i.id = run.instance_id
    -- Not a left join: under a sort, SQLite would scan all the references for each run.
    JOIN instance_references AS best ON best.instance_id IS run.instance_id;

CREATE VIEW results AS
    -- `ratios` under the names that suites gave: one row for each section that asks for a run, and
    -- one with a NULL suite for each `solve --db`. A file's family is the name of its section.
    SELECT suite, section, coalesce(asked.instance, run.instance) AS instance,
           coalesce(asked.family, section, run.family, 'file') AS family,
           coalesce(asked.parameters, run.parameters) AS parameters,
           coalesce(repetition, 1) AS repetition,
           run.solver, coalesce(solver_section, run.solver) AS solver_section,
           run_id, run.run_key, instance_id, n, m, k, max_requirement, max_group_size, rooted,
           is_tree, algorithm, options, seed, status, reason, cost, rounded_cost, lower_bound,
           reference, reference_kind, ratio, rounded_ratio,
           seconds, peak_memory, stopped, attempts, winning_attempt, polish_steps
    FROM ratios AS run
    LEFT JOIN (SELECT suite, section, instance, repetition, run_key, solver_section, family,
                      parameters FROM suite_runs) AS asked USING (run_key);

CREATE VIEW winning_iterations AS
    -- The iterations of the attempt that gave each current run its tree.
    SELECT iterations.* FROM current_runs AS run
    JOIN iterations ON iterations.run_id = run.id AND iterations.attempt = run.winning_attempt;

CREATE VIEW missing_runs AS
    -- What suites ask for and is still to do.
    SELECT * FROM suite_runs
    WHERE run_key NOT IN (SELECT key FROM current_runs)
      AND run_key NOT IN (SELECT key FROM skipped
                          WHERE build_id IN (SELECT id FROM builds WHERE in_use));
