/* All that bench/ and generators/ may use of the solver beyond covsteiner.h. It is not installed,
 * and promises nothing from one release to the next. */
#ifndef CS_INTERNAL_H
#define CS_INTERNAL_H

/* Memory, failure, time, numbers, and tables of settings. */
#include "base/arena.h"
#include "base/deadline.h"
#include "base/disjoint_sets.h"
#include "base/error.h"
#include "base/number.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/setting.h"
#include "base/sort.h"
#include "base/spelling.h"
#include "base/thread.h"

/* Instances and options, as structs. */
#include "model/components.h"
#include "model/instance.h"
#include "model/limits.h"
#include "model/options.h"
#include "model/techniques.h"

/* Reading under the caller's arena; the scanners, which also read suites and published values. */
#include "io/fields.h"
#include "io/io.h"
#include "io/source.h"
#include "io/table.h"
#include "io/values.h"

/* What the help, the log and the drawings name. */
#include "driver/algorithms/algorithm.h"
#include "lp/glpk/version.h"
#include "paper/cases.h"
#include "paper/chip/board.h"
#include "paper/constants.h"

#endif
