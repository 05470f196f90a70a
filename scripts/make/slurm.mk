.PHONY: test-slurm

test-slurm: all ## submit suites to a private Slurm on this computer; needs root, through sudo
	@scripts/setup.sh figures test slurm
	$(if $(filter 0,$(shell id -u)),,sudo) env BUILD_DIR="$(BUILD)" \
	    tests/slurm/private_cluster.sh bash tests/slurm/submit.sh
