/* What a generated parser says, in its comments and its messages, whatever language it is in. */
#pragma once

#include "report/generate/code.h"

typedef enum {
    REMARK_TOKENS,
    REMARK_LOOKAHEAD,
    REMARK_PYTHON_LOOKAHEAD,
    REMARK_SCAN,
    REMARK_MAX_DEPTH,
    REMARK_MAX_INDENT,
    REMARK_ADD_NODE,
    REMARK_CONSUME,
    REMARK_FUNCTIONS,
    REMARK_DEAD_ENDS,
    REMARK_HOLDER,
} Remark;

typedef enum { SECTION_SCANNER, SECTION_TREE, SECTION_PARSER } Section;

/* The comment that opens the file. `command` builds and runs it. */
void write_introduction(Code *code, const char *command);
void write_section(Code *code, Section section);
void write_remark(Code *code, Remark remark);

const char *end_of_input_phrase(void);
/* A message whose {0} is the token's position, {1} what was expected and {2} what was found. */
const char *syntax_error_message(void);
/* {0} is the token's position, and {1} the greatest depth. */
const char *too_deep_message(void);
/* "(, id or the end of the input" */
const char *expectation(const Code *code, Bitset terminals);
