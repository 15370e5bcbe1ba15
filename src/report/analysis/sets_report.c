#include "report/analysis/sets_report.h"

#include "engine/analyse/sets.h"
#include "engine/base/string_builder.h"
#include "report/analysis/json.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

static Table *add_titled_table(Document *document, const char *const *titles, size_t count) {
    Table *table = add_table(document, 1);
    table_row(table);
    for (size_t i = 0; i < count; i++) {
        table_cell(table, plain_text(document->arena, titles[i]));
    }
    return table;
}

static void add_first_and_follow(Document *document, const Analysis *analysis) {
    Arena *arena = document->arena;
    const Grammar *grammar = analysis->grammar;
    const char *const titles[] = {_("Nonterminal"), _("Nullable"), "FIRST", "FOLLOW"};
    Table *table = add_titled_table(document, titles, COUNT_OF(titles));
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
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

static void add_lookahead(Document *document, const Analysis *analysis) {
    Arena *arena = document->arena;
    const Grammar *grammar = analysis->grammar;
    const char *const titles[] = {"#", _("Rule"), "LOOKAHEAD"};
    Table *table = add_titled_table(document, titles, COUNT_OF(titles));
    const Members lookahead = {terminal_set(arena, grammar), false};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        assign_lookahead(analysis, rule, lookahead.terminals);
        table_row(table);
        table_cell(table, number_text(arena, production_number(rule)))->aligns_right = true;
        table_cell(table, rule_text(arena, rule));
        table_cell(table, members_text(arena, grammar, lookahead));
    }
}

void add_sets(Document *document, const Analysis *analysis) {
    add_first_and_follow(document, analysis);
    add_lookahead(document, analysis);
}

static json_t *by_nonterminal_json(const Analysis *analysis, SetKind set, json_t *names) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    json_t *object = json_object();
    for (size_t i = 0; i < nonterminals.count; i++) {
        const Members members = final_members(analysis, set, nonterminals.items[i]);
        json_object_set_new(object, nonterminals.items[i]->name, members_json(names, members));
    }
    return object;
}

static json_t *lookahead_json(const Analysis *analysis, json_t *names) {
    const ProductionList rules = analysis->grammar->productions;
    Arena *scratch = arena_create();
    const Members lookahead = {terminal_set(scratch, analysis->grammar), false};
    json_t *object = json_object();
    for (size_t i = 0; i < rules.count; i++) {
        assign_lookahead(analysis, rules.items[i], lookahead.terminals);
        const char *number = string_format(scratch, "%zu", production_number(rules.items[i]));
        json_object_set_new(object, number, members_json(names, lookahead));
    }
    arena_destroy(scratch);
    return object;
}

json_t *sets_json(const Analysis *analysis) {
    json_t *names = terminal_names_json(analysis->grammar);
    json_t *object = json_object();
    json_object_set_new(object, "first", by_nonterminal_json(analysis, SET_FIRST, names));
    json_object_set_new(object, "follow", by_nonterminal_json(analysis, SET_FOLLOW, names));
    json_object_set_new(object, "lookahead", lookahead_json(analysis, names));
    json_object_set_new(object, "nullable",
                        flagged_json(analysis->grammar, analysis->nullable, true));
    json_decref(names);
    return object;
}
