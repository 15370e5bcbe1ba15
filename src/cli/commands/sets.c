#include "cli/load.h"
#include "engine/base/string_builder.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/sets_report.h"
#include "report/explain/symbol_report.h"

/* By the name that the reports show. After NULL the reason has been printed. */
static const Symbol *find_symbol(const Invocation *invocation, const Grammar *grammar,
                                 const char *name) {
    SymbolList symbols = {0};
    symbols_append(invocation->arena, &symbols, grammar->nonterminals);
    symbols_append(invocation->arena, &symbols, grammar->terminals);
    for (size_t i = 0; i < symbols.count; i++) {
        if (string_equals(symbols.items[i]->name, name)) {
            return symbols.items[i];
        }
    }
    fail_on_symbol(invocation, _("the grammar has no symbol {0}"), name, symbols);
    return NULL;
}

static void emit_as_json(const Invocation *invocation, const Analysis *analysis, SymbolList asked) {
    Budget budget = work_budget(invocation);
    JsonStream *stream = begin_json(invocation);
    stream_sets(stream, analysis);
    if (has_option(invocation, OPTION_PASSES)) {
        stream_passes(stream, analysis, &budget);
    }
    if (asked.count > 0) {
        stream_array(stream, "why");
        for (size_t i = 0; i < asked.count; i++) {
            stream_symbol_explanation(stream, analysis, asked.items[i], &budget);
        }
        stream_close(stream);
    }
    stream_end(stream);
}

static void emit_as_document(const Invocation *invocation, const Analysis *analysis,
                             SymbolList asked) {
    Budget budget = work_budget(invocation);
    Document document = {.arena = invocation->arena};
    if (has_option(invocation, OPTION_PASSES)) {
        add_passes(&document, analysis, 2, &budget);
    }
    for (size_t i = 0; i < asked.count; i++) {
        add_symbol_explanation(&document, analysis, asked.items[i], &budget);
    }
    if (asked.count == 0) {
        add_sets(&document, analysis);
    }
    emit_document(invocation, &document);
}

Status run_sets(const Invocation *invocation) {
    const Grammar *grammar = load_grammar(invocation, 0);
    if (grammar == NULL) {
        return STATUS_FAILED;
    }
    const StringList names = invocation->values[OPTION_WHY];
    SymbolList asked = {0};
    for (size_t i = 0; i < names.count; i++) {
        ARRAY_PUSH(invocation->arena, &asked, find_symbol(invocation, grammar, names.items[i]));
        if (ARRAY_LAST(&asked) == NULL) {
            return STATUS_FAILED;
        }
    }
    const Analysis *analysis = analyse(invocation->arena, grammar);
    (invocation->format == FORMAT_JSON ? emit_as_json : emit_as_document)(invocation, analysis,
                                                                          asked);
    return STATUS_OK;
}
