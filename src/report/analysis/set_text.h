/* Sets, cells and rules in writing. What is meant for a sentence stays short whatever the grammar.
 */
#pragma once

#include "engine/explain/passes.h"
#include "report/model/document.h"

enum { MOST_IN_A_SERIES = 6 };

/* FIRST(A) or FOLLOW(A) */
Text set_name(Arena *arena, SetKind set, const Symbol *nonterminal);
/* FIRST(α) */
Text first_of_name(Arena *arena, SymbolList symbols);
/* LOOKAHEAD(A → α) */
Text lookahead_name(Arena *arena, const Production *rule);

/* A terminal as a member of a set. One that would pass for the set's punctuation is quoted: ';'. */
Text set_member(Arena *arena, const Symbol *terminal);
/* All the members, separated by spaces, with ε last; ∅ if there are none. */
Text members_text(Arena *arena, const Grammar *grammar, Members members);
/* { a b ε }, with a count in place of all but the first few. */
Text braced_members(Arena *arena, const Grammar *grammar, Members members);
/* The same without braces, and with some of the members marked MARK_ADDED. */
Text marked_members(Arena *arena, const Grammar *grammar, Members members, Members added);
/* "a, b and ε" */
Text members_series(Arena *arena, const Grammar *grammar, Members members);
Text symbols_series(Arena *arena, SymbolList symbols);

/* A symbol standing alone in a sentence. One that would pass for punctuation is quoted. */
Text prose_symbol(Arena *arena, const Symbol *symbol);
/* "a, b or c", for terminals. */
Text terminals_or(Arena *arena, const Grammar *grammar, Bitset terminals, size_t most);

/* As symbols_text and rule_text, but the middle of a very long list gives way to an ellipsis. */
Text short_symbols(Arena *arena, SymbolList symbols);
Text short_rule(Arena *arena, const Production *rule);
/* For input, which is worth more room. */
Text short_tokens(Arena *arena, SymbolList tokens);
/* For a right side in a table, which is worth more still. */
Text tabled_symbols(Arena *arena, SymbolList symbols);
/* "rule 7", which cites the rule without showing it. */
Text rule_by_number(Arena *arena, const Production *rule);
/* Whether it is too long to be repeated in sentence after sentence. */
bool is_long_rule(const Production *rule);
/* The rule itself, or its number if it is long. */
Text rule_reference(Arena *arena, const Production *rule);
/* A Text for each rule; past `most` of them, the last says how many more there are. */
TextList rule_texts(Arena *arena, ProductionList rules, size_t most);
