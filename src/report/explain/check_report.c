#include "report/explain/check_report.h"

#include "report/analysis/summary_report.h"
#include "report/explain/problem_report.h"
#include "report/model/say.h"

Text check_line(Arena *arena, const CheckedFile *file) {
    const Text name = text_of(arena, ROLE_STRONG, file->file_name);
    if (file->analysis == NULL) {
        return SAY(arena, "{0}: {1}", name, text_of(arena, ROLE_ERROR, _("could not be read")));
    }
    return SAY(arena, is_ll1(file->analysis) ? "{0}: {1}" : _("{0}: {1}, so not LL(1)"), name,
               verdict_text(arena, file->analysis));
}

void add_check(Document *document, const CheckedFile *file, Budget *budget) {
    add_heading(document, 1, check_line(document->arena, file));
    if (file->analysis == NULL) {
        return;
    }
    add_summary(document, file->analysis, budget);
    const Place place = {.file_name = file->file_name, .source = file->reading->source};
    add_styled_problems(document, file->analysis,
                        (ProblemStyle){.file = &place, .grammar_words = file->words}, budget);
}

Text check_tally(Arena *arena, size_t ll1, size_t not_ll1, size_t unread) {
    const char *pattern = unread == 0 ? _("{0} files: {1} LL(1), {2} not LL(1).")
                                      : _("{0} files: {1} LL(1), {2} not LL(1), {3} not read.");
    return SAY(arena, pattern, ll1 + not_ll1 + unread, ll1, not_ll1, unread);
}
