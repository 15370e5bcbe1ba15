/* Symbols and rules cut to a bounded size, for text that is repeated on every row of a trace. */
#pragma once

#include "engine/grammar/grammar.h"
#include "report/model/text.h"

Text brief_symbol(Arena *arena, const Symbol *symbol);
Text brief_symbols(Arena *arena, SymbolList symbols);
Text brief_rule(Arena *arena, const Production *rule);

/* These put a space between what they add and what is there. */
void add_word(Arena *arena, Text *text, Text word);
void add_ellipsis_if(Arena *arena, Text *text, bool is_cut);

/* The indexes from `begin` up to `end`. */
typedef struct {
    size_t begin;
    size_t end;
} Stretch;

/* At most `most` of `count` indexes, with about a third of them before `focus`. */
Stretch stretch_around(size_t focus, size_t count, size_t most);
