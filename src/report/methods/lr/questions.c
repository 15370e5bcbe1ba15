#include "report/methods/lr/questions.h"

#include "report/analysis/set_questions.h"
#include "report/methods/lr/notation.h"
#include "report/methods/lr/tables.h"
#include "report/model/say.h"

enum { ROOM_FOR_STATE_NUMBER = 5 };

static void ask_for_states(Worksheet *sheet, const Parser *parser, size_t rows) {
    const LrAutomaton *automaton = automaton_of(parser);
    const Production *start = automaton->items.start_rule;
    pose(sheet, _("The states"),
         SAY(sheet->document->arena,
             _("Add rule 0, {0} → {1}, and build the {2} states, with their items and "
               "transitions. Number them from 0, in the order in which you find them."),
             start->lhs, start->rhs,
             lr_kind_name(automaton->kind == LR_SLR ? LR_0 : automaton->kind)));
    if (sheet->is_key) {
        add_lr_states(sheet->document, parser);
    } else if (can_print_form(sheet, rows, 1)) {
        add_room(sheet->document, rows);
    }
}

static void add_blank_table(Document *document, const LrItems *items, size_t rows) {
    Table *table = add_lr_table_head(document, items);
    for (size_t row = 0; row < rows; row++) {
        table_row(table);
        add_blanks(table, 1, ROOM_FOR_STATE_NUMBER);
        add_blanks(table, items->symbol_count, blank_width(items->symbol_count));
    }
}

void ask_for_lr_table(Worksheet *sheet, const Parser *parser) {
    const LrAutomaton *automaton = automaton_of(parser);
    const size_t rows = rows_to_offer(automaton->states.count);
    if (automaton->kind != LR_0) {
        ask_for_first_and_follow(sheet, parser->analysis);
    }
    ask_for_states(sheet, parser, rows);
    pose(sheet, _("The parsing table"),
         SAY(sheet->document->arena,
             _("Fill in the {0} table, a row for each state. There are rows to spare."),
             lr_kind_name(automaton->kind)));
    if (sheet->is_key) {
        add_lr_table(sheet->document, parser, (TableStyle){0});
    } else if (can_print_form(sheet, rows, automaton->items.symbol_count)) {
        add_blank_table(sheet->document, &automaton->items, rows);
    }
}
