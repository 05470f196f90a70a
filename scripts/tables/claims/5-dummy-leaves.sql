-- With requirement=1 the reduction adds nothing, so that instance is the source. Instances share a
-- source when their names agree in all but the requirement.
CREATE TEMP VIEW reductions AS
SELECT DISTINCT replace(instance, ' requirement=' || json_extract(parameters, '$.requirement'), '') AS source,
       json_extract(parameters, '$.requirement') AS requirement, optimum
FROM results JOIN instance_references USING (instance_id)
WHERE family = 'dummy-leaves' AND optimum IS NOT NULL;

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_most)
SELECT 'reduction', 'invariant',
       'Adding K − 1 dummy leaves to every group keeps the optimum.',
       'Instances whose proved optimum differs from that of their source.', count(*),
       sum(abs(raised.optimum - plain.optimum) > 1e-9 * plain.optimum), 0
FROM reductions AS raised JOIN reductions AS plain USING (source)
WHERE raised.requirement > 1 AND plain.requirement = 1;

INSERT INTO claims (claim, kind, paper_says, measured, samples, value, at_least, at_most)
SELECT 'lp-gap', 'invariant',
       'The gap of the first LP can come arbitrarily close to K.',
       'Optimum over the first LP, over K, on lp-gap: the value farthest from 1.'
           || iif(count(*), printf(' K goes up to %d.', largest), ''),
       samples, share, 1, 1
FROM (SELECT optimum / lp_value / max_requirement AS share, count(*) OVER () AS samples,
             max(max_requirement) OVER () AS largest
      FROM (SELECT DISTINCT instance_id, max_requirement, lp_value
            FROM trials JOIN iterations USING (run_id)
            WHERE family = 'lp-gap' AND algorithm = 'gs' AND iteration = 1
              AND json_extract(options, '$.lp') <> 'approx')
      JOIN instance_references USING (instance_id)
      WHERE optimum IS NOT NULL
      ORDER BY abs(share - 1) DESC, share LIMIT 1);
