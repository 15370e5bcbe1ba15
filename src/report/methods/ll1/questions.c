#include "report/methods/ll1/questions.h"

#include "report/analysis/set_questions.h"
#include "report/methods/ll1/table_report.h"
#include "report/model/say.h"

void ask_for_ll1_table(Worksheet *sheet, const Parser *parser) {
    const Grammar *grammar = parser->analysis->grammar;
    ask_for_first_and_follow(sheet, parser->analysis);
    pose(sheet, _("The parsing table"),
         plain_text(sheet->document->arena,
                    _("In each cell, write the number of every rule that belongs there.")));
    if (sheet->is_key) {
        add_parsing_table(sheet->document, parser, (TableStyle){.numbers = true});
    } else {
        add_blank_grid(sheet, grammar->nonterminals, grammar->terminals);
    }
}
