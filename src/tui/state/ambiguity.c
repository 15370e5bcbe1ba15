#include "tui/state/ambiguity.h"

/* Some milliseconds. Preparing the search takes time for each rule, whatever the budget. */
enum { GLANCE_WORK = 200000, MOST_RULES = 1000 };

static const SymbolList *search(Arena *arena, const TableReport *table, const Parser *parser) {
    if (table->find_ambiguous_sentence == NULL || parser->conflict_count == 0 ||
        parser->analysis->grammar->productions.count > MOST_RULES) {
        return NULL;
    }
    Budget budget = budget_of(GLANCE_WORK);
    SymbolList *sentence = NEW(arena, SymbolList);
    return table->find_ambiguous_sentence(arena, parser, &budget, sentence) ? sentence : NULL;
}

const SymbolList *ambiguous_sentence(const App *app) {
    TextVersion *version = app->workspace->good;
    const Parser *parser = shown_table(app);
    if (version->searched != parser) {
        version->searched = parser;
        version->ambiguous_sentence = search(version->arena, table_report(app)->table, parser);
    }
    return version->ambiguous_sentence;
}
