/* Writing lines of a program, and what differs between the languages that it can be in. */
#pragma once

#include "engine/base/string_builder.h"
#include "engine/methods/ll1/table.h"
#include "report/generate/generate.h"
#include "report/generate/names.h"
#include "report/model/say.h"

enum {
    CODE_WIDTH = 80,
    INDENT_WIDTH = 4,
    /* Of the generated parser's tree. It leaves room to spare on a stack of 1 MiB in C. */
    MAX_GENERATED_DEPTH = 10000,
    /* Deeper nodes are printed with their depth, or the output would grow as its square. */
    MAX_GENERATED_INDENT = 40,
};

typedef struct TargetSyntax TargetSyntax;

typedef struct {
    /* For temporaries; each function has its own. Lines are copied to `parser_arena`. */
    Arena *arena;
    Arena *parser_arena;
    const Analysis *analysis;
    const Ll1Table *table;
    const TargetSyntax *syntax;
    Spelling spelling;
    Budget *budget;
    GeneratedNames names;
    const Text *tokens; /* by terminal: how the code refers to it */
    GeneratedParser *parser;
    size_t indent; /* in levels */
} CodeWriter;

/* How items are joined, on one line or, if they do not fit, on several. */
typedef struct {
    const char *opening;
    const char *separator;
    const char *closing;
    const char *long_opening;
    const char *line_end;
    const char *line_start;
    const char *long_closing;
} ListStyle;

/* The strings are patterns for SAY, and write nothing if they are empty. */
struct TargetSyntax {
    const char *comment;
    /* For a character that cannot stand in a string literal as it is. */
    void (*append_escape)(StringBuilder *literal, const char *bytes, size_t length,
                          int32_t codepoint);
    const char *(*token)(const CodeWriter *code, const Symbol *terminal);
    /* All that stands above the nonterminals' functions, and all that stands below them. */
    void (*write_opening)(CodeWriter *code);
    void (*write_main)(CodeWriter *code);

    size_t lines_between_functions;
    const char *function_head; /* the function */
    const char *new_node;      /* the label */
    const char *choice;
    size_t case_indent;
    ListStyle labels;
    const char *call;    /* the function */
    const char *consume; /* the token */
    const char *leaf;    /* the parent and the label */
    const char *case_end;
    const char *otherwise;
    const char *error; /* what was expected */
    const char *block_end;
};

extern const TargetSyntax C_SYNTAX;
extern const TargetSyntax PYTHON_SYNTAX;

/* The index that the next line will have. */
size_t next_line(const CodeWriter *code);
/* These write at the current indentation, and do nothing once the budget has run out. */
void write_line(CodeWriter *code, Text text);
void write_blank_lines(CodeWriter *code, size_t count);
/* Each line of a string, or of a pattern, in turn. */
void write_code(CodeWriter *code, const char *lines);
void write_pattern(CodeWriter *code, const char *pattern, const Text *arguments, size_t count);
void write_list(CodeWriter *code, TextList items, const ListStyle *style);
/* Wrapped. Anything may be in the text. */
void write_comment(CodeWriter *code, Text text);
/* A comment at the end of the last line, or below it if there is no room. */
void annotate_line(CodeWriter *code, Text text);

#define WRITE(code, pattern, ...)                                                                  \
    write_pattern(code, pattern, (const Text[]){AS_TEXTS((code)->arena, __VA_ARGS__)},             \
                  SEVENTH(__VA_ARGS__, 6, 5, 4, 3, 2, 1, ))

/* In double quotes, with whatever escapes it needs. */
const char *string_literal(const CodeWriter *code, const char *string);
Text function_text(const CodeWriter *code, const Symbol *nonterminal);

/* From wording.c: what a generated parser says, whatever language it is in. */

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
} CodeRemark;

/* The comment that opens the file. `command` builds and runs it. */
void write_introduction(CodeWriter *code, const char *command);
void write_section(CodeWriter *code, const char *name);
void write_remark(CodeWriter *code, CodeRemark remark);

const char *end_of_input_phrase(void);
/* A message whose {0} is the token's position, {1} what was expected and {2} what was found. */
const char *syntax_error_message(void);
/* {0} is the token's position, and {1} the greatest depth. */
const char *too_deep_message(void);
/* "(, id or the end of the input" */
const char *expectation(const CodeWriter *code, Bitset terminals);
