.PHONY: deb test-install

deb: all ## build the Debian package, in the build folder
	@scripts/setup.sh deb
	cd "$(BUILD)" && cpack

test-install: deb ## install from the package and from a clone, use both, and remove them
	@scripts/setup.sh figures test
	BUILD_DIR="$(BUILD)" JOBS=$(JOBS) bash tests/install/installed.sh
