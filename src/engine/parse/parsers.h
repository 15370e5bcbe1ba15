/* The three parsers, as parse() calls them. Each records its steps and sets the trace's outcome.
 * All but the table parser need a whole input. */
#pragma once

#include "engine/methods/top_down/recorder.h"
#include "engine/parse/parse.h"

void run_table_parser(Recorder *recorder, ParseOptions options, Budget *budget);
void run_backtracking_parser(Recorder *recorder, ParseOptions options, Budget *budget);
void run_earley_parser(Recorder *recorder, ParseOptions options, Budget *budget);

/* Has Earley's parser tell whether the input is in the language, for a parser that could not. */
void check_membership(Recorder *recorder, Budget *budget);
