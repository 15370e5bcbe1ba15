/* How a method is put into words. Each has a row in report/methods/methods.c. */
#pragma once

#include "engine/parse/method.h"
#include "report/format/json.h"
#include "report/grammar/located.h"
#include "report/model/worksheet.h"
#include "report/rewrite/command_text.h"

typedef enum { STACK_TOP_LEFT, STACK_TOP_RIGHT } StackSide;

typedef struct {
    /* Rule numbers in the cells, in place of right sides. */
    bool numbers;
    /* Mark the empty cells at which error recovery pops the nonterminal. */
    bool synch;
} TableStyle;

typedef struct {
    /* If not NULL, a compiler's diagnostic stands in place of each heading. Its range is unused. */
    const Place *file;
    size_t level;
    /* A fix is given as a command on this grammar; or else, for the screen, as a key to press. */
    bool suggests_commands;
    GrammarWords grammar_words;
} ProblemStyle;

/* What is wrong with a grammar, with its conflicts grouped by cause. */
typedef struct {
    const Parser *parser;
    size_t count;
    const void *items; /* in the type of the method's family */
} Problems;

typedef struct {
    Text line;
    bool is_warning;        /* the grammar can fit the method in spite of it */
    Subject subject;        /* its first conflict, or else a rule at fault */
    const Production *rule; /* to point at in the source; or NULL */
} ProblemSummary;

typedef struct MethodReport MethodReport;

/* What a method says of its table. */
typedef struct {
    const MethodReport *owner;
    /* Untranslated: its heading in a handout, if that is not "The parsing table". */
    const char *title;
    /* It never has problems, so it needs no functions for them but `find_problems`; and that a
     * grammar fits says nothing about its ambiguity. */
    bool suits_every_grammar;
    bool cites_rules_by_number; /* whatever the style */
    /* The nearest reason, which fits two lines on a course grammar. It is cheap enough for every
     * move of the cursor. Empty for SUBJECT_NONE. */
    Text (*brief_reason)(Arena *arena, const Parser *parser, Subject subject);
    /* The whole explanation, for the screen, starting with a heading of level 2. */
    void (*add_explanation)(Document *document, const Parser *parser, Subject subject,
                            Budget *budget);
    /* These two run no search. */
    Problems (*find_problems)(Arena *arena, const Parser *parser);
    ProblemSummary (*summarise_problem)(Arena *arena, Problems problems, size_t index);
    /* The problem that a conflict belongs to; NONE if the subject is no conflict. */
    size_t (*problem_of)(Problems problems, Subject subject);
    /* Explains `count` of them in full, from `first` on. When the budget runs low the rest get a
     * line each, and at last only a count. */
    void (*add_problems)(Document *document, Problems problems, size_t first, size_t count,
                         ProblemStyle style, Budget *budget);
    /* The table, without a heading, and what is needed to read it. */
    void (*add_table)(Document *document, const Parser *parser, TableStyle style);
    void (*stream_table)(JsonStream *stream, const Parser *parser, TableStyle style);
    /* Optional: the sets that the table is made from, in place of FIRST and FOLLOW. */
    void (*add_own_sets)(Document *document, const Parser *parser);
    /* Only for a method with an automaton: its states, without a heading, and drawn too if they are
     * few; and the drawing alone, however many they are. */
    void (*add_states)(Document *document, const Parser *parser);
    void (*add_automaton)(Document *document, const Parser *parser);
    void (*stream_states)(JsonStream *stream, const Parser *parser);
    /* For a handout, under headings of level 2: the work that leads to the table. */
    void (*add_construction)(Document *document, const Parser *parser, Budget *budget);
    /* For a worksheet: the questions on that work, and on the table. */
    void (*ask_for_table)(Worksheet *sheet, const Parser *parser);
    /* Optional, for a grammar that does not fit: an attempt to mend it. Returns the parser of the
     * grammar that was reached, or else the one given. */
    const Parser *(*add_repair)(Document *document, const Parser *parser, TableStyle style,
                                Budget *budget);
    /* Optional: searches from the conflicts for a sentence with two trees. Failing proves nothing.
     */
    bool (*find_ambiguous_sentence)(Arena *arena, const Parser *parser, Budget *budget,
                                    SymbolList *sentence);
    /* Optional: steps of one kind that were tried on a conflict and leave this table with fewer, or
     * NULL. A table without it is mended by the route to LL(1). */
    const Rewriting *(*find_fix)(Arena *arena, const Parser *parser, Subject conflict,
                                 Budget *budget);
} TableReport;

