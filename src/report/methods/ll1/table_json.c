#include "engine/analyse/sets.h"
#include "report/analysis/sets_report.h"
#include "report/methods/ll1/table_report.h"

static void stream_conflict(JsonStream *stream, const Analysis *analysis, Cell cell) {
    Arena *scratch = arena_create();
    const ProductionList rules = cell_rules(scratch, analysis, cell);
    stream_rules(stream, cell.terminal->name, rules.items, rules.count);
    arena_destroy(scratch);
}

/* Going by rule costs only what the row holds. Each cell is written with its first rule. */
static void stream_row(JsonStream *stream, const Analysis *analysis, const Symbol *nonterminal,
                       Bitset columns, Bitset written) {
    bitset_clear(written);
    stream_object(stream, nonterminal->name);
    for (size_t choice = 0; choice < nonterminal->rules.count; choice++) {
        const Production *rule = nonterminal->rules.items[choice];
        assign_lookahead(analysis, rule, columns);
        bitset_subtract(columns, written);
        bitset_unite(written, columns);
        for (size_t i = bitset_next(columns, 0); i != NONE; i = bitset_next(columns, i + 1)) {
            const Cell cell = {nonterminal, analysis->grammar->terminals.items[i]};
            if (is_conflict(analysis, cell)) {
                stream_conflict(stream, analysis, cell);
            } else {
                stream_rules(stream, cell.terminal->name, &rule, 1);
            }
        }
    }
    stream_close(stream);
}

static void stream_synch(JsonStream *stream, const Analysis *analysis, Bitset cells) {
    const Grammar *grammar = analysis->grammar;
    stream_object(stream, "synch");
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        /* A nonterminal that can vanish has a rule under all of its FOLLOW set. */
        bitset_assign(cells, analysis->follow[i]);
        bitset_subtract(cells, analysis->nullable[i] ? analysis->follow[i] : analysis->first[i]);
        stream_members(stream, grammar->nonterminals.items[i]->name, grammar,
                       (Members){cells, false});
    }
    stream_close(stream);
}

void stream_table(JsonStream *stream, const Analysis *analysis, TableStyle style) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    const Bitset columns = terminal_set(scratch, grammar);
    const Bitset written = terminal_set(scratch, grammar);
    stream_object(stream, "table");
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        stream_row(stream, analysis, grammar->nonterminals.items[i], columns, written);
    }
    stream_close(stream);
    if (style.synch) {
        stream_synch(stream, analysis, columns);
    }
    arena_destroy(scratch);
}
