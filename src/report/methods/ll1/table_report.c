#include "report/methods/ll1/table_report.h"

#include "report/analysis/row_limit.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/model/say.h"

/* Of rules times terminals. Past it the grid would be almost all empty cells, and fill the memory.
 */
enum { LARGEST_GRID = 500000 };

static Role entry_tint(const Analysis *analysis, const Production *rule, const Symbol *terminal) {
    return first_has(analysis, rule->rhs, terminal) ? ROLE_FROM_FIRST : ROLE_FROM_FOLLOW;
}

static Text entry_text(Arena *arena, const Production *rule, TableStyle style) {
    return style.numbers ? number_text(arena, production_number(rule))
                         : tabled_symbols(arena, rule->rhs);
}

TableCell table_entry(Arena *arena, const Analysis *analysis, Cell cell, ProductionList rules,
                      TableStyle style) {
    if (rules.count == 0) {
        const bool is_synch = style.synch && is_synch_cell(analysis, cell);
        return (TableCell){.text = is_synch ? text_of(arena, ROLE_FAINT, _("synch")) : (Text){0}};
    }
    if (rules.count == 1) {
        return (TableCell){.text = entry_text(arena, rules.items[0], style),
                           .tint = entry_tint(analysis, rules.items[0], cell.terminal)};
    }
    Text text = text_of(arena, ROLE_CONFLICT, "! ");
    for (size_t i = 0; i < rules.count; i++) {
        if (i > 0) {
            text_add(arena, &text, ROLE_CONFLICT, style.numbers ? "," : " | ");
        }
        text_append(arena, &text, entry_text(arena, rules.items[i], style));
    }
    return (TableCell){.text = text, .tint = ROLE_CONFLICT};
}

/* An entry may be repeated in every column. */
static bool fits_a_grid(const Analysis *analysis, TableStyle style) {
    const Grammar *grammar = analysis->grammar;
    if (grammar->productions.count * grammar->terminals.count > LARGEST_GRID) {
        return false;
    }
    Arena *scratch = arena_create();
    const Bitset columns = terminal_set(scratch, grammar);
    size_t weight = 0;
    for (size_t i = 0; i < grammar->productions.count && weight <= MAX_TABLE_BYTES; i++) {
        const Production *rule = grammar->productions.items[i];
        assign_lookahead(analysis, rule, columns);
        weight += larger(bitset_count(columns), 1) * text_bytes(entry_text(scratch, rule, style));
    }
    arena_destroy(scratch);
    return weight <= MAX_TABLE_BYTES;
}

static void add_grid(Document *document, const Analysis *analysis, TableStyle style) {
    Arena *arena = document->arena;
    const Grammar *grammar = analysis->grammar;
    Table *grid = add_table(document, 1);
    table_row(grid);
    table_cell(grid, (Text){0});
    for (size_t column = 0; column < grammar->terminals.count; column++) {
        table_cell(grid, symbol_text(arena, grammar->terminals.items[column]));
    }
    for (size_t row = 0; row < grammar->nonterminals.count; row++) {
        table_row(grid);
        table_cell(grid, symbol_text(arena, grammar->nonterminals.items[row]));
        for (size_t column = 0; column < grammar->terminals.count; column++) {
            const Cell cell = {grammar->nonterminals.items[row], grammar->terminals.items[column]};
            const ProductionList rules = cell_rules(arena, analysis, cell);
            *table_cell(grid, (Text){0}) = table_entry(arena, analysis, cell, rules, style);
        }
    }
}

static void add_columns_by_rule(Document *document, const Ll1Table *table, TableStyle style) {
    Arena *arena = document->arena;
    const Grammar *grammar = table->grammar;
    add_plain_paragraph(document, _("The table is too large for a grid, so each rule "
                                    "is listed with the columns that hold it."));
    Table *grid =
        ADD_TITLED_TABLE(document, _("Nonterminal"), _("Rule"), _("Columns"), _("Conflicts"));
    const Members columns = {terminal_set(arena, grammar), false};
    RowLimit limit = {.table = grid};
    const size_t count = grammar->productions.count;
    for (size_t i = 0; i < count && row_fits(&limit, count - i); i++) {
        const Production *rule = grammar->productions.items[i];
        assign_lookahead(table->analysis, rule, columns.terminals);
        table_row(grid);
        table_cell(grid, symbol_text(arena, rule->lhs));
        table_cell(grid, entry_text(arena, rule, style));
        table_cell(grid, members_text(arena, grammar, columns));
        bitset_intersect(columns.terminals, table->conflicts[rule->lhs->index]);
        if (!bitset_is_empty(columns.terminals)) {
            Text clashes = plain_text(arena, "! ");
            text_append(arena, &clashes, members_text(arena, grammar, columns));
            table_cell(grid, clashes)->tint = ROLE_CONFLICT;
        }
    }
}

