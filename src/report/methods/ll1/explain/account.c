#include "report/methods/ll1/explain/account.h"

#include "engine/methods/ll1/conflicts/study.h"
#include "report/analysis/set_text.h"

Account start_account(Document *document, const Ll1Table *table, size_t count, Budget *budget) {
    Arena *scratch = arena_create();
    return (Account){.document = document,
                     .scratch = scratch,
                     .inquiry = inquiry_create(scratch, table),
                     .budget = budget,
                     .search_work = search_work_for(budget, count)};
}

void finish_account(Account *account) {
    arena_destroy(account->scratch);
}

void add_labelled(Document *document, const char *label, Text text) {
    Arena *arena = document->arena;
    add_paragraph(document, sentences_joined(arena, text_of(arena, ROLE_STRONG, label), text));
}
