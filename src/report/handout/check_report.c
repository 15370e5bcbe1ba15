#include "report/handout/check_report.h"

#include "report/analysis/summary_report.h"
#include "report/methods/ll1/explain/problem_report.h"
#include "report/model/say.h"

Text check_line(Arena *arena, const CheckedFile *file) {
    const Text name = text_of(arena, ROLE_STRONG, file->file_name);
    if (file->table == NULL) {
        return SAY(arena, "{0}: {1}", name, text_of(arena, ROLE_ERROR, _("could not be read")));
    }
    return SAY(arena, is_ll1(file->table) ? "{0}: {1}" : _("{0}: {1}, so not LL(1)"), name,
               verdict_text(arena, file->table));
}

void add_check(Document *document, const CheckedFile *file, Budget *budget) {
    add_heading(document, 1, check_line(document->arena, file));
    if (file->table == NULL) {
        return;
    }
    add_summary(document, file->table, budget);
    const Place place = {.file_name = file->file_name, .source = file->reading->source};
    add_styled_problems(document, file->table,
                        (ProblemStyle){.file = &place, .grammar_words = file->words}, budget);
}

Text check_tally(Arena *arena, size_t ll1, size_t not_ll1, size_t unread) {
    const char *pattern = unread == 0 ? _("{0} files: {1} LL(1), {2} not LL(1).")
                                      : _("{0} files: {1} LL(1), {2} not LL(1), {3} not read.");
    return SAY(arena, pattern, ll1 + not_ll1 + unread, ll1, not_ll1, unread);
}
