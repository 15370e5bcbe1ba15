/* Tables of texts, with what the reader must make of each. */
#pragma once

#include "engine/read/read.h"

enum { MOST_EXPECTED_DIAGNOSTICS = 6 };

typedef struct {
    DiagnosticKind kind;
    size_t line; /* 0 ends the list */
    size_t column;
} ExpectedDiagnostic;

typedef struct {
    const char *text;
    /* As rules_string gives them; NULL for a text that must be refused. */
    const char *rules;
    /* All of them, in order. */
    ExpectedDiagnostic diagnostics[MOST_EXPECTED_DIAGNOSTICS];
    ReadOptions options;
} ReadingCase;

/* "S: a S ¦ ε  A: b". A terminal that holds a space is in quotes; a start symbol that is not
 * the first comes last, after "start". */
const char *rules_string(Arena *arena, const Grammar *grammar);

void check_readings(Arena *arena, const ReadingCase *cases, size_t count);

/* For an array of cases, in a test that has an arena. */
#define CHECK_READINGS(cases) check_readings(*state, cases, COUNT_OF(cases))
