#include "cli/load.h"
#include "report/classes/answers.h"
#include "report/classes/classes_report.h"

/* Tells whether the file could be read. */
static bool classify_file(const Invocation *invocation, size_t index, Document *document) {
    Arena *arena = document->arena;
    ClassifiedFile file = {grammar_name(invocation, index),
                           .reading = load_reading(arena, invocation, index)};
    if (file.reading->grammar != NULL) {
        Budget budget = work_budget(invocation);
        file.classes =
            classify(arena, analyse(arena, file.reading->grammar), class_methods(arena), &budget);
    }
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        stream_classes(stream, &file);
        stream_end(stream);
    } else if (file.classes != NULL || invocation->grammars.count > 1) {
        add_classes(document, &file);
    }
    return file.classes != NULL;
}

/* Text and JSON are written file by file, so that many files take the memory of one. */
static bool classify_and_forget(const Invocation *invocation, size_t index) {
    Document document = {.arena = arena_create()};
    const bool was_read = classify_file(invocation, index, &document);
    if (document.blocks.count > 0) {
        emit_string(invocation, index > 0 ? "\n" : "");
        emit_document(invocation, &document);
    }
    arena_destroy(document.arena);
    return was_read;
}

Status run_classify(const Invocation *invocation) {
    const bool streams = invocation->format == FORMAT_TEXT || invocation->format == FORMAT_JSON;
    Document document = {.arena = invocation->arena};
    Status status = STATUS_OK;
    for (size_t i = 0; i < invocation->grammars.count; i++) {
        const bool was_read =
            streams ? classify_and_forget(invocation, i) : classify_file(invocation, i, &document);
        status = was_read ? status : STATUS_FAILED;
    }
    if (document.blocks.count > 0) {
        emit_document(invocation, &document);
    }
    return status;
}
