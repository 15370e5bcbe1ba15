#include "cli/command.h"
#include "report/model/say.h"

static void print_labelled(const Invocation *invocation, Role role, const char *label,
                           Text message) {
    Arena *arena = invocation->arena;
    Text line = SAY(arena, "llscope: {0}: {1}", text_of(arena, role, label), message);
    print_messages(invocation, (TextList){&line, 1, 0});
}

Status fail(const Invocation *invocation, Text message) {
    print_labelled(invocation, ROLE_ERROR, _("error"), message);
    return STATUS_FAILED;
}

Status fail_on_unknown(const Invocation *invocation, Text message, const char *name,
                       StringList known) {
    Arena *arena = invocation->arena;
    (void)name;
    TextList choices = {0};
    for (size_t i = 0; i < known.count; i++) {
        ARRAY_PUSH(arena, &choices, text_of(arena, ROLE_CODE, known.items[i]));
    }
    return fail(invocation, SAY(arena, _("{0}; choose {1}"), message, say_one_of(arena, choices)));
}
