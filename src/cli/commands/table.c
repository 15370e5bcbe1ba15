/* The commands `table` and `states`. */
#include "cli/load.h"
#include "report/grammar/listing.h"
#include "report/methods/methods.h"

/* Unless it gives STATUS_OK, the reason has been printed. */
static Status build_table(const Invocation *invocation, const Parser **parser) {
    Arena *arena = invocation->arena;
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    Budget budget = work_budget(invocation);
    *parser = build_parser(arena, chosen_method(invocation), analyse(arena, grammar), &budget);
    if (is_built(*parser)) {
        return STATUS_OK;
    }
    Text reason = report_of((*parser)->method)->verdict_reason(arena, *parser, &budget);
    print_messages(invocation, (TextList){&reason, 1, 0});
    return (*parser)->is_refused ? STATUS_NO : STATUS_UNDECIDED;
}

static Status refuse_method(const Invocation *invocation, const char *pattern) {
    return FAIL(invocation, pattern,
                text_of(invocation->arena, ROLE_CODE, chosen_method(invocation)->name));
}

Status run_table(const Invocation *invocation) {
    const MethodReport *report = report_of(chosen_method(invocation));
    if (!has_own_table(report)) {
        return refuse_method(invocation, _("the method {0} uses no table"));
    }
    const Parser *parser = NULL;
    const Status status = build_table(invocation, &parser);
    if (status != STATUS_OK) {
        return status;
    }
    const TableStyle style = {.numbers = has_option(invocation, OPTION_NUMBERS),
                              .synch = has_option(invocation, OPTION_RECOVER)};
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        report->table->stream_table(stream, parser, style);
        stream_end(stream);
        return STATUS_OK;
    }
    Document document = {.arena = invocation->arena};
    report->table->add_table(&document, parser, style);
    if ((style.numbers || report->table->cites_rules_by_number) &&
        invocation->format != FORMAT_CSV) {
        add_rules(&document, parser->analysis->grammar);
    }
    emit_document(invocation, &document);
    return STATUS_OK;
}

Status run_states(const Invocation *invocation) {
    const TableReport *table = report_of(chosen_method(invocation))->table;
    if (table->add_states == NULL) {
        return refuse_method(invocation,
                             _("the method {0} has no states; choose lr0, slr1, lalr1 or lr1"));
    }
    const Parser *parser = NULL;
    const Status status = build_table(invocation, &parser);
    if (status == STATUS_OK && invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        table->stream_states(stream, parser);
        stream_end(stream);
    } else if (status == STATUS_OK) {
        Document document = {.arena = invocation->arena};
        (invocation->format == FORMAT_DOT ? table->add_automaton : table->add_states)(&document,
                                                                                      parser);
        emit_document(invocation, &document);
    }
    return status;
}
