/* The stages of reading a text, which text.c runs. Each file's opening comment gives its rule. */
#pragma once

#include "engine/read/common/lexer.h"
#include "engine/read/common/raw_grammar.h"
#include "engine/read/text/dialect.h"
#include "engine/read/text/layout.h"
#include "engine/read/text/signs.h"

/* As `normalise`, and also turns the markup into the plain signs that it stands for. */
void normalise_with_markup(RawGrammar *raw);

/* Gives each line its role. Directives and headers are read here, and what is neither they nor part
 * of a rule is reported. Rules listed as a set, P = { S -> a, A -> b }, make the comma the layout's
 * terminator. */
void classify_lines(RawGrammar *raw, Dialect *dialect, RuleLayout *layout, LexedText *lexed);
/* Fills the raw grammar's rules, which take over the lines' tokens. Returns the doubts about
 * wrapped lines, which are due only if the file turns out not to be EBNF. */
DiagnosticList join_lines(RawGrammar *raw, const Dialect *dialect, const RuleLayout *layout,
                          const LexedText *lexed);

/* In a file whose left sides are all quoted, makes names of them wherever they stand. */
void unquote_left_sides(RawGrammar *raw, const LexedText *lexed);
/* If each alternative has a line of its own, adds the rules and takes their lines away. */
void read_listed_rules(RawGrammar *raw, const Dialect *dialect, LexedText *lexed);
/* Makes a terminal of each name whose one rule only describes it in words. */
void take_described_tokens(RawGrammar *raw, const RuleLayout *layout);
/* If the file marks options by (opt), turns them into EBNF and returns true. */
bool read_opt_marks(RawGrammar *raw, const Dialect *dialect, bool is_listed);

LexemeMatcher match_class;
/* Makes a class word of each range or class of characters. */
void read_ranges(RawGrammar *raw);

/* The words of %notation exact, in which any name can be written. */
extern const LexicalRules EXACT_LEXICAL_RULES;

/* A name with a backslash before all that would be read as something else. */
const char *escaped(Arena *arena, const char *name);

/* Splits the words of the rules if the file is compact, and tells whether it is. */
bool split_compact_words(RawGrammar *raw, const Dialect *dialect);

/* Reports its guess, and also a file that looks like EBNF but is not taken for it. */
EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact);
/* Makes terminals of the signs that are none of EBNF's under %notation mixed. */
void quote_idle_signs(RawGrammar *raw);

/* Gives the token the word that it would have in quotes. */
void make_terminal(RawGrammar *raw, GrammarToken *token);
void settle_leading_bars(RawGrammar *raw);
/* These two need the rules split into alternatives. */
void take_precedence_marks(RawGrammar *raw);
void drop_end_marker(RawGrammar *raw);
/* Notes the first word from which punctuation was split off. */
void note_glued_signs(RawGrammar *raw);

/* A \e that ends an alternative. */
LexemeMatcher match_escaped_epsilon;
/* Whether some file could mean ε by it. */
bool could_spell_epsilon(Arena *arena, const Dialect *dialect, const char *text);
/* Whether any of the words is ε, or "empty" or "nothing" in some language. */
bool may_mean_epsilon(Arena *arena, const char *words);
/* Sets `is_epsilon`. The rules must be split into alternatives. */
void mark_epsilon(RawGrammar *raw, const Dialect *dialect);
/* A word that is only ever a whole alternative, and so far a terminal. It may be NULL. */
bool is_lone_terminal(const Word *word);

/* Doubts, which look at what was read and change nothing. The first three need the rules' bars. */
void doubt_rule_ends(RawGrammar *raw, const Dialect *dialect, const RuleLayout *layout);
/* For a file that was not taken for EBNF, and for one that was. */
void doubt_bnf(RawGrammar *raw, EbnfEvidence evidence, Punctuation punctuation, bool is_compact);
void doubt_unknown_forms(RawGrammar *raw);
void doubt_epsilon(RawGrammar *raw, bool has_epsilon);
/* For a file that is not EBNF, once its alternatives are split. */
void doubt_commas(RawGrammar *raw);
void doubt_quotes_and_comments(RawGrammar *raw, const LexedText *lexed);
/* In a file that quotes its signs, a bare one may be a notation that is not understood. */
void doubt_bare_signs(RawGrammar *raw, const Dialect *dialect, bool is_ebnf);
