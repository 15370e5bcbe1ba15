/* The LL(1) method's row. */
#pragma once

#include "report/parse/method_report.h"

extern const MethodReport LL1_REPORT;
extern const TableReport LL1_TABLE_REPORT;
