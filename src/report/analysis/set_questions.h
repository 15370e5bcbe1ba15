/* The sets, as questions of a worksheet. */
#pragma once

#include "engine/analyse/analysis.h"
#include "report/model/worksheet.h"

void ask_for_first_and_follow(Worksheet *sheet, const Analysis *analysis);
void ask_for_lookahead(Worksheet *sheet, const Analysis *analysis);
