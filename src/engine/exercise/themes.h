/* The kinds of language that exercises are about. A theme is a grammar of grammars: each of its
 * rows gives the ways in which one nonterminal may be defined. The first row is the start symbol's.
 *
 *     <x~y~z>   one of x, y and z; these nest, and may be empty
 *     #name     the row of that name, drawn anew at each use
 *     @name     the same, but drawn once for the whole grammar
 *
 * What is left is alternatives, separated by |. A word with a capital is a nonterminal. */
#pragma once

#include "engine/base/random.h"
#include "engine/grammar/grammar.h"

typedef struct {
    const char *name;
    const char *pattern;
} ThemeRow;

/* Each ends in a zeroed row, and then goes on in COMMON_ROWS. */
extern const ThemeRow ARITHMETIC_THEME[], CONDITION_THEME[], LIST_THEME[], STATEMENT_THEME[],
    DECLARATION_THEME[], CALL_THEME[], TYPE_THEME[], RECORD_THEME[], QUERY_THEME[], LETTER_THEME[],
    NORMAL_FORM_THEME[], ASSIGNMENT_THEME[], NAME_THEME[], CROSSED_NAME_THEME[],
    CROSSED_LETTER_THEME[], COMMON_ROWS[];

/* Every nonterminal has a rule and is reachable; nothing else is promised. Names of one letter are
 * given out in order of appearance: S, A, B and a, b, c. */
const Grammar *draw_grammar(Arena *arena, const ThemeRow *theme, Random *random);
