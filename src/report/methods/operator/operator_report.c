#include "report/methods/operator/operator_report.h"

#include "engine/methods/operator/remedy.h"
#include "report/analysis/row_limit.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/methods/operator/problems.h"
#include "report/methods/operator/steps.h"
#include "report/methods/operator/why.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/parse_report.h"

enum { SECTION = 2 };

static Text verdict(Arena *arena, const Parser *parser) {
    const RelationTable *table = parser->table;
    if (parser->fit == FIT_UNDECIDED) {
        return text_of(arena, ROLE_WARNING, _("? undecided"));
    }
    if (parser->is_refused) {
        return text_of(arena, ROLE_CONFLICT, _("✗ not an operator grammar"));
    }
    if (parser->fit == FIT_NO) {
        return text_with_role(
            arena, SAY_COUNT(arena, "✗ {0} conflict", "✗ {0} conflicts", parser->conflict_count),
            ROLE_CONFLICT);
    }
    return text_of(arena, ROLE_GOOD,
                   table->resolved_count == 0 ? _("✓ operator precedence")
                                              : _("✓ with precedence"));
}

static Text prec_remark(Arena *arena, const Grammar *grammar) {
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (grammar->productions.items[i]->precedence != NULL) {
            return SAY(
                arena,
                _("The %prec of {0} has no effect, since the table compares only terminals."),
                short_rule(arena, grammar->productions.items[i]));
        }
    }
    return (Text){0};
}

static Text verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    (void)budget;
    const RelationTable *table = parser->table;
    if (!table->is_complete) {
        return missing_table_text(arena, parser);
    }
    Text text =
        parser->fit == FIT_YES
            ? plain_text(arena, _("This is an operator grammar, and no two terminals have more "
                                  "than one relation."))
            : pair_reason(arena, table, table->conflicts.items[0]);
    if (table->resolved_count == 0) {
        return text;
    }
    text = sentences_joined(
        arena, text,
        SAY_COUNT(arena, "Precedence settled {0} cell that would be a conflict.",
                  "Precedence settled {0} cells that would be conflicts.", table->resolved_count));
    return sentences_joined(arena, text, prec_remark(arena, table->grammar));
}

static void stream_conflict(JsonStream *stream, const void *context, size_t index) {
    const RelationTable *table = context;
    const TerminalPair pair = table->conflicts.items[index];
    stream_symbol(stream, "left", pair.left);
    stream_symbol(stream, "right", pair.right);
    stream_relations(stream, "relations", relations_between(table, pair));
}

/* What is not known is null. */
static void stream_check(JsonStream *stream, const Parser *parser, Budget *budget) {
    (void)budget;
    const RelationTable *table = parser == NULL ? &(const RelationTable){0} : parser->table;
    stream_value(stream, "operator_grammar",
                 parser == NULL ? json_null() : json_boolean(!parser->is_refused));
    stream_rules(stream, "offending_productions", table->offending_rules.items,
                 table->offending_rules.count);
    stream_value(stream, "resolved_by_precedence",
                 table->is_complete ? number_json(table->resolved_count) : json_null());
    stream_value(stream, "conflict_count",
                 table->is_complete ? number_json(table->conflicts.count) : json_null());
    stream_elements(stream, "conflicts", table->conflicts.count, stream_conflict, table);
}

static void add_relations(Document *document, const Parser *parser, TableStyle style) {
    (void)style;
    Arena *arena = document->arena;
    const RelationTable *relations = parser->table;
    const SymbolList terminals = relations->grammar->terminals;
    Table *table = add_table(document, 1);
    table_row(table);
    table_cell(table, (Text){0});
    for (size_t i = 0; i < terminals.count; i++) {
        table_cell(table, symbol_text(arena, terminals.items[i]));
    }
    RowLimit limit = {.table = table};
    for (size_t row = 0; row < terminals.count && row_fits(&limit, terminals.count - row); row++) {
        table_row(table);
        table_cell(table, symbol_text(arena, terminals.items[row]));
        for (size_t column = 0; column < terminals.count; column++) {
            const TerminalPair pair = {terminals.items[row], terminals.items[column]};
            *table_cell(table, (Text){0}) = relation_table_entry(arena, relations, pair);
        }
    }
    add_note(document,
             plain_text(arena, _("A row is the top terminal of the stack, and a column the next "
                                 "token. The parser shifts on ⋖ and ≐, and reduces on ⋗.")));
    if (relations->resolved_count > 0) {
        add_note(document, plain_text(arena, _("Brackets mark the cells that declared precedence "
                                               "settled.")));
    }
}

static void stream_operator_sets(JsonStream *stream, const char *key, const RelationTable *table,
                                 OperatorSetKind kind) {
    const SymbolList names = table->grammar->nonterminals;
    stream_object(stream, key);
    for (size_t i = 0; i < names.count; i++) {
        stream_members(stream, names.items[i]->name, table->grammar,
                       operator_members(table, kind, names.items[i]));
    }
    stream_close(stream);
}

