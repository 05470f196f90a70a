/* Measures how much the embeddings stretch distances. */
#ifndef CS_PAPER_EMBEDDING_STRETCH_H
#define CS_PAPER_EMBEDDING_STRETCH_H

#include "model/measurements.h"
#include "model/run.h"

/* Draws run->options->measure embeddings. Logs nothing if the deadline comes first, or if all
 * embedded vertices are at distance 0. */
void cs_measure_stretch(const cs_problem *graph, const cs_run *run, cs_measurements *log);

#endif
