/* A grammar while it is being read. Every format's reader fills a RawGrammar, stage by stage, and
 * build_grammar makes the Grammar from it. Each distinct word is kept once, so that what is learnt
 * about a word is learnt once, and most questions need no pass over the text.
 *
 * All but the diagnostics lives in the scratch arena. A stage that meets an error reports it and
 * goes on, to find more; `failed` then keeps a grammar from being built. */
#pragma once

#include "engine/grammar/grammar.h"
#include "engine/read/common/character_set.h"
#include "engine/read/common/diagnostic.h"

typedef enum {
    WORD_NAME,
    WORD_BRACKETED, /* <name> */
    WORD_QUOTED,
    WORD_CLASS, /* any one of a set of characters: see classes.h */
    WORD_SIGN,  /* punctuation or an operator */
    WORD_BAR,
    WORD_ACTION,    /* #name or code; one that is left in a rule is a mid-rule action */
    WORD_DIRECTIVE, /* %name */
    WORD_PATTERN,   /* /regular expression/ */
    WORD_OMISSION,  /* the empty choice of an EBNF option */
} WordKind;

/* A weak arrow, such as = or :, is also a common terminal and common in titles. */
typedef enum { ARROW_NONE, ARROW_WEAK, ARROW_STRONG } ArrowKind;

typedef enum { UNDECLARED, DECLARED_TERMINAL, DECLARED_NONTERMINAL } Declaration;

typedef struct {
    const char *text;   /* without quotes and escapes */
    const char *folded; /* see folded_text */
    WordKind kind;
    ArrowKind arrow;
    Declaration declaration;
    uint32_t occurrences;    /* anywhere in the file */
    uint32_t uses;           /* on right sides, as of the last count_uses */
    uint32_t lone_uses;      /* as a whole alternative */
    uint32_t lone_terminals; /* of its own alternatives, those that are one terminal */
    uint32_t statements;     /* how often it is a left side, as written */
    uint32_t votes;          /* of an arrow, for being the file's own */
    SourceRange first_use;
    SourceRange definition;  /* its first place as a left side */
    CharacterSet characters; /* of a class */
    bool has_rules;
    bool precedes_arrow; /* at the start of a line, which may yet prove to be no rule */
    bool has_pattern;
    bool lists_comparisons; /* one of its alternatives is <, = or the like */
    bool stands_apart;      /* it is a whole alternative, outside any list of single terminals */
    bool is_helper;
    bool is_epsilon;
    const Symbol *symbol; /* once it is built */
} Word;

typedef struct {
    Word *word;
    SourceRange range;
} GrammarToken;

typedef ARRAY(GrammarToken) GrammarTokenList;

/* Neighbouring tokens. A stage may edit them in place. */
typedef struct {
    GrammarToken *begin;
    GrammarToken *end;
} TokenSpan;

/* Its body holds bars until the alternatives are split; from then on it is one production. */
typedef struct {
    Word *left;
    TokenSpan body;
    SourceRange range;
    const Word *precedence;
} RawRule;

typedef ARRAY(RawRule) RawRuleList;

/* From this offset of the raw grammar's text on, the text runs like the source from that one. */
typedef struct {
    uint32_t in_text;
    uint32_t in_source;
} OffsetPair;
typedef ARRAY(OffsetPair) OffsetPairList;

enum { RECENT_WORD_BITS = 11 };

/* A short spelling, packed into a number. Most words are found again by that, without the map. */
typedef struct {
    uint64_t packed;
    Word *word;
} RecentWord;

typedef struct {
    Arena *arena; /* for all that is not part of the result */
    Arena *result_arena;
    const Source *source;
    /* What the raw grammar's ranges refer to: the source's text, or a normalised copy. */
    const char *text;
    OffsetPairList offsets; /* ascending; empty if the text is the source's */

    Map word_by_spelling;
    RecentWord *recent;
    ARRAY(Word *) words;
    RawRuleList rules;
    GrammarToken start; /* with no word if the file names none */
    ARRAY(TokenPattern) patterns;
    ARRAY(PrecedenceLevel) precedence;
    size_t expected_shift_reduce; /* or NONE, as is the next */
    size_t expected_reduce_reduce;
    const Word *error_token;
    /* The file claims to declare every named terminal. */
    bool lists_terminals;
    /* A declared nonterminal stays one even if it has no rules. */
    bool trusts_declarations;
    bool has_classes;
    /* The rules describe characters, not tokens, so 'if' beside [a-z] is i and then f. */
    bool is_scannerless;

    DiagnosticList diagnostics; /* in the result arena, with ranges in the source */
    size_t reported[DIAGNOSTIC_KIND_COUNT];
    size_t left_out;
    bool failed;
} RawGrammar;

RawGrammar raw_grammar_create(Arena *scratch, Arena *result_arena, const Source *source);

/* Interns a word by its spelling, quotes included. A new one has that for its text. */
Word *intern_word(RawGrammar *raw, WordKind kind, const char *spelling, size_t length);
/* NULL if the file has no such word. */
Word *find_word(const RawGrammar *raw, const char *spelling);
/* As `folded` gives it, worked out once for each word. */
const char *folded_text(const RawGrammar *raw, Word *word);
/* Whether a right side holds the word. */
bool is_used(const RawGrammar *raw, const char *spelling);
/* Brings `uses` and `first_use` up to date with the rules. */
void count_uses(RawGrammar *raw);
/* Records that the token is a left side, and returns its word. */
Word *define(GrammarToken left);

/* Takes the #actions out of the rules, whose uses must have been counted. */
void drop_actions(RawGrammar *raw);
/* Makes a rule of each alternative. */
void split_alternatives(RawGrammar *raw);
/* The first word of this kind that a right side holds, or NULL. */
const Word *first_used(const RawGrammar *raw, WordKind kind);
/* Whether it is a usual name of a token, such as id, NUM or then. */
bool is_customary_token(Arena *arena, const char *name);
/* For %left, %right, %nonassoc and %precedence. */
Associativity associativity_of(const char *directive);

SourceRange range_of(const RawGrammar *raw, const char *begin, size_t length);
SourceRange range_between(SourceRange first, SourceRange last);
SourceRange source_range(const RawGrammar *raw, SourceRange range);
const char *range_text(const RawGrammar *raw, SourceRange range);

/* The diagnostic's range is in the raw grammar's text; its strings are copied. */
void report_diagnostic(RawGrammar *raw, Diagnostic diagnostic);
/* For one whose only argument, if any, is the text in the range. */
void report_at(RawGrammar *raw, DiagnosticKind kind, SourceRange range);
/* The same, unless one of its kind was reported. */
void report_once(RawGrammar *raw, DiagnosticKind kind, SourceRange range);

TokenSpan token_span_of(GrammarTokenList tokens);
/* The span must not be empty. */
SourceRange token_span_range(TokenSpan span);
/* Its words, separated by spaces; only the first few of a long one. */
const char *token_span_text(const RawGrammar *raw, TokenSpan span);

static inline size_t token_count(TokenSpan span) {
    return span.begin == span.end ? 0 : (size_t)(span.end - span.begin);
}

static inline bool is_name(const Word *word) {
    return word->kind == WORD_NAME || word->kind == WORD_BRACKETED;
}

/* Whether it is a sign of one character, and one of these. */
bool is_sign_in(const Word *word, const char *signs);

/* Whether no space stands between two tokens. */
static inline bool are_glued(const GrammarToken *first, const GrammarToken *second) {
    return first->range.offset + first->range.length == second->range.offset;
}
