-- Every run, with its ratio
-- The ratio is the final cost over the optimum, published value or lower bound named beside it.
SELECT run_id AS run, solver, instance, k, max_requirement, status, cost, rounded_cost,
       round(ratio, 3) AS ratio, reference_kind AS divided_by, round(seconds, 3) AS seconds,
       CAST(seed AS TEXT) AS seed, options, reason
FROM ratios
ORDER BY instance, solver, seed;
