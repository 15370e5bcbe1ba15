/* A context-free grammar. It is immutable once built: an edit or a rewrite makes a new one.
 * Symbols and productions are interned, so within a grammar they compare with ==. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/bitset.h"
#include "engine/base/map.h"
#include "engine/base/source.h"

enum { MAX_PRODUCTIONS = 100000, MAX_TERMINALS = 20000 };

typedef struct Symbol Symbol;
typedef struct Production Production;
typedef ARRAY(const Symbol *) SymbolList;
typedef ARRAY(const Production *) ProductionList;

/* A place on a right side. */
typedef struct {
    const Production *production;
    size_t position;
} Occurrence;
typedef ARRAY(Occurrence) OccurrenceList;

struct Symbol {
    /* How it is spelt, without quotes. For a terminal, this is what input must match. */
    const char *text;
    /* How it is shown: the text, in single quotes if a terminal would otherwise look like a
     * nonterminal, ε or the end marker. */
    const char *name;
    /* Its place in the grammar's `terminals` or `nonterminals`, whichever holds it. */
    size_t index;
    bool is_terminal;
    bool is_end;
    /* A nonterminal made to expand EBNF. */
    bool is_helper;
    /* A nonterminal made for a mid-rule action: see grammar_with_action_rules. */
    bool is_action;
    ProductionList rules;
    /* For a nonterminal, where right sides use it, in rule order. */
    OccurrenceList uses;
};

struct Production {
    /* Its place in the grammar's `productions`. People count from 1: see production_number. */
    size_t index;
    const Symbol *lhs;
    SymbolList rhs;
    /* The alternative as written; empty in a grammar that was not read from text. */
    SourceRange range;
    /* The operator named by %prec, or NULL. */
    const char *precedence;
    /* For each mid-rule action, in order, how many symbols stand before it. An action is mid-rule
     * if a symbol or another action follows it. */
    IndexList actions;
};

typedef struct {
    const char *terminal; /* its text, or NULL for %skip */
    const char *pattern;  /* PCRE2 syntax */
    SourceRange range;
} TokenPattern;

typedef enum {
    ASSOCIATES_LEFT,
    ASSOCIATES_RIGHT,
    ASSOCIATES_NOT,   /* %nonassoc: a chain of these operators is an error */
    ASSOCIATES_UNSET, /* %precedence: a level that says nothing about chains */
} Associativity;

typedef struct {
    Associativity associativity;
    StringList operators; /* terminals' texts, or names used only by %prec */
} PrecedenceLevel;

typedef struct {
    const Symbol *start;
    /* The end marker, $. */
    const Symbol *end;
    /* In order of their first rule. */
    SymbolList nonterminals;
    /* In order of first use, then those that only have a pattern, and last the end marker. */
    SymbolList terminals;
    ProductionList productions;
    ARRAY(TokenPattern) patterns;
    ARRAY(PrecedenceLevel) precedence; /* loosest first */
    /* From %expect and %expect-rr, or NONE. */
    size_t expected_shift_reduce;
    size_t expected_reduce_reduce;
    /* The `error` of yacc and CUP, if a rule uses it; otherwise NULL. */
    const Symbol *error_token;
    Map level_by_text;
    /* It may not be the grammar that its text meant, so no verdict on it is certain. */
    bool is_doubtful;
    Map terminal_by_text;
    Map nonterminal_by_text;
} Grammar;

static inline size_t production_number(const Production *production) {
    return production->index + 1;
}

/* These return NULL for an unknown text. The end marker has no text to be found by. */
const Symbol *grammar_terminal(const Grammar *grammar, const char *text);
const Symbol *grammar_nonterminal(const Grammar *grammar, const char *text);

/* The place in `precedence` of a terminal's text or of a production's %prec, or NONE. */
size_t precedence_level(const Grammar *grammar, const char *text);

/* The grammar that yacc builds its parser from: each mid-rule action is the empty rule of a
 * nonterminal of its own ($@1, $@2, ...), numbered just before the rule that holds it. Terminals
 * keep their indexes. A grammar without such actions is returned as it is. */
const Grammar *grammar_with_action_rules(Arena *arena, const Grammar *grammar);

/* It shares its symbols and rules with the grammar. */
Grammar grammar_without_precedence(const Grammar *grammar);
/* The terminals whose indexes are in the set. */
SymbolList grammar_terminals_in(Arena *arena, const Grammar *grammar, Bitset set);

/* Views of part of a list; they share its memory. */
SymbolList symbols_between(SymbolList list, size_t begin, size_t end);
SymbolList symbols_from(SymbolList list, size_t begin);
bool symbols_equal(SymbolList a, SymbolList b);
void symbols_append(Arena *arena, SymbolList *list, SymbolList more);

/* For lists from different grammars, whose symbols are matched by their text. */
bool are_spelt_alike(SymbolList a, SymbolList b);
/* The same start symbol, and the same rules, patterns and precedence in the same order. */
bool grammars_equal(const Grammar *a, const Grammar *b);
