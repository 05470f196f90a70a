CERTIFY = DATA="$(DATA)" scripts/certify/certify.sh "$(COVSTEINER)" $(JOBS)

.PHONY: certify bench-certificates

certify: all ## write and check certificates for the library and the denominators of ratio.png (5 minutes)
	@test -e results/results.db || "$(COVSTEINER)" run $(SUITES) --db results/results.db --jobs $(JOBS)
	@$(CERTIFY) certify

bench-certificates: all ## measure certificates, and take the library's into its index (8 minutes)
	@$(CERTIFY) bench
