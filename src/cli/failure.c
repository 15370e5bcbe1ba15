#include "cli/command.h"
#include "engine/base/nearest.h"
#include "report/grammar/located.h"
#include "report/model/say.h"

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