/* The parts of how a parse ended. What a method leaves empty gets the words that all share. */
typedef struct {
    Text effort; /* "17 steps" */
    Text headline;
    Text cause;
    Text remark;
} OutcomeWords;

struct MethodReport {
    const Method *method;
    /* Untranslated: what the screen calls it, and what completes "the grammar is". */
    const char *title;
    const char *class_name;
    /* Its own; or, if it needs none, the one that is shown beside it. */
    const TableReport *table;

    /* "✓ LL(1)" or "✗ 3 conflicts"; and a sentence on that, which may search. */
    Text (*verdict)(Arena *arena, const Parser *parser);
    Text (*verdict_reason)(Arena *arena, const Parser *parser, Budget *budget);
    /* Optional: its own fields of `check`. The parser is NULL if the file could not be read. */
    void (*stream_check)(JsonStream *stream, const Parser *parser, Budget *budget);

    /* For a method without a stack: its own table of steps, in place of the next two. */
    void (*add_steps)(Document *document, const Parse *parse);
    /* Its trace shows a sentential form and a pointer, not a stack and the input that is left. */
    bool shows_form;
    /* Its steps are a rightmost derivation in reverse, not a leftmost one. */
    bool is_bottom_up;
    /* That stack or form. It shows at most `most` symbols, at a cost that the input does not raise.
     */
    Text (*state_text)(Arena *arena, const Parse *parse, size_t step, StackSide side, size_t most);
    /* "T' → * F T'", "match id", "skip )" */
    Text (*action_text)(Arena *arena, const Parse *parse, size_t step);
    /* What the step did and why, in a sentence or two. They are in the past tense, since the screen
     * shows the state after the step. step_reasons adds errors' places and outcomes. */
    TextList (*step_reasons)(Arena *arena, const Parse *parse, size_t step);
    /* For a method that has conventions: a note under the trace, on a step of BASIS_CONVENTION. */
    Text (*convention_text)(Arena *arena, const Parse *parse, size_t step);
    void (*word_outcome)(Arena *arena, const Parse *parse, OutcomeWords *words);
    /* Optional: a last remark on a finished parse. It may parse the input again. */
    Text (*afterword)(Arena *arena, const Parse *parse);
    /* For a method that converts the grammar: what to know before any view of a parse; and the tree
     * of an accepted input in both grammars. */
    void (*add_preface)(Document *document, const Parse *parse);
    void (*add_trees)(Document *document, const Parse *parse);

    /* In JSON: the value of "parser", its own fields of the outcome, and the fields of a step. */
    const char *parser_name;
    void (*stream_outcome)(JsonStream *stream, const Parse *parse);
    void (*stream_step)(JsonStream *stream, const Parse *parse, size_t step);

    /* Only for a method that fills a chart. The title is untranslated. */
    const char *chart_title;
    /* The chart is its work, so it is shown unasked, in place of the steps, and is in the outcome's
     * JSON: it has no `stream_chart`. */
    bool leads_with_chart;
    void (*add_chart)(Document *document, const Parse *parse);
    /* For a worksheet, in place of the question on its steps. */
    void (*ask_for_chart)(Worksheet *sheet, const Parse *parse);
    void (*stream_chart)(JsonStream *stream, const Parse *parse);
};

static inline bool has_own_table(const MethodReport *report) {
    return report->table->owner == report;
}
