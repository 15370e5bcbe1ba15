/* A method is a way of parsing. Each is a row of the table in engine/methods/methods.c, and nothing
 * outside its family's folder asks which one is running. */
#pragma once

#include "engine/base/budget.h"
#include "engine/parse/parse.h"

typedef enum { FIT_UNDECIDED, FIT_YES, FIT_NO } Fit;

/* What a method built from a grammar. It is immutable, and borrows the analysis. */
struct Parser {
    const Method *method;
    const Analysis *analysis;
    /* Whether the grammar suits the method. */
    Fit fit;
    /* The method cannot take such a grammar at all, so there is nothing to show or to parse with.
     */
    bool is_refused;
    size_t conflict_count;
    /* In the type of the method's family; NULL if the method needs none. */
    const void *table;
};

struct Method {
    const char *name; /* as --method takes it */
    bool can_recover;
    /* It takes each mid-rule action for an empty rule: see grammar_with_action_rules. */
    bool has_action_rules;
    /* It needs no whole Input, so an input of any length takes little memory. */
    bool scans_as_it_goes;
    /* Each fills in the rest of its second argument. A parse with errors needs no outcome. */
    void (*build)(Arena *arena, Parser *parser, Budget *budget);
    void (*parse)(Arena *arena, Parse *parse, ParseOptions options, Budget *budget);
    StepFacts (*step_facts)(const Parse *parse, size_t step);
    /* The tree before a step's action. */
    ParseTree (*tree_at_step)(Arena *arena, const Parse *parse, size_t step);
    /* The last step that the tree of `step` grows into without shrinking. Up to there, the tree of
     * a step is the root of that later tree, and the children of its first `nodes_done` nodes. */
    size_t (*fullest_step)(const Parse *parse, size_t step);
    /* Only for a method that finds all trees. Different indexes below the parse's `tree_count` give
     * different trees. Empty if the budget runs out. */
    ParseTree (*nth_tree)(Arena *arena, const Parse *parse, uint64_t index, Budget *budget);
};

static inline bool is_built(const Parser *parser) {
    return parser->fit != FIT_UNDECIDED && !parser->is_refused;
}

/* The grammar as the method sees it; most often the same one. */
const Grammar *grammar_for_method(Arena *arena, const Method *method, const Grammar *grammar);
/* The analysis should be of that grammar. */
const Parser *build_parser(Arena *arena, const Method *method, const Analysis *analysis,
                           Budget *budget);

/* These need a recorded parse. */
StepFacts step_facts(const Parse *parse, size_t step);
/* Of the last step that was recorded. */
StepEffect final_effect(const Parse *parse);
ParseTree final_tree(Arena *arena, const Parse *parse);
