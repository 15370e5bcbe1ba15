/* The definitions of a tool's tokens, as patterns in PCRE2's syntax. */
#pragma once

#include "engine/read/common/raw_grammar.h"

typedef struct {
    Word *name;     /* by which other definitions use it; may be NULL */
    Word *terminal; /* NULL for a fragment, and for text that is skipped */
    SourceRange range;
    /* Literals, names, patterns, bars, brackets, and postfix operators such as + *? {2,3}. The
     * bracket (?= opens a trailing context. */
    TokenSpan body;
    bool is_skipped;
    bool ignores_case;
    bool wins_ties;
    bool takes_first_match; /* as PCRE2 does; most tools take the longest */
    bool is_untranslatable;
    bool is_apart; /* a literal of the rules is not this token, though spelt alike */
} TokenDefinition;

typedef ARRAY(TokenDefinition) TokenDefinitionList;

/* One atom that matches nothing if the set is empty. */
const char *pattern_of_set(Arena *arena, CharacterSet set);
const char *pattern_of_text(Arena *arena, const char *text);

/* Gives the raw grammar its patterns, and names in a note the tokens that get none. The rules' uses
 * must have been counted. */
void translate_definitions(RawGrammar *raw, TokenDefinitionList definitions);
