-- Approximation ratio against log k·log K
-- The unpolished cost of gs, by family: the mean over the runs at each point, with a bar from the
-- least to the most. Each logarithm has 1 added, so that k = 1 and K = 1 have a place. The lower
-- panel has the families that are built to be hard.
INSERT INTO points (panel, series, x, y, divided_by)
SELECT panel, shaped_family, log_groups * log_requirement, rounded_ratio, divided_by FROM gs_ratios;

SELECT * FROM spreads;
