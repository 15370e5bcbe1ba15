/* CYK on a worksheet. */
#pragma once

#include "report/parse/method_report.h"

void ask_for_normal_form(Worksheet *sheet, const Parser *parser);
void ask_for_triangle(Worksheet *sheet, const Parse *parse);
