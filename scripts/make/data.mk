DATA ?= data
SETS ?=
MIRROR ?= https://github.com

.PHONY: fetch-data

fetch-data: ## download the public instances into DATA, and check them; SETS=NAME picks some
	@scripts/setup.sh fetch
	@scripts/public/fetch.sh bench/data/public "$(MIRROR)" "$(DATA)" $(SETS)
