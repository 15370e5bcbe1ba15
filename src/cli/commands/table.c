#include "cli/load.h"
#include "report/grammar/listing.h"
#include "report/methods/ll1/table_report.h"

Status run_table(const Invocation *invocation) {
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    const Ll1Table *table = build_ll1_table(invocation->arena, analyse(invocation->arena, grammar));
    const TableStyle style = {.numbers = has_option(invocation, OPTION_NUMBERS),
                              .synch = has_option(invocation, OPTION_RECOVER)};
    if (invocation->format == FORMAT_JSON) {
        JsonStream *stream = begin_json(invocation);
        stream_table(stream, table->analysis, style);
        stream_end(stream);
        return STATUS_OK;
    }
    Document document = {.arena = invocation->arena};
    add_parsing_table(&document, table, style);
    if (style.numbers && invocation->format != FORMAT_CSV) {
        add_rules(&document, grammar);
    }
    emit_document(invocation, &document);
    return STATUS_OK;
}
