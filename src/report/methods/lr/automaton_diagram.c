#include "report/methods/lr/automaton_diagram.h"

#include "report/methods/lr/notation.h"
#include "report/model/say.h"

enum {
    MOST_DRAWN_STATES = 60,
    MOST_DRAWN_RULES = 40,
    MOST_STATES_WITH_CLOSURES = 500,
    MOST_LOOKAHEADS = 12,
};

bool is_worth_drawing(const Parser *parser) {
    return automaton_of(parser)->states.count <= MOST_DRAWN_STATES &&
           parser->analysis->grammar->productions.count <= MOST_DRAWN_RULES;
}

/* "L → • id,  = $" */
static Text item_line(Arena *arena, const Grammar *grammar, LrItem item) {
    const Text text = lr_item_text(arena, item.rule, item.dot);
    if (bitset_is_empty(item.lookahead)) {
        return text;
    }
    Arena *scratch = arena_create();
    const SymbolList lookaheads = grammar_terminals_in(scratch, grammar, item.lookahead);
    const Text line = SAY(arena, "{0},  {1}", text,
                          text_join(arena, symbol_texts(arena, lookaheads, MOST_LOOKAHEADS), " "));
    arena_destroy(scratch);
    return line;
}

static bool has_conflict(const LrTable *table, size_t state) {
    const Symbol *first = table->automaton->items.analysis->grammar->terminals.items[0];
    const size_t index = lr_conflicts_before(table, (LrPlace){state, first});
    return index < table->conflicts.count && table->conflicts.items[index].state == state;
}

static DiagramBox state_box(Arena *arena, const LrTable *table, size_t state, LrItemList items) {
    const LrAutomaton *automaton = table->automaton;
    DiagramBox box = {.title = text_with_role(arena, number_text(arena, state), ROLE_STRONG),
                      .shaded_from = automaton->states.items[state].kernel.count};
    if (state == LR_ACCEPTING_STATE) {
        box.title = SAY(arena, "{0}  {1}", box.title, text_of(arena, ROLE_GOOD, _("accept")));
    }
    if (has_conflict(table, state)) {
        box.title = SAY(arena, "{0}  {1}", box.title, text_of(arena, ROLE_CONFLICT, _("conflict")));
        box.tint = ROLE_CONFLICT;
    }
    const size_t count =
        automaton->states.count <= MOST_STATES_WITH_CLOSURES ? items.count : box.shaded_from;
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(arena, &box.lines,
                   item_line(arena, automaton->items.analysis->grammar, items.items[i]));
    }
    return box;
}

static Text caption(Arena *arena, LrKind kind) {
    const Text text =
        plain_text(arena, _("The items that the closure added are shaded. An arrow to a circled "
                            "number leads to the state with that number."));
    return kind < LR_LALR ? text
                          : sentences_joined(arena, text,
                                             plain_text(arena, _("An item's lookaheads follow "
                                                                 "its comma.")));
}

void add_lr_automaton(Document *document, const Parser *parser) {
    Arena *arena = document->arena;
    const LrAutomaton *automaton = automaton_of(parser);
    Diagram *diagram = NEW(arena, Diagram);
    Text *labels = NEW_ARRAY(arena, Text, automaton->items.symbol_count);
    for (SymbolCode code = 0; code < automaton->items.symbol_count; code++) {
        labels[code] = symbol_text(arena, coded_symbol(&automaton->items, code));
    }
    for (size_t state = 0; state < automaton->states.count; state++) {
        Arena *scratch = arena_create();
        const LrItemList items = lr_state_items(scratch, automaton, state);
        const SymbolList symbols = lr_symbols_after_dots(scratch, items);
        ARRAY_PUSH(arena, &diagram->boxes, state_box(arena, parser->table, state, items));
        for (size_t i = 0; i < symbols.count; i++) {
            ARRAY_PUSH(arena, &diagram->arrows,
                       (DiagramArrow){state, lr_goto(automaton, state, symbols.items[i]),
                                      labels[symbol_code(&automaton->items, symbols.items[i])]});
        }
        arena_destroy(scratch);
    }
    add_diagram(document, diagram, caption(arena, automaton->kind));
}
