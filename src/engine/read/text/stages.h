/* The stages of reading a text, in the order in which text.c runs them. */
#pragma once

#include "engine/read/common/ebnf.h"
#include "engine/read/common/lexer.h"
#include "engine/read/common/raw_grammar.h"
#include "engine/read/text/dialect.h"
#include "engine/read/text/layout.h"

/* Rules that were copied from LaTeX or Markdown source. */
/* As `normalise`, and also turns the markup into the plain signs that it stands for. */
void normalise_with_markup(RawGrammar *raw);

/* From lines to rules. */
/* Gives each line its role. Directives and headers are read here, and what is neither they nor part
 * of a rule is reported. Rules listed as a set, P = { S -> a, A -> b }, make the comma the layout's
 * terminator. */
void classify_lines(RawGrammar *raw, Dialect *dialect, RuleLayout *layout, LexedText *lexed);
/* Fills the raw grammar's rules, which take over the lines' tokens. Returns the doubts about
 * wrapped lines, which are due only if the file turns out not to be EBNF. */
DiagnosticList join_lines(RawGrammar *raw, const Dialect *dialect, const RuleLayout *layout,
                          const LexedText *lexed);

/* The conventions of language standards. */
/* If each alternative has a line of its own, adds the rules and takes their lines away. */
void read_listed_rules(RawGrammar *raw, const Dialect *dialect, LexedText *lexed);
/* Makes a terminal of each name whose one rule only describes it in words. */
void take_described_tokens(RawGrammar *raw, const RuleLayout *layout);
/* If the file marks options by (opt), turns them into EBNF and returns true. */
bool read_opt_marks(RawGrammar *raw, const Dialect *dialect, bool is_listed);

/* Ranges and classes of characters. */
LexemeMatcher match_class;
/* Makes a class word of each. */
void read_ranges(RawGrammar *raw);

/* The words of %notation exact, in which any name can be written. */
extern const LexicalRules EXACT_LEXICAL_RULES;

/* A name with a backslash before all that would be read as something else. */
const char *escaped(Arena *arena, const char *name);

/* Compact text, in which nothing separates the symbols: S -> aSb. */
/* Splits the words of the rules if the file is compact, and tells whether it is. */
bool split_compact_words(RawGrammar *raw, const Dialect *dialect);

/* Whether the brackets and postfix operators of a file are EBNF, or terminals. */
/* Reports its guess, and also a file that looks like EBNF but is not taken for it. */
EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact);
/* In a file that quotes its signs, a bare one may be a notation that is not understood. */
void doubt_bare_signs(RawGrammar *raw, const Dialect *dialect, bool is_ebnf);

/* Which words stand for the empty string. */
/* Whether some file could mean ε by it. */
bool could_spell_epsilon(Arena *arena, const Dialect *dialect, const char *text);
/* Whether any of the words is ε, or "empty" or "nothing" in some language. */
bool may_mean_epsilon(Arena *arena, const char *words);
/* Sets `is_epsilon`. The rules must be split into alternatives. */
void mark_epsilon(RawGrammar *raw, const Dialect *dialect);
