-- exact for 8 s, with one technique of branch and cut off
-- A cell gives the time of the proof, or the gap.
WITH cells AS (
    SELECT technique, iif(section = 'ladder', instance, section) AS name,
           iif(is_proved, printf('%.1f s', seconds), printf('%.1f%%', proved_gap)) AS cell
    FROM timed WHERE suite = 'cuts-ablation')
SELECT technique AS "without",
       max(cell) FILTER (WHERE name = 'ladder02') AS ladder02,
       max(cell) FILTER (WHERE name = 'ladder04') AS ladder04,
       max(cell) FILTER (WHERE name = 'ladder08') AS ladder08,
       max(cell) FILTER (WHERE name = 'ladder11') AS ladder11,
       max(cell) FILTER (WHERE name = 'overlapping') AS overlapping,
       max(cell) FILTER (WHERE name = 'domino') AS domino
FROM cells GROUP BY technique ORDER BY technique <> 'none', technique;
