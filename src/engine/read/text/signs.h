/* Where brackets and postfix operators stand in a rule. Facts only, shared by the guess whether a
 * file is EBNF and by the doubts about that guess. */
#pragma once

#include "engine/read/common/ebnf.h"
#include "engine/read/text/dialect.h"

typedef struct {
    GrammarToken *opener;    /* NULL for a closer that closes nothing */
    GrammarToken *closer;    /* NULL for an opener that is never closed */
    const GrammarToken *bar; /* the first that is directly between them, or NULL */
    size_t outer;            /* the place of the bracket around this one, or NONE */
} Bracket;

typedef ARRAY(Bracket) BracketList;

/* Fills the list anew, from left to right. */
void find_brackets(Arena *arena, TokenSpan body, BracketList *brackets);
/* A pair around something. In P -> ( | ) the bar parts two terminals. */
bool encloses_symbols(Bracket bracket);

bool follows_operand(TokenSpan body, const GrammarToken *token);
bool precedes_operand(TokenSpan body, const GrammarToken *token);
/* As in a* b, and unlike a * b and a*b. */
bool is_attached_operator(TokenSpan body, const GrammarToken *token);
/* Whether the file has this sign of one character in quotes too. */
bool is_quoted_somewhere(const RawGrammar *raw, const Word *sign);

/* Counts of distinct words on the right sides. */
typedef struct {
    size_t quoted; /* as written in the file, and classes */
    size_t ebnf_signs;
    size_t other_signs;     /* bare, and no spelling of ε */
    const Word *other_sign; /* the first */
} Punctuation;

Punctuation punctuation_of(const RawGrammar *raw, const Dialect *dialect);

/* What the guess rests on. */
typedef struct {
    bool quotes_terminals;
    const GrammarToken *working; /* the first sign that would do something in EBNF, or NULL */
    SourceRange foreign;         /* the first that EBNF has no use for; empty if there is none */
} EbnfEvidence;

static inline void keep_first(const GrammarToken **first, const GrammarToken *token) {
    *first = *first != NULL ? *first : token;
}
