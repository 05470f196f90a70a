-- exact for 2 s, with one technique off
-- A cell gives the instances proved, and the time of all runs.
WITH cells AS (
    SELECT technique, set_name, printf('%d/%d, %.1f s', sum(is_proved), count(*), total(seconds)) AS cell
    FROM timed WHERE suite = 'ablation' GROUP BY technique, set_name)
SELECT technique AS "without",
       max(cell) FILTER (WHERE set_name = 'pace2018-track1') AS "PACE 1",
       max(cell) FILTER (WHERE set_name = 'pace2018-track2') AS "PACE 2",
       max(cell) FILTER (WHERE set_name = 'steinlib-e') AS "SteinLib E",
       max(cell) FILTER (WHERE set_name = 'wrp4') AS wrp4,
       max(cell) FILTER (WHERE set_name = 'generated') AS generated
FROM cells GROUP BY technique ORDER BY technique <> 'none', technique;
