#!/bin/sh
# Questions to a results database, each as one query. Usage: questions.sh DB
set -eu

echo "On which instances is gs furthest from the optimum?"
covsteiner query "$1" "
  SELECT instance, round(rounded_ratio, 2) AS ratio FROM results
  WHERE solver = 'gs' AND reference_kind = 'optimum'
  ORDER BY rounded_ratio DESC, instance LIMIT 10"

# name=value gives :name its value, so that text needs no quoting inside the SQL.
echo "How does the ratio move with one of a family's parameters?"
covsteiner query "$1" "
  SELECT json_extract(parameters, '$.' || :parameter) AS value, reference_kind,
         count(*) AS runs, round(geomean(rounded_ratio), 2) AS ratio
  FROM results WHERE solver = 'gs' AND family = :family
  GROUP BY value, reference_kind ORDER BY value" family=hierarchy parameter=requirement

echo "How often is gs cheaper than greedy?"
covsteiner query "$1" "
  SELECT gs.family, count(*) AS pairs, sum(gs.cost < greedy.cost) AS cheaper,
         sum(gs.cost > greedy.cost) AS costlier
  FROM results AS gs JOIN results AS greedy USING (suite, section, instance, repetition)
  WHERE gs.solver = 'gs' AND greedy.solver = 'greedy'
  GROUP BY gs.family"

# On a general graph the logged LP values are the embedded tree's, so only trees count.
echo "How large is the LP's integrality gap?"
covsteiner query "$1" "
  SELECT family, round(max(reference / lower_bound), 3) AS largest_gap FROM results
  WHERE solver = 'gs' AND is_tree AND reference_kind = 'optimum'
  GROUP BY family"

echo "How much of its allowance of 4·Z does a Case I iteration spend?"
covsteiner query "$1" "
  SELECT family, count(*) AS iterations, round(median(step.cost / lp_value), 2) AS median,
         round(max(step.cost / lp_value), 2) AS most
  FROM results JOIN winning_iterations AS step USING (run_id)
  WHERE solver = 'gs' AND rounding_case = 'I'
  GROUP BY family"

echo "Which classes does Case II cover?"
covsteiner query "$1" "
  SELECT class, count(*) AS met, sum(requirement_after = 0) AS covered
  FROM current_runs AS run JOIN iterations ON run_id = run.id
  JOIN iteration_groups USING (run_id, attempt, iteration)
  WHERE run.algorithm = 'gs' AND rounding_case = 'II'
  GROUP BY class"

echo "Which groups did each iteration cover, in the longest run?"
covsteiner query "$1" "
  SELECT iteration, rounding_case, g1, active_groups,
         group_concat(group_number, ' ') FILTER (WHERE requirement_after = 0) AS covered
  FROM winning_iterations JOIN iteration_groups USING (run_id, attempt, iteration)
  WHERE run_id = (SELECT run_id FROM winning_iterations ORDER BY iteration DESC LIMIT 1)
  GROUP BY iteration"

echo "What does polishing save?"
covsteiner query "$1" "
  SELECT family, round(100 * mean(1 - cost / rounded_cost), 1) AS percent_saved FROM results
  WHERE json_extract(options, '$.polish')
  GROUP BY family"

echo "Which runs took longest?"
covsteiner query "$1" "
  SELECT run_id, solver, instance, round(seconds, 2) AS seconds, peak_memory / 1000000 AS megabytes
  FROM ratios ORDER BY ratios.seconds DESC LIMIT 10"

echo "Where does the longest chip game outlast the paper's strategy?"
covsteiner query "$1" "
  SELECT groups, chips, paper.rounds AS paper, longest.rounds AS longest
  FROM current_games AS paper JOIN current_games AS longest USING (groups, chips)
  WHERE paper.strategy = 'paper' AND longest.strategy = 'longest' AND longest.rounds > paper.rounds
  ORDER BY groups, chips"
