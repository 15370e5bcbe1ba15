/* The questions that any method can be asked. What is its own comes from its row. */
#pragma once

#include "report/parse/method_report.h"

/* The title, a line for the student's name, the numbered rules and the input, which may be NULL. */
void open_worksheet(Worksheet *sheet, Text title, const Grammar *grammar, const Source *input);

/* The work that leads to the method's table, the table, and whether the grammar fits. */
void ask_for_table_and_verdict(Worksheet *sheet, const Parser *parser, Budget *budget);
/* The key's part of a question on whether the grammar fits: the verdict, and each problem. */
void add_verdict_and_problems(Document *document, const Parser *parser, Budget *budget);
void ask_for_steps(Worksheet *sheet, const Parser *parser, const Source *input, Budget *budget);
/* A key needs an input that is in the language. */
void ask_for_tree(Worksheet *sheet, const Analysis *analysis, const Source *input, Budget *budget);
