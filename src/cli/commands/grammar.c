#include "cli/load.h"
#include "report/grammar/listing.h"

Status run_grammar(const Invocation *invocation) {
    const Reading *reading = load_reading(invocation->arena, invocation, 0);
    if (reading->grammar == NULL) {
        return STATUS_FAILED;
    }
    if (invocation->format == FORMAT_JSON) {
        emit_json(invocation, reading_json(reading));
    } else {
        Document document = {.arena = invocation->arena};
        add_grammar(&document, reading->grammar);
        emit_document(invocation, &document);
    }
    return STATUS_OK;
}
