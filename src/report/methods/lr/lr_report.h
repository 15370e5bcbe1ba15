/* The rows of the four LR methods. */
#pragma once

#include "engine/methods/lr/automaton.h"
#include "report/parse/method_report.h"

extern const MethodReport LR_REPORTS[LR_KIND_COUNT];
