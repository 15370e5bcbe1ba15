#include "tui/methods/backtrack/backtrack_screen.h"

#include "report/methods/backtrack/backtrack_report.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/top_down/animation.h"
#include "tui/views/views.h"

static Text introduction(Arena *arena, const Parse *parse) {
    return SAY(arena,
               _("Backtracking needs no table: from {0} on, it tries each rule in turn, and undoes "
                 "the choices that fail."),
               parse->analysis->grammar->start);
}

const MethodScreen BACKTRACK_SCREEN = {
    .report = &BACKTRACK_REPORT,
    .table = &LL1_TABLE_SCREEN,
    .views = (const View *const[]){&TRACE_VIEW, &TREE_VIEW, &OUTLINE_VIEW, SENTENCE_VIEWS, NULL},
    .introduction = introduction,
    .phase_count = top_down_phase_count,
    .stack = top_down_stack_picture,
};
