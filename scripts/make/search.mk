SEEDS ?= 11

.PHONY: bench-search
bench-search: all ## how much search finds in a minute, for docs/search.md (5 minutes a seed)
	@scripts/speed/search.sh "$(COVSTEINER)" docs/search.md $(SEEDS)
