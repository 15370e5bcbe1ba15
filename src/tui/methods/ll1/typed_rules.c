/* Reads the rules that a student names. Spaces do not count, so +TE' is as good as + T E'. */
#include <string.h>

#include "report/model/display.h"
#include "tui/methods/ll1/stages.h"

static const char *const ARROWS[] = {"->", "→", "::="};

/* What is left of the text after the word, or NULL. */
static const char *after_word(const char *text, const char *word) {
    text += strspn(text, " \t");
    return strncmp(text, word, strlen(word)) == 0 ? text + strlen(word) : NULL;
}

static const char *after_symbol(Arena *arena, const char *text, const Symbol *symbol) {
    const char *const spellings[] = {symbol->name, symbol->text,
                                     displayable(arena, symbol->name, (Spelling){.ascii = true})};
    const char *rest = NULL;
    for (size_t i = 0; i < COUNT_OF(spellings) && rest == NULL; i++) {
        rest = after_word(text, spellings[i]);
    }
    return rest;
}

static const char *after_left_side(Arena *arena, const char *text, const Production *rule) {
    const char *arrow = after_symbol(arena, text, rule->lhs);
    for (size_t i = 0; i < COUNT_OF(ARROWS) && arrow != NULL; i++) {
        const char *rest = after_word(arrow, ARROWS[i]);
        if (rest != NULL) {
            return rest;
        }
    }
    return text;
}

static const char *after_epsilon(Arena *arena, const Grammar *grammar, const char *text) {
    const size_t length = strcspn(text, "|");
    Members members;
    const Text complaint =
        read_members(arena, grammar, string_copy_bytes(arena, text, length), &members);
    return complaint.count == 0 && members.has_epsilon && bitset_is_empty(members.terminals)
               ? text + length
               : NULL;
}

/* The rule must reach to the end or to a bar, which is passed too. */
static const char *after_rule(Arena *arena, const Grammar *grammar, const char *text,
                              const Production *rule) {
    text = after_left_side(arena, text, rule);
    text = rule->rhs.count == 0 ? after_epsilon(arena, grammar, text) : text;
    for (size_t i = 0; i < rule->rhs.count && text != NULL; i++) {
        text = after_symbol(arena, text, rule->rhs.items[i]);
    }
    if (text == NULL) {
        return NULL;
    }
    text += strspn(text, " \t");
    return text[0] == '\0' ? text : after_word(text, "|");
}

/* The longest that the text begins with, since a bar may also be a terminal. Moves past it. */
static const Production *take_rule(Arena *arena, const Grammar *grammar, const Symbol *row,
                                   const char **text) {
    const Production *found = NULL;
    const char *end = *text;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        const char *rest = after_rule(arena, grammar, *text, rule);
        if (rest != NULL && (rest > end || (rest == end && rule->lhs == row))) {
            found = rule;
            end = rest;
        }
    }
    *text = end;
    return found;
}

Text read_rules(Arena *arena, const Grammar *grammar, const Symbol *row, const char *typed,
                ProductionList *rules) {
    const Text number_complaint = read_rule_numbers(arena, grammar, typed, rules);
    if (number_complaint.count == 0 && rules->count > 0) {
        return (Text){0};
    }
    *rules = (ProductionList){0};
    for (const char *rest = typed; rest[0] != '\0';) {
        const Production *rule = take_rule(arena, grammar, row, &rest);
        if (rule == NULL &&
            (number_complaint.count == 0 || typed[strspn(typed, "0123456789 ,")] == '\0')) {
            return number_complaint;
        }
        if (rule == NULL) {
            return SAY(
                arena,
                _("{0} is neither a rule's number nor a right side. Put | between right sides."),
                text_of(arena, ROLE_CODE, string_copy(arena, rest + strspn(rest, " "))));
        }
        if (!holds_rule(*rules, rule)) {
            ARRAY_PUSH(arena, rules, rule);
        }
    }
    return (Text){0};
}
