#include "report/examples/examples.h"
#include "cli/command.h"

Status run_examples(const Invocation *invocation) {
    if (invocation->format == FORMAT_JSON) {
        emit_json(invocation, examples_json());
        return STATUS_OK;
    }
    Arena *arena = invocation->arena;
    Document document = {.arena = arena};
    add_examples(&document);
    add_paragraph(&document, SAY(arena, _("Open one with {0}."),
                                 text_of(arena, ROLE_CODE, _("llscope --example NAME"))));
    emit_document(invocation, &document);
    return STATUS_OK;
}
