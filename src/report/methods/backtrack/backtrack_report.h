/* The backtracking parser in words. */
#pragma once

#include "report/parse/method_report.h"

extern const MethodReport BACKTRACK_REPORT;
