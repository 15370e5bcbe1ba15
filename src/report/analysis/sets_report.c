#include "report/analysis/sets_report.h"

#include "engine/analyse/sets.h"
#include "engine/base/string_builder.h"
#include "report/analysis/row_limit.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

const char *set_key(SetKind set) {
    return set == SET_FIRST ? "first" : "follow";
}

void stream_members(JsonStream *stream, const char *key, const Grammar *grammar, Members members) {
    const Bitset set = members.terminals;
    stream_array(stream, key);
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        stream_symbol(stream, NULL, grammar->terminals.items[i]);
    }
    if (members.has_epsilon) {
        stream_value(stream, NULL, json_string("ε"));
    }
    stream_close(stream);
}

void stream_flagged(JsonStream *stream, const char *key, const Grammar *grammar, const bool *flags,
                    bool value) {
    Arena *scratch = arena_create();
    stream_symbols(stream, key, nonterminals_where(scratch, grammar, flags, value));
    arena_destroy(scratch);
}

void add_first_and_follow(Document *document, const Analysis *analysis) {
    Arena *arena = document->arena;
    const Grammar *grammar = analysis->grammar;
    Table *table = ADD_TITLED_TABLE(document, _("Nonterminal"), _("Nullable"), "FIRST", "FOLLOW");
    RowLimit limit = {.table = table};
    const size_t count = grammar->nonterminals.count;
    for (size_t i = 0; i < count && row_fits(&limit, count - i); i++) {
        const Symbol *symbol = grammar->nonterminals.items[i];
        table_row(table);
        table_cell(table, symbol_text(arena, symbol));
        table_cell(table, analysis->nullable[i] ? plain_text(arena, _("yes"))
                                                : text_of(arena, ROLE_FAINT, _("no")));
        table_cell(table, members_text(arena, grammar, final_members(analysis, SET_FIRST, symbol)));
        table_cell(table,
                   members_text(arena, grammar, final_members(analysis, SET_FOLLOW, symbol)));
    }
}

void add_lookahead_sets(Document *document, const Analysis *analysis) {
    Arena *arena = document->arena;
    const Grammar *grammar = analysis->grammar;
    Table *table = ADD_TITLED_TABLE(document, "#", _("Rule"), "LOOKAHEAD");
    const Members lookahead = {terminal_set(arena, grammar), false};
    RowLimit limit = {.table = table};
    const size_t count = grammar->productions.count;
    for (size_t i = 0; i < count && row_fits(&limit, count - i); i++) {
        const Production *rule = grammar->productions.items[i];
        assign_lookahead(analysis, rule, lookahead.terminals);
        table_row(table);
        table_cell(table, number_text(arena, production_number(rule)))->aligns_right = true;
        table_cell(table, SAY(arena, "{0} → {1}", rule->lhs, tabled_symbols(arena, rule->rhs)));
        table_cell(table, members_text(arena, grammar, lookahead));
    }
}

void add_sets(Document *document, const Analysis *analysis) {
    add_first_and_follow(document, analysis);
    add_lookahead_sets(document, analysis);
}

static void stream_by_nonterminal(JsonStream *stream, const Analysis *analysis, SetKind set) {
    const Grammar *grammar = analysis->grammar;
    stream_object(stream, set_key(set));
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *symbol = grammar->nonterminals.items[i];
        stream_members(stream, symbol->name, grammar, final_members(analysis, set, symbol));
    }
    stream_close(stream);
}

static void stream_lookahead(JsonStream *stream, const Analysis *analysis) {
    const ProductionList rules = analysis->grammar->productions;
    Arena *scratch = arena_create();
    const Members lookahead = {terminal_set(scratch, analysis->grammar), false};
    stream_object(stream, "lookahead");
    for (size_t i = 0; i < rules.count; i++) {
        assign_lookahead(analysis, rules.items[i], lookahead.terminals);
        const char *number = string_format(scratch, "%zu", production_number(rules.items[i]));
        stream_members(stream, number, analysis->grammar, lookahead);
    }
    stream_close(stream);
    arena_destroy(scratch);
}

void stream_sets(JsonStream *stream, const Analysis *analysis) {
    stream_by_nonterminal(stream, analysis, SET_FIRST);
    stream_by_nonterminal(stream, analysis, SET_FOLLOW);
    stream_lookahead(stream, analysis);
    stream_flagged(stream, "nullable", analysis->grammar, analysis->nullable, true);
}
