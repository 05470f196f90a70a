SELECT DISTINCT reference, reference_kind = 'optimum' AS is_optimum, name
FROM instances JOIN instance_references ON instances.id = instance_id
WHERE family IS NOT NULL AND reference > 0
  AND id IN (SELECT instance_id FROM roundings WHERE algorithm = 'gs' AND is_usual AND is_constructed
             UNION SELECT instance_id FROM typical WHERE (shaped_family, n, max_group_size) IN design)
ORDER BY name
