#include "tui/lessons/lesson.h"

#include <stdlib.h>
#include <string.h>

#include "engine/analyse/sets.h"
#include "engine/base/string_builder.h"
#include "report/model/display.h"

static const char *const EMPTY_STRING_NAMES[] = {"ε",       "ϵ",      "λ",    "eps",
                                                 "epsilon", "lambda", "vazio"};

static StringList split(Arena *arena, const char *text, const char *separators) {
    StringList words = {0};
    for (text += strspn(text, separators); *text != '\0'; text += strspn(text, separators)) {
        const size_t length = strcspn(text, separators);
        ARRAY_PUSH(arena, &words, string_copy_bytes(arena, text, length));
        text += length;
    }
    return words;
}

/* By the name on screen, or by the same name as an ASCII screen spells it. */
static const Symbol *terminal_called(Arena *arena, const Grammar *grammar, const char *word) {
    const Symbol *lookalike = NULL;
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const Symbol *terminal = grammar->terminals.items[i];
        if (string_equals(terminal->name, word)) {
            return terminal;
        }
        if (string_equals(displayable(arena, terminal->name, (Spelling){.ascii = true}), word)) {
            lookalike = terminal;
        }
    }
    return lookalike;
}

static bool add_member(Arena *arena, const Grammar *grammar, const char *word, Members *members) {
    const Symbol *terminal = terminal_called(arena, grammar, word);
    if (terminal != NULL) {
        bitset_add(members->terminals, terminal->index);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(EMPTY_STRING_NAMES); i++) {
        if (string_equals(word, EMPTY_STRING_NAMES[i])) {
            members->has_epsilon = true;
            return true;
        }
    }
    return string_equals(word, "∅");
}

/* Spaces come first, since a brace or a comma that stands alone may be a terminal. */
Text read_members(Arena *arena, const Grammar *grammar, const char *typed, Members *members) {
    *members = (Members){terminal_set(arena, grammar), false};
    if (terminal_called(arena, grammar, typed) != NULL) {
        add_member(arena, grammar, typed, members);
        return (Text){0};
    }
    const StringList words = split(arena, typed, " \t");
    for (size_t i = 0; i < words.count; i++) {
        const bool is_member = add_member(arena, grammar, words.items[i], members);
        const StringList parts = is_member ? (StringList){0} : split(arena, words.items[i], "{},");
        for (size_t k = 0; k < parts.count; k++) {
            if (!add_member(arena, grammar, parts.items[k], members)) {
                const char *pattern =
                    grammar_nonterminal(grammar, parts.items[k]) != NULL
                        ? _("{0} is a nonterminal; these sets hold only terminals.")
                        : _("{0} is no terminal of this grammar. Put spaces between the members.");
                return SAY(arena, pattern, text_of(arena, ROLE_CODE, parts.items[k]));
            }
        }
    }
    return (Text){0};
}

Text read_rule_numbers(Arena *arena, const Grammar *grammar, const char *typed,
                       ProductionList *rules) {
    const size_t count = grammar->productions.count;
    const StringList words = split(arena, typed, " \t,/|.-");
    *rules = (ProductionList){0};
    for (size_t i = 0; i < words.count; i++) {
        char *end = NULL;
        const size_t number = strtoul(words.items[i], &end, 10);
        if (*end != '\0' || number < 1 || number > count) {
            return SAY(arena, _("{0} is not a rule's number: they go from 1 to {1}, as in pane 1."),
                       text_of(arena, ROLE_CODE, words.items[i]), count);
        }
        if (!holds_rule(*rules, grammar->productions.items[number - 1])) {
            ARRAY_PUSH(arena, rules, grammar->productions.items[number - 1]);
        }
    }
    return (Text){0};
}
