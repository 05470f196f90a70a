.PHONY: deb static test-install test-static test-macos

deb: all ## build the Debian package, in the build folder
	@scripts/setup.sh deb
	cd "$(BUILD)" && cpack

# The linker warns of dlopen and getpwnam_r, which the libraries hold and the program never reaches.
static: all ## build build/covsteiner-static, one file to copy to another Linux computer
	@scripts/setup.sh static
	@cmake "$(BUILD)" --log-level=WARNING >/dev/null
	@echo "Building $(COVSTEINER)-static" >&2
	@log=$$(cmake --build "$(BUILD)" --target covsteiner_static 2>&1) || { echo "$$log" >&2; exit 1; }

test-static: static ## use that file in an otherwise empty chroot; needs root, through sudo
	@scripts/setup.sh test
	$(if $(filter 0,$(shell id -u)),,sudo) env BUILD_DIR="$(BUILD)" bash tests/install/static.sh

test-install: deb ## install from the package and from a clone, use both, and remove them
	@scripts/setup.sh figures test
	BUILD_DIR="$(BUILD)" JOBS=$(JOBS) bash tests/install/installed.sh

test-macos: ## compile every source for macOS, with zig (set ZIG if it is not on PATH)
	@scripts/setup.sh build
	scripts/macos.sh