static void stream_table(JsonStream *stream, const Parser *parser, TableStyle style) {
    (void)style;
    const RelationTable *table = parser->table;
    const SymbolList terminals = table->grammar->terminals;
    stream_value(stream, "method", json_string(parser->method->name));
    stream_object(stream, "relations");
    for (size_t row = 0; row < terminals.count; row++) {
        stream_object(stream, terminals.items[row]->name);
        for (size_t column = 0; column < terminals.count; column++) {
            const TerminalPair pair = {terminals.items[row], terminals.items[column]};
            if (relations_between(table, pair) != 0) {
                stream_relations(stream, pair.right->name, relations_between(table, pair));
            }
        }
        stream_close(stream);
    }
    stream_close(stream);
    stream_operator_sets(stream, "leading", table, LEADING);
    stream_operator_sets(stream, "trailing", table, TRAILING);
}

static void add_leading_and_trailing(Document *document, const Parser *parser) {
    Arena *arena = document->arena;
    const RelationTable *relations = parser->table;
    const Grammar *grammar = relations->grammar;
    const SymbolList names = grammar->nonterminals;
    Table *table = ADD_TITLED_TABLE(document, _("Nonterminal"), "LEADING", "TRAILING");
    RowLimit limit = {.table = table};
    for (size_t i = 0; i < names.count && row_fits(&limit, names.count - i); i++) {
        table_row(table);
        table_cell(table, symbol_text(arena, names.items[i]));
        for (OperatorSetKind kind = LEADING; kind <= TRAILING; kind++) {
            table_cell(table, members_text(arena, grammar,
                                           operator_members(relations, kind, names.items[i])));
        }
    }
}

static void add_construction(Document *document, const Parser *parser, Budget *budget) {
    (void)budget;
    const Grammar *grammar = parser->analysis->grammar;
    add_plain_heading(document, SECTION, _("LEADING and TRAILING"));
    add_leading_and_trailing(document, parser);
    add_plain_heading(document, SECTION, _("The relations, rule by rule"));
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        if (rule->rhs.count > 1) {
            add_item(document, 0, rule_relations_text(document->arena, grammar, rule));
        }
    }
    add_item(document, 0, rule_relations_text(document->arena, grammar, NULL));
}

static const Rewriting *find_fix(Arena *arena, const Parser *parser, Subject conflict,
                                 Budget *budget) {
    return find_relation_remedy(arena, parser, subject_pair(parser->table, conflict), budget);
}

static void ask_for_table(Worksheet *sheet, const Parser *parser) {
    Arena *arena = sheet->document->arena;
    const Grammar *grammar = parser->analysis->grammar;
    pose(
        sheet, _("LEADING and TRAILING"),
        plain_text(arena, _("If this is an operator grammar, give the sets of each nonterminal.")));
    if (sheet->is_key) {
        add_leading_and_trailing(sheet->document, parser);
    } else {
        const char *const titles[] = {_("Nonterminal"), "LEADING", "TRAILING", NULL};
        add_blank_sets(sheet, grammar->nonterminals, titles);
    }
    pose(sheet, _("The parsing table"),
         plain_text(
             arena,
             _("In each cell, write every relation from the row's terminal to the column's.")));
    if (sheet->is_key) {
        add_relations(sheet->document, parser, (TableStyle){0});
    } else {
        add_blank_grid(sheet, grammar->terminals, grammar->terminals);
    }
}

static const TableReport RELATIONS_REPORT = {
    .owner = &OPERATOR_REPORT,
    .brief_reason = operator_brief_reason,
    .add_explanation = add_operator_explanation,
    .find_problems = find_operator_problems,
    .summarise_problem = summarise_operator_problem,
    .problem_of = operator_problem_of,
    .add_problems = add_operator_problems,
    .add_table = add_relations,
    .stream_table = stream_table,
    .add_own_sets = add_leading_and_trailing,
    .add_construction = add_construction,
    .find_fix = find_fix,
    .ask_for_table = ask_for_table,
};

const MethodReport OPERATOR_REPORT = {
    .method = &OPERATOR_METHOD,
    .title = N_("Operator precedence"),
    .class_name = N_("fit for operator precedence"),
    .table = &RELATIONS_REPORT,
    .verdict = verdict,
    .verdict_reason = verdict_reason,
    .stream_check = stream_check,
    .is_bottom_up = true,
    .state_text = operator_stack_text,
    .action_text = operator_step_action,
    .step_reasons = operator_step_reasons,
    .word_outcome = word_operator_outcome,
    .parser_name = "operator",
    .stream_outcome = stream_operator_outcome,
    .stream_step = stream_operator_step,
};