static Text legend_text(Arena *arena, TableStyle style) {
    const Text entries =
        SAY(arena,
            _("A rule stands under {0} of its right side and, if it is nullable, under {1} of its "
              "left side."),
            text_of(arena, ROLE_FROM_FIRST, "FIRST"), text_of(arena, ROLE_FROM_FOLLOW, "FOLLOW"));
    const Text synch =
        SAY(arena,
            _("At {0}, error recovery pops the nonterminal; at an empty cell it skips the token."),
            text_of(arena, ROLE_FAINT, _("synch")));
    return sentences_joined(arena, entries, style.synch ? synch : (Text){0});
}

void add_parsing_table(Document *document, const Parser *parser, TableStyle style) {
    const Ll1Table *table = parser->table;
    Arena *arena = document->arena;
    if (fits_a_grid(table->analysis, style)) {
        add_grid(document, table->analysis, style);
        add_paragraph(document, legend_text(arena, style));
    } else {
        add_columns_by_rule(document, table, style);
    }
    const size_t count = table->conflict_count;
    if (count > 0) {
        SAY_PARAGRAPH(
            document,
            PLURAL("{0} cell, marked {1}, holds more than one rule, so the grammar is not LL(1).",
                   "{0} cells, marked {1}, hold more than one rule, so the grammar is not LL(1).",
                   count),
            count, text_of(arena, ROLE_CONFLICT, "!"));
    } else if (!is_ll1(table)) {
        add_plain_paragraph(document, _("No cell holds two rules, but the grammar is "
                                        "left-recursive, so it is not LL(1)."));
    }
}

static Text filling_reason(Arena *arena, const Analysis *analysis, const Production *rule) {
    const Grammar *grammar = analysis->grammar;
    const Members first = {terminal_set(arena, grammar), false};
    const bool can_vanish = add_first(analysis, rule->rhs, first.terminals);
    const Members follow = final_members(analysis, SET_FOLLOW, rule->lhs);
    const bool has_first = !bitset_is_empty(first.terminals);
    const bool has_follow = can_vanish && !bitset_is_empty(follow.terminals);
    const char *pattern = _("{0} goes in no cell, since its LOOKAHEAD is empty.");
    if (has_first && has_follow) {
        pattern =
            _("{0} goes under {1}, from {2}; it is nullable, so it also goes under {3}, from {4}.");
    } else if (has_first) {
        pattern = _("{0} goes under {1}, from {2}.");
    } else if (has_follow) {
        pattern = _("{0} is nullable, so it goes under {3}, from {4}.");
    }
    return SAY(arena, pattern, short_rule(arena, rule), members_series(arena, grammar, first),
               first_of_name(arena, rule->rhs), members_series(arena, grammar, follow),
               set_name(arena, SET_FOLLOW, rule->lhs));
}

static Text clash_with_earlier_rules(Arena *arena, const Analysis *analysis,
                                     const Production *rule) {
    const Members clashes = {terminal_set(arena, analysis->grammar), false};
    const Bitset own = terminal_set(arena, analysis->grammar);
    const Bitset earlier = terminal_set(arena, analysis->grammar);
    assign_lookahead(analysis, rule, own);
    for (size_t i = 0; rule->lhs->rules.items[i] != rule; i++) {
        assign_lookahead(analysis, rule->lhs->rules.items[i], earlier);
        bitset_unite_common(clashes.terminals, own, earlier);
    }
    if (bitset_is_empty(clashes.terminals)) {
        return (Text){0};
    }
    return SAY(arena, _("An earlier rule is already under {0}: a conflict."),
               members_series(arena, analysis->grammar, clashes));
}

Text filling_text(Arena *arena, const Analysis *analysis, const Production *rule) {
    return sentences_joined(arena, filling_reason(arena, analysis, rule),
                            clash_with_earlier_rules(arena, analysis, rule));
}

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

void stream_table(JsonStream *stream, const Parser *parser, TableStyle style) {
    const Analysis *analysis = parser->analysis;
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
