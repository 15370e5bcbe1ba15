#include "report/methods/lr/tables.h"

#include "engine/base/string_builder.h"
#include "report/analysis/row_limit.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/methods/lr/automaton_diagram.h"
#include "report/methods/lr/notation.h"
#include "report/model/say.h"

/* A larger table is mostly empty, and is listed by state. */
enum { MOST_GRID_CELLS = 200000 };

static Text item_outcome(Arena *arena, const LrAutomaton *automaton, size_t state, LrItem item) {
    if (item.dot < item.rule->rhs.count) {
        const Symbol *next = item.rule->rhs.items[item.dot];
        return SAY(arena, next->is_terminal ? _("shift {0}") : _("goto {0}"),
                   lr_goto(automaton, state, next));
    }
    return item.rule == automaton->items.start_rule
               ? plain_text(arena, _("accept"))
               : SAY(arena, _("reduce {0}"), production_number(item.rule));
}

static void add_item_row(Table *table, const LrAutomaton *automaton, size_t state, LrItem item,
                         bool is_first) {
    Arena *arena = table->arena;
    table_row(table);
    table_cell(table, is_first ? number_text(arena, state) : (Text){0})->aligns_right = true;
    Text text = {0};
    if (!item.is_kernel) {
        ARRAY_PUSH(arena, &text, (Span){"+ ", ROLE_FAINT, .is_reading_aid = true});
    }
    text_append(arena, &text, lr_item_text(arena, item.rule, item.dot));
    table_cell(table, text);
    if (automaton->kind >= LR_LALR) {
        table_cell(table, members_text(arena, automaton->items.analysis->grammar,
                                       (Members){item.lookahead, false}));
    }
    table_cell(table, item_outcome(arena, automaton, state, item));
}

void add_lr_states(Document *document, const Parser *parser) {
    const LrAutomaton *automaton = automaton_of(parser);
    if (is_worth_drawing(parser)) {
        add_lr_automaton(document, parser);
    }
    RowLimit limit = {
        .table =
            automaton->kind >= LR_LALR
                ? ADD_TITLED_TABLE(document, _("State"), _("Item"), _("Lookahead"), _("Action"))
                : ADD_TITLED_TABLE(document, _("State"), _("Item"), _("Action"))};
    for (size_t state = 0;
         state < automaton->states.count && row_fits(&limit, automaton->states.count - state);
         state++) {
        Arena *scratch = arena_create();
        const LrItemList items = lr_state_items(scratch, automaton, state);
        for (size_t i = 0; i < items.count; i++) {
            add_item_row(limit.table, automaton, state, items.items[i], i == 0);
        }
        arena_destroy(scratch);
    }
    add_plain_paragraph(
        document,
        _("Each state starts with its kernel; + marks the items that the closure added."));
}

static void stream_state(JsonStream *stream, const LrTable *lr, size_t state) {
    const LrAutomaton *automaton = lr->automaton;
    Arena *scratch = arena_create();
    const LrItemList items = lr_state_items(scratch, automaton, state);
    stream_number(stream, "number", state);
    stream_array(stream, "items");
    for (size_t i = 0; i < items.count; i++) {
        stream_object(stream, NULL);
        stream_rule(stream, "production", items.items[i].rule);
        stream_number(stream, "dot", items.items[i].dot);
        stream_value(stream, "kernel", json_boolean(items.items[i].is_kernel));
        stream_members(stream, "lookahead", automaton->items.analysis->grammar,
                       (Members){items.items[i].lookahead, false});
        stream_close(stream);
    }
    stream_close(stream);
    stream_object(stream, "transitions");
    const SymbolList symbols = lr_symbols_after_dots(scratch, items);
    for (size_t i = 0; i < symbols.count; i++) {
        stream_number(stream, symbols.items[i]->name, lr_goto(automaton, state, symbols.items[i]));
    }
    stream_close(stream);
    arena_destroy(scratch);
}

static void stream_by_state(JsonStream *stream, const char *key, const Parser *parser,
                            void (*fields)(JsonStream *, const LrTable *, size_t)) {
    stream_array(stream, key);
    for (size_t state = 0; state < automaton_of(parser)->states.count; state++) {
        stream_object(stream, NULL);
        fields(stream, parser->table, state);
        stream_close(stream);
    }
    stream_close(stream);
}

void stream_lr_states(JsonStream *stream, const Parser *parser) {
    stream_value(stream, "method", json_string(parser->method->name));
    stream_by_state(stream, "states", parser, stream_state);
}

Table *add_lr_table_head(Document *document, const LrItems *items) {
    Arena *arena = document->arena;
    Table *table = add_table(document, 1);
    ARRAY_PUSH(arena, &table->groups, (ColumnGroup){"ACTION", 1});
    ARRAY_PUSH(arena, &table->groups, (ColumnGroup){"GOTO", 1 + items->terminal_count});
    table_row(table);
    table_cell(table, plain_text(arena, _("State")));
    for (SymbolCode code = 0; code < items->symbol_count; code++) {
        table_cell(table, symbol_text(arena, coded_symbol(items, code)));
    }
    return table;
}

