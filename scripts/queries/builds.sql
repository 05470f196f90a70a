-- Builds and machines
-- Where the runs come from. Only the runs of a build in use are in the tables and figures.
SELECT substr(hash, 1, 12) AS build, iif(in_use, 'yes', 'no') AS in_use, count(*) AS runs, version,
       substr(git_commit, 1, 12) || substr(git_commit, 41) AS git_commit, glpk_version, hostname,
       cpu, compiler
FROM runs JOIN builds ON builds.id = build_id JOIN machines ON machines.id = machine_id
GROUP BY build_id, machine_id
ORDER BY build_id, hostname;
