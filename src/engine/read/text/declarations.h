/* Lines that declare something. A directive is %start, %token, %skip, %left or the like. A header
 * lists the terminals or the nonterminals, names the start symbol or announces the rules:
 * "Terminals: a, b", "%nonterminals S A", "Axioma = S", "Produções = {". */
#pragma once

#include "engine/read/text/layout.h"

typedef enum {
    HEADER_NONE,
    HEADER_TERMINALS,
    HEADER_NONTERMINALS,
    HEADER_START,
    HEADER_RULES,
} HeaderKind;

typedef struct {
    HeaderKind section;
    TokenSpan keyword;
    const Word *separator; /* the : or = after the keyword, or NULL */
    TokenSpan values;      /* the rest of the line */
    bool is_letter;        /* the keyword is one of G = (V, T, P, S) */
} HeaderLine;

/* What lies around a line that could be a header. */
typedef struct {
    const RawGrammar *raw;
    const RuleLayout *layout;
    const TokenLine *next; /* NULL at the end of the file */
    bool precedes_rule;    /* or the end of the file */
    bool has_had_rule;
    bool has_had_header;
} HeaderContext;

/* What the line would be as a header. */
HeaderLine match_header(const RawGrammar *raw, TokenSpan line);
/* Whether it is one, rather than a rule for a nonterminal with a header's name. */
bool is_header(const HeaderContext *context, HeaderLine header);
bool has_brace(HeaderLine header);
/* As in "a, b", and unlike "id , list". */
bool is_comma_list(TokenSpan values);
/* Records the symbols that a header lists, on its own line or on one below. */
void read_header_values(RawGrammar *raw, HeaderKind section, TokenSpan values);
/* The values without the braces around them. */
TokenSpan unbraced(TokenSpan values);

/* Carries out the line's directive, or reports its misuse. False if it is no known one. */
bool read_directive(RawGrammar *raw, Dialect *dialect, TokenSpan line);
