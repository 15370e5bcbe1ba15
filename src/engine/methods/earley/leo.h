/* Leo's improvement, which keeps Earley's parser linear on right recursion. */
#pragma once

#include "engine/methods/earley/chart.h"

/* The prediction that completing this one comes down to; itself if nothing can be skipped. Its set
 * must be finished. */
uint32_t chain_top(Chart *chart, uint32_t prediction);
/* Puts into the forest what the chart's shortcuts skipped, as far as the trees of the input use it;
 * or, if that is no sentence, the unfinished items. */
void restore_chains(Chart *chart, bool is_sentence, Budget *budget);
