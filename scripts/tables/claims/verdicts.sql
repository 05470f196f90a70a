-- The slack of 1e-6 is the accuracy of the LP, and is the one that the solver's own checks allow.
SELECT claim, paper_says, trim(measured) AS measured, coalesce(samples, 0) AS samples,
       round(value, 3) AS value, round(low, 3) AS low, round(high, 3) AS high,
       CASE WHEN kind = 'illustration' THEN NULL
            WHEN at_least = at_most OR at_most = 0 THEN printf('exactly %g', at_most)
            WHEN at_least < at_most THEN printf('%g to %g', at_least, at_most)
            WHEN at_most IS NOT NULL THEN printf('≤ %g', round(at_most, 3))
            WHEN at_least IS NOT NULL THEN printf('≥ %g', round(at_least, 3)) END AS allowed,
       CASE WHEN value IS NULL THEN 'no data'
            WHEN kind = 'illustration' THEN 'not decidable'
            WHEN coalesce(high, value) < least OR coalesce(low, value) > most THEN 'fails'
            WHEN low < least OR high > most THEN 'inconclusive'
            ELSE 'holds' END AS verdict, kind
FROM (SELECT rowid AS position, *, at_least * (1 - 1e-6) AS least, at_most * (1 + 1e-6) AS most
      FROM claims)
ORDER BY position;
