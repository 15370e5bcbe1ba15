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

/* What lies around a line that could be a header. */
typedef struct {
    const Sketch *sketch;
    const Layout *layout;
    const Line *next;   /* NULL at the end of the file */
    bool precedes_rule; /* or the end of the file */
    bool has_had_rule;
    bool has_had_header;
} HeaderContext;

/* What the line would be as a header. */
Header match_header(const Sketch *sketch, Phrase line);
/* Whether it is one, rather than a rule for a nonterminal with a header's name. */
bool is_header(const HeaderContext *context, Header header);
bool has_brace(Header header);
/* As in "a, b", and unlike "id , list". */
bool is_comma_list(Phrase values);
/* Records the symbols that a header lists, on its own line or on one below. */
void read_header_values(Sketch *sketch, Section section, Phrase values);
/* The values without the braces around them. */
Phrase unbraced(Phrase values);
