#include "cli/command.h"

#include <stdlib.h>

#include "cli/limits.h"
#include "engine/base/nearest.h"
#include "engine/methods/methods.h"
#include "report/grammar/located.h"

bool has_option(const Invocation *invocation, OptionId id) {
    return invocation->values[id].count > 0;
}

const char *option_value(const Invocation *invocation, OptionId id) {
    return has_option(invocation, id) ? ARRAY_LAST(&invocation->values[id]) : NULL;
}

bool option_is(const Invocation *invocation, OptionId id, const char *value) {
    return has_option(invocation, id) && string_equals(option_value(invocation, id), value);
}

size_t option_number(const Invocation *invocation, OptionId id, size_t otherwise) {
    const char *digits = option_value(invocation, id);
    return digits == NULL ? otherwise : strtoul(digits, NULL, 10);
}

size_t option_choice(const Invocation *invocation, OptionId id) {
    const StringList choices = option_choices(invocation->arena, id);
    for (size_t i = 0; i < choices.count; i++) {
        if (option_is(invocation, id, choices.items[i])) {
            return i;
        }
    }
    return 0;
}

Budget work_budget(const Invocation *invocation) {
    return (Budget){.limit = option_number(invocation, OPTION_WORK, DEFAULT_WORK),
                    .keep_going = keep_searching,
                    .cancelled = was_interrupted()};
}

const Method *chosen_method(const Invocation *invocation) {
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        if (option_is(invocation, OPTION_PARSER, METHODS[i]->name)) {
            return METHODS[i];
        }
    }
    const bool is_chosen =
        has_option(invocation, OPTION_METHOD) || has_option(invocation, OPTION_PARSER);
    return is_chosen || invocation->default_method == NULL
               ? METHODS[option_choice(invocation, OPTION_METHOD)]
               : invocation->default_method;
}

enum { MOST_CHOICES = 30 };

Status fail(const Invocation *invocation, Text message) {
    const Place nowhere = {.file_name = "llscope"};
    print_messages(invocation, located_lines(invocation->arena, nowhere, LEVEL_ERROR, message));
    return STATUS_FAILED;
}

Status fail_on_unknown(const Invocation *invocation, Text message, const char *name,
                       StringList known) {
    Arena *arena = invocation->arena;
    const char *nearest = nearest_name(name, known);
    if (nearest != NULL) {
        return fail(invocation, SAY(arena, _("{0}; did you mean {1}?"), message,
                                    text_of(arena, ROLE_CODE, nearest)));
    }
    if (known.count == 0 || known.count > MOST_CHOICES) {
        return fail(invocation, message);
    }
    TextList choices = {0};
    for (size_t i = 0; i < known.count; i++) {
        ARRAY_PUSH(arena, &choices, text_of(arena, ROLE_CODE, known.items[i]));
    }
    return fail(invocation, SAY(arena, _("{0}; choose {1}"), message, say_one_of(arena, choices)));
}

void fail_on_symbol(const Invocation *invocation, const char *pattern, const char *name,
                    SymbolList symbols) {
    Arena *arena = invocation->arena;
    StringList known = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        ARRAY_PUSH(arena, &known, symbols.items[i]->name);
    }
    fail_on_unknown(invocation, SAY(arena, pattern, text_of(arena, ROLE_CODE, name)), name, known);
}
