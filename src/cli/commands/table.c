#include "cli/load.h"
#include "report/analysis/table_report.h"
#include "report/grammar/listing.h"

Status run_table(const Invocation *invocation) {
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    const Analysis *analysis = analyse(invocation->arena, grammar);
    const TableStyle style = {.numbers = has_option(invocation, OPTION_NUMBERS),
                              .synch = has_option(invocation, OPTION_RECOVER)};
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        stream_table(stream, analysis, style);
        stream_end(stream);
        return STATUS_OK;
    }
    Document document = {.arena = invocation->arena};
    add_parsing_table(&document, analysis, style);
    if (style.numbers && invocation->format != FORMAT_CSV) {
        add_rules(&document, grammar);
    }
    emit_document(invocation, &document);
    return STATUS_OK;
}
