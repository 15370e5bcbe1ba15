/* What a batch command receives, and how it writes its result; load.h reads its grammars.
 * By the time it runs, its options and its number of arguments have been checked. */
#pragma once

#include "cli/options.h"
#include "engine/base/budget.h"
#include "engine/parse/method.h"
#include "report/format/format.h"
#include "report/format/json.h"
#include "report/model/say.h"

typedef enum {
    STATUS_OK = 0,
    STATUS_NO = 1,        /* does not fit, rejected, different */
    STATUS_FAILED = 2,    /* bad usage, unreadable or refused input, a failed write */
    STATUS_UNDECIDED = 3, /* a conflict that cannot be settled, or a search limit */
} Status;

typedef struct {
    /* A path, - for standard input, or the name of a bundled example. */
    const char *name;
    bool is_example;
} GrammarArgument;

typedef struct Output Output;

typedef struct {
    Arena *arena; /* lasts for the whole run */
    ARRAY(GrammarArgument) grammars;
    const char *input; /* the INPUT argument, or NULL */
    /* For each option, the values given, in order; "" for one that takes no value. */
    StringList values[OPTION_TOTAL];
    Format format;
    const Method *default_method;
    Output *output;
} Invocation;

/* Options. Where one is given twice, the last counts. */

bool has_option(const Invocation *invocation, OptionId id);
/* NULL if it was not given. */
const char *option_value(const Invocation *invocation, OptionId id);
bool option_is(const Invocation *invocation, OptionId id, const char *value);
size_t option_number(const Invocation *invocation, OptionId id, size_t otherwise);
/* The value's place among the option's choices; 0, the first choice, if it was not given. */
size_t option_choice(const Invocation *invocation, OptionId id);
/* What --method or --parser says, or else the command's default. */
const Method *chosen_method(const Invocation *invocation);
/* DEFAULT_WORK, or what --work says. A search that spends it shows its progress on a terminal, and
 * stops on Ctrl-C and before --memory is used up; the command need not say why (limits.h). */
Budget work_budget(const Invocation *invocation);

/* Results, to standard output or to the file of -o. A write that fails is reported and ends the
 * run with STATUS_FAILED, so commands need not check. */

/* In the chosen format, which is not JSON. Text may come as several documents; the other formats
 * take one in a run. */
void emit_document(const Invocation *invocation, const Document *document);
/* An object, as one line. The caller writes its fields and calls stream_end. */
JsonStream *begin_json(const Invocation *invocation);
/* The same for an object that is already whole. Takes over the reference. */
void emit_json(const Invocation *invocation, json_t *json);
/* As it is, for a grammar or a program that another tool reads; on a terminal, control
 * characters are spelt out. */
void emit_string(const Invocation *invocation, const char *string);

/* Messages, to standard error. */

/* Writes "llscope: error: MESSAGE" and returns STATUS_FAILED. */
Status fail(const Invocation *invocation, Text message);
#define FAIL(invocation, ...) fail(invocation, SAY((invocation)->arena, __VA_ARGS__))
/* The same, adding the known name that `name` is nearly, or else the known names if they are few.
 */
Status fail_on_unknown(const Invocation *invocation, Text message, const char *name,
                       StringList known);
/* The same for a symbol. In the pattern {0} is the name. */
void fail_on_symbol(const Invocation *invocation, const char *pattern, const char *name,
                    SymbolList symbols);
/* Each on a line of its own, unwrapped. */
void print_messages(const Invocation *invocation, TextList lines);
/* As text, wrapped to the terminal. */
void print_document(const Invocation *invocation, const Document *document);

/* Where results and messages go, and how they look there. */

Output *create_output(Arena *arena);
/* Writes the file of -o. A run that emitted nothing leaves that file as it was. */
void finish_output(const Invocation *invocation);
/* As text on standard output, whatever --format and -o say. */
void print_lines(const Invocation *invocation, TextList lines);
/* From --ascii, --empty and the locale. */
Spelling chosen_spelling(const Invocation *invocation);
/* From --color, NO_COLOR and TERM. */
bool wants_colour(const Invocation *invocation, bool is_terminal);

/* The commands, each in its file of commands/. */

Status run_check(const Invocation *invocation);
Status run_classify(const Invocation *invocation);
Status run_compare(const Invocation *invocation);
Status run_examples(const Invocation *invocation);
Status run_exercise(const Invocation *invocation);
Status run_generate(const Invocation *invocation);
Status run_grammar(const Invocation *invocation);
Status run_parse(const Invocation *invocation);
Status run_report(const Invocation *invocation);
Status run_rewrite(const Invocation *invocation);
Status run_sentences(const Invocation *invocation);
Status run_sets(const Invocation *invocation);
Status run_states(const Invocation *invocation);
Status run_table(const Invocation *invocation);
Status run_visualizer(const Invocation *invocation);
