#include "cli/load.h"
#include "report/handout/check_report.h"
#include "report/methods/methods.h"

/* How many files came to each status. */
typedef size_t Tally[STATUS_UNDECIDED + 1];

static Status check_file(const Invocation *invocation, size_t index, Document *document) {
    Arena *arena = document->arena;
    const Reading *reading = load_reading(arena, invocation, index);
    const Method *method = chosen_method(invocation);
    Budget budget = work_budget(invocation);
    const CheckedFile file = {
        grammar_name(invocation, index), grammar_words(arena, invocation, index), reading,
        report_of(method),
        reading->grammar == NULL
            ? NULL
            : build_parser(arena, method, analyse(arena, reading->grammar), &budget)};
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        stream_check(stream, &file, &budget);
        stream_end(stream);
    } else if (has_option(invocation, OPTION_QUIET)) {
        add_paragraph(document, check_line(arena, &file));
    } else if (file.parser != NULL || invocation->grammars.count > 1) {
        add_check(document, &file, &budget);
    }
    if (file.parser == NULL) {
        return STATUS_FAILED;
    }
    static const Status STATUSES[] = {
        [FIT_UNDECIDED] = STATUS_UNDECIDED, [FIT_YES] = STATUS_OK, [FIT_NO] = STATUS_NO};
    return STATUSES[file.parser->fit];
}

/* Text and JSON are written file by file, so that a class's homework takes the memory of one. */
static Status check_and_forget(const Invocation *invocation, size_t index) {
    Document document = {.arena = arena_create()};
    const Status status = check_file(invocation, index, &document);
    if (document.blocks.count > 0) {
        emit_document(invocation, &document);
        emit_string(invocation, has_option(invocation, OPTION_QUIET) ? "" : "\n");
    }
    arena_destroy(document.arena);
    return status;
}

Status run_check(const Invocation *invocation) {
    const size_t count = invocation->grammars.count;
    const bool streams =
        count > 1 && (invocation->format == FORMAT_TEXT || invocation->format == FORMAT_JSON);
    Document document = {.arena = invocation->arena};
    Tally tally = {0};
    Status worst = STATUS_OK;
    for (size_t i = 0; i < count; i++) {
        const Status status =
            streams ? check_and_forget(invocation, i) : check_file(invocation, i, &document);
        tally[status]++;
        worst = status > worst ? status : worst;
    }
    if (count > 1 && invocation->format != FORMAT_JSON) {
        add_paragraph(&document,
                      check_tally(document.arena, report_of(chosen_method(invocation)),
                                  tally[STATUS_OK], tally[STATUS_NO], tally[STATUS_FAILED]));
    }
    if (document.blocks.count > 0) {
        emit_document(invocation, &document);
    }
    return worst;
}
