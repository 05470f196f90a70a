-- greedy with polish, with one technique off
-- The first row has the mean cost over two seeds, and the others the change from it.
WITH means AS (
    SELECT technique, section, mean(cost) AS cost
    FROM timed WHERE suite = 'polish-ablation' GROUP BY technique, section),
cells AS (
    SELECT ablated.technique, section,
           CASE WHEN ablated.technique = 'none' THEN printf('%.1f', whole.cost)
                WHEN ablated.cost = whole.cost THEN '0'
                ELSE printf('%+.2f%%', 100 * (ablated.cost / whole.cost - 1)) END AS cell
    FROM means AS ablated JOIN means AS whole USING (section) WHERE whole.technique = 'none')
SELECT technique AS "without",
       max(cell) FILTER (WHERE section = 'overlapping') AS overlapping,
       max(cell) FILTER (WHERE section = 'geometric') AS geometric,
       max(cell) FILTER (WHERE section = 'k-mst') AS "k-MST",
       max(cell) FILTER (WHERE section = 'hierarchy') AS hierarchy,
       max(cell) FILTER (WHERE section = 'cascade') AS "cascade",
       max(cell) FILTER (WHERE section = 'e13') AS e13,
       max(cell) FILTER (WHERE section = 'pace') AS "PACE 3, 154",
       max(cell) FILTER (WHERE section = 'many-groups') AS many_groups
FROM cells GROUP BY technique ORDER BY technique <> 'none', technique;
