/* Three processes, one after another: the first writes the instance to a file, the second is the
 * command, and the third checks its answer. So the command's time and memory are its own alone. */
#include "run/runner/external.h"

#include "internal.h"
#include "run/runner/solver_call.h"
#include "run/runner/steps.h"

/* Room for comments, and for a solution with every vertex. */
enum { OUTPUT_BYTES = 16 << 20, OUTPUT_BYTES_PER_VERTEX = 32 };

/* No solution could show that an instance is infeasible, so that is found out here. */
static void write_instance(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                           cs_job_report *report) {
    (void)report;
    cs_arena *const scratch = cs_arena_new(arena);
    cs_feasible_components(scratch, instance);
    cs_arena_free(scratch);
    cs_write_solver_input(arena, instance, step->data);
}

static void check_answer(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                         cs_job_report *report) {
    const cs_buffer *const output = step->data;
    report->outcome = cs_outcome_of_solution(
        arena, instance, cs_checked_answer(arena, instance, output->items, output->size));
}

/* As in PACE, a solver may answer SIGTERM with its best tree, and need not then exit with 0. */
static void judge(cs_arena *arena, const cs_supervisor *supervisor, const cs_job *ours,
                  const cs_ending *ending, cs_job_report *report) {
    const bool stopped = ending->excess == CS_EXCESS_TIME && !ending->killed;
    const bool finished = ending->excess == CS_EXCESS_NONE && ending->status == 0;
    if (!finished && !(stopped && ending->output.size > 0)) {
        return;
    }
    const cs_job_report checked =
        cs_do_step(arena, supervisor, &(cs_step){ours, check_answer, &ending->output});
    report->fault = checked.fault;
    if (checked.outcome.solution != NULL || ending->status == 0) {
        report->outcome = checked.outcome;
        report->outcome.stopped = stopped;
        report->outcome.seconds = ending->seconds;
        report->outcome.peak_memory = ending->peak_memory;
    }
}

cs_job_report cs_run_external(cs_arena *arena, const cs_supervisor *supervisor, const cs_job *job) {
    const char *const path = cs_solver_input_path(arena);
    /* Writing and checking are no part of the solver's time, however little it has. */
    cs_job ours = *job;
    ours.time_limit += CS_PREPARING_SECONDS;
    cs_job_report report = cs_do_step(arena, supervisor, &(cs_step){&ours, write_instance, path});
    if (report.outcome.status != CS_STATUS_FEASIBLE) {
        return report;
    }
    const cs_program solver = {job->directory, path,
                               cs_solver_arguments(arena, cs_command_from_json(arena, job->options),
                                                   cs_parameters_from_json(arena, job->options),
                                                   path, job->seed, job->time_limit)};
    const size_t vertices = (size_t)report.instance.summary.vertex_count;
    const cs_ending ending = cs_supervise(
        arena, supervisor,
        &(cs_process){cs_execute, &solver, job->time_limit, .prepares = false, job->memory_limit,
                      OUTPUT_BYTES + OUTPUT_BYTES_PER_VERTEX * vertices});
    report.outcome = cs_outcome_of_ending(arena, job, &ending, "the solver");
    ours.wants_content = false;
    judge(arena, supervisor, &ours, &ending, &report);
    return report;
}
