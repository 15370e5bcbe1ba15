/* Earley's parser and its chart in words. */
#pragma once

#include "engine/methods/earley/earley_method.h"
#include "report/parse/method_report.h"

extern const MethodReport EARLEY_REPORT;

/* How the item came to be: "predict", "scan id", "complete T". */
Text chart_origin_text(Arena *arena, ChartItem item);
