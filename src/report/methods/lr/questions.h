/* The LR methods on a worksheet. */
#pragma once

#include "report/parse/method_report.h"

/* Neither the room for the states nor the rows of the table tell how many states there are. */
void ask_for_lr_table(Worksheet *sheet, const Parser *parser);
