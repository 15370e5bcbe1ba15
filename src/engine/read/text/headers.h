/* Lines that list the terminals or the nonterminals, name the start symbol or announce the rules:
 * "Terminals: a, b", "%nonterminals S A", "Axioma = S", "Produções = {". */
#pragma once

#include "engine/read/text/layout.h"

typedef enum {
    SECTION_NONE,
    SECTION_TERMINALS,
    SECTION_NONTERMINALS,
    SECTION_START,
    SECTION_RULES,
} Section;

typedef struct {
    Section section;
    Phrase keyword;
    const Word *separator; /* the : or = after the keyword, or NULL */
    Phrase values;         /* the rest of the line */
    bool is_letter;        /* the keyword is one of G = (V, T, P, S) */
} Header;

/* What the line would be as a header. The caller decides whether it is one. */
Header match_header(const Sketch *sketch, Phrase line);
/* Records the symbols that a header lists, on its own line or on one below. */
void read_header_values(Sketch *sketch, Section section, Phrase values);
/* The values without the braces around them. */
Phrase unbraced(Phrase values);
