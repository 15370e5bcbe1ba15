/* LL(1) on a worksheet. */
#pragma once

#include "report/parse/method_report.h"

void ask_for_ll1_table(Worksheet *sheet, const Parser *parser);
