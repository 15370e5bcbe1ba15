#include "tui/lessons/tally.h"

void add_tally(Document *document, const Tally *tally) {
    static const char *const STAGES[] = {"FIRST", "FOLLOW", N_("Table"), N_("Moves")};
    static const char *const SCORES[] = {N_("Right at once"), N_("After a hint"), N_("Shown")};
    Arena *arena = document->arena;
    add_heading(document, 2, plain_text(arena, _("Practice: your tally")));
    Table *table = add_table(document, 1);
    table_row(table);
    table_cell(table, (Text){0});
    for (Score score = 0; score < SCORE_COUNT; score++) {
        table_cell(table, plain_text(arena, _(SCORES[score])))->aligns_right = true;
    }
    size_t right = 0;
    size_t asked = 0;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        table_row(table);
        table_cell(table, plain_text(arena, _(STAGES[stage])));
        for (Score score = 0; score < SCORE_COUNT; score++) {
            table_cell(table, number_text(arena, tally->of[stage][score]))->aligns_right = true;
            asked += tally->of[stage][score];
        }
        right += tally->of[stage][SCORE_AT_ONCE];
    }
    add_paragraph(document, SAY(arena, _("Right at the first try: {0} of {1}."), right, asked));
}
