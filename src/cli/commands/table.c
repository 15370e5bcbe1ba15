#include "cli/load.h"
#include "report/grammar/listing.h"
#include "report/methods/methods.h"

Status run_table(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const MethodReport *report = report_of(chosen_method(invocation));
    if (!has_own_table(report)) {
        return FAIL(invocation, _("the method {0} uses no table"),
                    text_of(arena, ROLE_CODE, report->method->name));
    }
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    Budget budget = work_budget(invocation);
    const Parser *parser = build_parser(arena, report->method, analyse(arena, grammar), &budget);
    const TableStyle style = {.numbers = has_option(invocation, OPTION_NUMBERS),
                              .synch = has_option(invocation, OPTION_RECOVER)};
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        report->table->stream_table(stream, parser, style);
        stream_end(stream);
        return STATUS_OK;
    }
    Document document = {.arena = arena};
    report->table->add_table(&document, parser, style);
    if (style.numbers && invocation->format != FORMAT_CSV) {
        add_rules(&document, grammar);
    }
    emit_document(invocation, &document);
    return STATUS_OK;
}