static void add_grid(Document *document, const LrTable *lr) {
    const LrItems *items = &lr->automaton->items;
    Arena *arena = document->arena;
    Table *table = add_lr_table_head(document, items);
    LrCell cell = {0};
    for (size_t state = 0; state < lr->automaton->states.count; state++) {
        table_row(table);
        table_cell(table, number_text(arena, state))->aligns_right = true;
        for (SymbolCode code = 0; code < items->symbol_count; code++) {
            const Symbol *symbol = coded_symbol(items, code);
            const size_t target = lr_goto(lr->automaton, state, symbol);
            TableCell *entry =
                table_cell(table, target == NONE ? (Text){0} : number_text(arena, target));
            if (symbol->is_terminal) {
                find_lr_cell(arena, lr, (LrPlace){state, symbol}, &cell);
                *entry = action_entry(arena, cell);
            }
        }
    }
}

/* The terminals whose cells may be filled. */
static SymbolList columns_of(Arena *arena, const LrAutomaton *automaton, size_t number) {
    const Grammar *grammar = automaton->items.analysis->grammar;
    const LrState *state = &automaton->states.items[number];
    const Bitset columns = terminal_set(arena, grammar);
    bitset_assign(columns, state->shifts);
    bitset_add(columns, grammar->end->index);
    for (size_t i = 0; i < state->reductions.count; i++) {
        bitset_unite(columns, state->reductions.items[i].lookahead);
    }
    return grammar_terminals_in(arena, grammar, columns);
}

/* "id s5, ( s4, E 1", as one span, which takes a tenth of the memory. */
static const char *row_string(Arena *arena, const LrTable *lr, size_t state) {
    const SymbolList columns = columns_of(arena, lr->automaton, state);
    const LrState *row = &lr->automaton->states.items[state];
    StringBuilder entries = {.arena = arena};
    for (size_t i = 0; i < columns.count; i++) {
        const Text entry =
            action_entry(arena, lr_cell(arena, lr, (LrPlace){state, columns.items[i]})).text;
        if (entry.count > 0) {
            string_append_format(&entries, "%s %s  ", columns.items[i]->name,
                                 text_string(arena, entry));
        }
    }
    for (size_t i = 0; i < row->gotos.count; i++) {
        string_append_format(&entries, "%s %u  ",
                             coded_symbol(&lr->automaton->items, row->gotos.items[i].symbol)->name,
                             (unsigned)row->gotos.items[i].target);
    }
    return string_copy_bytes(arena, string_built(&entries),
                             entries.length - smaller(entries.length, 2));
}

static void add_listing(Document *document, const LrTable *lr) {
    RowLimit limit = {.table =
                          ADD_TITLED_TABLE(document, _("State"), _("Each symbol, and its entry"))};
    const size_t count = lr->automaton->states.count;
    for (size_t state = 0; state < count && row_fits(&limit, count - state); state++) {
        Arena *scratch = arena_create();
        table_row(limit.table);
        table_cell(limit.table, number_text(document->arena, state))->aligns_right = true;
        table_cell(limit.table,
                   plain_text(document->arena,
                              string_copy(document->arena, row_string(scratch, lr, state))));
        arena_destroy(scratch);
    }
}

void add_lr_table(Document *document, const Parser *parser, TableStyle style) {
    (void)style;
    const LrTable *lr = parser->table;
    const bool fits =
        lr->automaton->states.count * lr->automaton->items.symbol_count <= MOST_GRID_CELLS;
    (fits ? add_grid : add_listing)(document, lr);
    add_plain_paragraph(document,
                        _("s5 shifts and goes to state 5, r2 reduces by rule 2, and acc accepts. "
                          "Under a nonterminal stands the state to go to after reducing to it."));
    if (lr->resolved_count > 0) {
        add_plain_paragraph(document, _("An entry in brackets was chosen by precedence; (err) is "
                                        "an error made by %nonassoc."));
    }
    if (lr->conflicts.count > 0) {
        add_paragraph(document,
                      SAY_COUNT(document->arena, "! marks the {0} cell with more than one action.",
                                "! marks the {0} cells with more than one action.",
                                lr->conflicts.count));
    }
}

static void stream_actions(JsonStream *stream, const LrTable *lr, size_t state) {
    Arena *scratch = arena_create();
    const SymbolList columns = columns_of(scratch, lr->automaton, state);
    for (size_t i = 0; i < columns.count; i++) {
        const LrActionList actions =
            lr_cell(scratch, lr, (LrPlace){state, columns.items[i]}).actions;
        if (actions.count > 0) {
            stream_value(stream, columns.items[i]->name, lr_actions_json(scratch, actions));
        }
    }
    arena_destroy(scratch);
}

static void stream_gotos(JsonStream *stream, const LrTable *lr, size_t state) {
    const LrState *row = &lr->automaton->states.items[state];
    for (size_t i = 0; i < row->gotos.count; i++) {
        stream_number(stream, coded_symbol(&lr->automaton->items, row->gotos.items[i].symbol)->name,
                      row->gotos.items[i].target);
    }
}

void stream_lr_table(JsonStream *stream, const Parser *parser, TableStyle style) {
    (void)style;
    stream_value(stream, "method", json_string(parser->method->name));
    stream_by_state(stream, "action", parser, stream_actions);
    stream_by_state(stream, "goto", parser, stream_gotos);
}
