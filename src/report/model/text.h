/* Styled text: the one form in which wording reaches the screen and every export. */
#pragma once

#include "engine/grammar/grammar.h"

/* What a piece of text means. Each output decides how that looks. */
typedef enum {
    ROLE_PLAIN,
    ROLE_FAINT,
    ROLE_STRONG,
    ROLE_HEADING,
    ROLE_NONTERMINAL,
    ROLE_TERMINAL,
    ROLE_SPECIAL, /* ε and $ */
    ROLE_CODE,    /* users' own text, commands, options and keys */
    ROLE_FROM_FIRST,
    ROLE_FROM_FOLLOW,
    ROLE_CONFLICT,
    ROLE_GOOD,
    ROLE_NOTE,
    ROLE_WARNING,
    ROLE_ERROR,
    ROLE_COUNT,
} Role;

/* Set apart from its neighbours, whatever its role.  */
typedef enum { MARK_NONE, MARK_CURRENT, MARK_LINKED, MARK_ADDED, MARK_REMOVED } Mark;

/* The string is borrowed, and raw: it may hold anything that a user typed, so every output
 * escapes it. It holds no line break. */
typedef struct {
    const char *string;
    Role role;
    Mark mark;
    /* The empty string's sign, which some courses write as λ. */
    bool is_epsilon;
    /* Only there for the eye, so formats that programs read leave it out. */
    bool is_reading_aid;
    /* The rule that this is part of, if it cites one; the screen lights it. */
    const Production *rule;
} Span;

/* A zeroed Text is empty. */
typedef ARRAY(Span) Text;
typedef ARRAY(Text) TextList;

Text text_of(Arena *arena, Role role, const char *string);
void text_add(Arena *arena, Text *text, Role role, const char *string);
void text_append(Arena *arena, Text *text, Text more);
Text text_join(Arena *arena, TextList parts, const char *separator);
/* Copies with every span's role or mark replaced. */
Text text_with_role(Arena *arena, Text text, Role role);
Text text_with_mark(Arena *arena, Text text, Mark mark);
/* A copy that borrows nothing and cites no rule, and so can outlive its grammar. */
Text text_copy(Arena *arena, Text text);
/* Without its styles. */
const char *text_string(Arena *arena, Text text);

Role symbol_role(const Symbol *symbol);
Text symbol_text(Arena *arena, const Symbol *symbol);
Text epsilon_text(Arena *arena);
/* Separated by spaces; ε if there are none. */
Text symbols_text(Arena *arena, SymbolList symbols);
/* Makes every span cite the rule, in place. */
Text citing(const Production *rule, Text text);
/* A → α */
Text rule_text(Arena *arena, const Production *rule);
Text number_text(Arena *arena, size_t number);

enum { BRIEF_BYTES = 60 };

/* At most that many bytes of the first line, with an ellipsis if there were more. */
const char *brief_string(Arena *arena, const char *bytes, size_t length);
