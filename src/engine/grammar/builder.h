/* The only way to make a Grammar. Everything given to a builder is copied into its arena. */
#pragma once

#include "engine/grammar/grammar.h"

typedef struct GrammarBuilder GrammarBuilder;

GrammarBuilder *builder_create(Arena *arena);

/* These intern a symbol. One that no rule or pattern mentions is left out of the grammar.
 * A symbol's index, rules and uses are not to be read before builder_finish. */
const Symbol *builder_terminal(GrammarBuilder *builder, const char *text);
const Symbol *builder_nonterminal(GrammarBuilder *builder, const char *text);
const Symbol *builder_helper(GrammarBuilder *builder, const char *text);
const Symbol *builder_action(GrammarBuilder *builder, const char *text);
/* This builder's twin of another grammar's symbol. */
const Symbol *builder_import(GrammarBuilder *builder, const Symbol *symbol);

/* The symbols must be this builder's. The caller may set the result's range, precedence and
 * actions. */
Production *builder_add_rule(GrammarBuilder *builder, const Symbol *lhs, SymbolList rhs);
void builder_add_pattern(GrammarBuilder *builder, TokenPattern pattern);
void builder_add_precedence(GrammarBuilder *builder, PrecedenceLevel level);
/* Either count may be NONE. */
void builder_expect_conflicts(GrammarBuilder *builder, size_t shift_reduce, size_t reduce_reduce);
void builder_set_error_token(GrammarBuilder *builder, const Symbol *terminal);

/* Ends the builder's life. */
const Grammar *builder_finish(GrammarBuilder *builder, const Symbol *start);
/* For a grammar that is made from another, whose start symbol it keeps and whose doubt it shares.
 */
const Grammar *builder_finish_from(GrammarBuilder *builder, const Grammar *old);
