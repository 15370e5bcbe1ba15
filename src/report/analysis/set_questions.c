#include "report/analysis/set_questions.h"

#include "report/analysis/sets_report.h"
#include "report/model/say.h"

void ask_for_first_and_follow(Worksheet *sheet, const Analysis *analysis) {
    Arena *arena = sheet->document->arena;
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    pose(sheet, _("FIRST and FOLLOW"),
         SAY(arena, _("Say which nonterminals can derive {0}, and give their sets."),
             epsilon_text(arena)));
    if (sheet->is_key) {
        add_first_and_follow(sheet->document, analysis);
    } else {
        const char *const titles[] = {_("Nonterminal"), _("Nullable"), "FIRST", "FOLLOW", NULL};
        add_blank_sets(sheet, nonterminals, titles);
    }
}

void ask_for_lookahead(Worksheet *sheet, const Analysis *analysis) {
    Arena *arena = sheet->document->arena;
    const ProductionList rules = analysis->grammar->productions;
    pose(sheet, "LOOKAHEAD",
         plain_text(arena, _("For each rule, give the tokens on which a predictive parser would "
                             "choose it.")));
    if (sheet->is_key) {
        add_lookahead_sets(sheet->document, analysis);
    } else if (can_print_form(sheet, rules.count, 1)) {
        Table *table = ADD_TITLED_TABLE(sheet->document, "#", _("Rule"), "LOOKAHEAD");
        for (size_t i = 0; i < rules.count; i++) {
            table_row(table);
            table_cell(table, number_text(arena, production_number(rules.items[i])))->aligns_right =
                true;
            table_cell(table, rule_text(arena, rules.items[i]));
            add_blanks(table, 1, ROOM_FOR_SET);
        }
    }
}
