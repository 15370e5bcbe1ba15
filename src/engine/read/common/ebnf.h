/* Expands EBNF into helper rules, each named after the rule that it comes from:
 *
 *     A -> x [ a ]       A -> x A_opt      A_opt -> a | ε
 *     A -> x { a }       A -> x A_rep      A_rep -> a A_rep | ε
 *     A -> x a+          A -> x a A_rep    A_rep -> a A_rep | ε
 *     A -> x ( a | b )   A -> x A_alt      A_alt -> a | b
 *
 * No helper is shared, as sharing would merge the FOLLOW sets of its uses. */
#pragma once

#include "engine/read/common/raw_grammar.h"

#define EBNF_OPENERS "([{"
#define EBNF_CLOSERS ")]}"
#define EBNF_POSTFIXES "*+?"

typedef enum { EBNF_NONE, EBNF_PLAIN, EBNF_WITH_COMMAS } EbnfStyle;

enum { MAX_EBNF_NESTING = 1000 };

/* The rules must still hold their bars. Unbalanced brackets are reported as errors. */
void expand_ebnf(RawGrammar *raw, EbnfStyle style);
