#include "report/exercise/blank_handout.h"

#include "engine/sentences/sentences.h"
#include "report/exercise/questions.h"
#include "report/methods/methods.h"
#include "report/model/say.h"

/* The same as the handout's. NULL if none was given and the language offers none. */
static const Source *input_to_parse(Arena *arena, const Handout *handout) {
    SymbolList sentence = {0};
    if (handout->input != NULL || !sample_sentence(arena, handout->analysis, &sentence)) {
        return handout->input;
    }
    return input_of_sentence(arena, handout->analysis->grammar, sentence)->source;
}

void add_blank_handout(Document *document, const Handout *handout, Budget *budget) {
    Arena *arena = document->arena;
    const MethodReport *report = report_of(handout->method);
    const Parser *parser = build_parser(arena, handout->method, handout->analysis, budget);
    const Source *input = input_to_parse(arena, handout);
    Worksheet sheet = {.document = document};
    open_worksheet(&sheet, SAY(arena, _("{1} worksheet on {0}"), handout->name, _(report->title)),
                   handout->analysis->grammar, input);
    ask_for_table_and_verdict(&sheet, parser, budget);
    if (has_own_table(report) && report->table->add_repair != NULL) {
        pose(&sheet, _("Rewriting"),
             SAY(arena,
                 _("If the grammar is not {0}, rewrite it so that it is, if you can, and "
                   "parse with the new grammar."),
                 _(report->class_name)));
        add_room(document, ROOM_FOR_GRAMMAR);
    }
    if (input != NULL && parser->fit != FIT_UNDECIDED) {
        ask_for_steps(&sheet, parser, input, budget);
        ask_for_tree(&sheet, handout->analysis, input, budget);
    }
}
