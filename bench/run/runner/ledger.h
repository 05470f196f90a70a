/* The runner's dealings with its database, which other runners may be using too. */
#ifndef CS_RUN_RUNNER_LEDGER_H
#define CS_RUN_RUNNER_LEDGER_H

#include "run/runner/job.h"
#include "run/suite/tasks.h"

typedef struct cs_ledger {
    cs_database *database;
    cs_resumption resumption;
    cs_provenance provenance;
    int claims; /* the descriptor that holds them */
} cs_ledger;

/* Opens the database until the arena is freed, and enters what the plan's suites ask for. */
cs_ledger *cs_ledger_open(cs_arena *arena, const char *path, const cs_plan *plan,
                          cs_resumption resumption);

typedef enum cs_claim { CS_CLAIM_OURS, CS_CLAIM_TAKEN, CS_CLAIM_DONE } cs_claim;

/* A task that is ours stays so until it is entered, or this process ends in whatever way. */
cs_claim cs_ledger_claim(const cs_ledger *ledger, const cs_task *task);

/* Stores the report as one transaction. */
void cs_ledger_enter(const cs_ledger *ledger, const cs_task *task, const cs_job_report *report);

#endif
