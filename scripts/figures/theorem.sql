-- Approximation ratio against log N·log k
-- The same runs against the theorem's own bound on trees, O(log N·log k). On general graphs the
-- bound has a further factor of log n. Since N can vary with the seed, log N is rounded to a whole
-- number.
INSERT INTO points (panel, series, x, y, divided_by)
SELECT panel, shaped_family, round(log_size) * log_groups, rounded_ratio, divided_by FROM gs_ratios;

SELECT * FROM spreads;
