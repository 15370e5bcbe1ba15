#include <stdlib.h>

#include "cli/command.h"
#include "engine/base/string_builder.h"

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
    return budget_of(option_number(invocation, OPTION_WORK, DEFAULT_WORK));
}
