#include "report/methods/methods.h"

#include "report/grammar/doubts.h"
#include "report/methods/backtrack/backtrack_report.h"
#include "report/methods/cyk/cyk_report.h"
#include "report/methods/earley/earley_report.h"
#include "report/methods/ll1/ll1_report.h"
#include "report/methods/lr/lr_report.h"
#include "report/methods/operator/operator_report.h"

static const MethodReport *const REPORTS[] = {
    &LL1_REPORT,         &BACKTRACK_REPORT,    &LR_REPORTS[LR_0],
    &LR_REPORTS[LR_SLR], &LR_REPORTS[LR_LALR], &LR_REPORTS[LR_CANONICAL],
    &OPERATOR_REPORT,    &EARLEY_REPORT,       &CYK_REPORT};

const MethodReport *report_of(const Method *method) {
    size_t row = 0;
    while (row + 1 < COUNT_OF(REPORTS) && REPORTS[row]->method != method) {
        row++;
    }
    return REPORTS[row];
}

Text verdict_text(Arena *arena, const MethodReport *report, const Parser *parser) {
    return qualified_verdict(arena, parser->analysis->grammar->is_doubtful,
                             report->verdict(arena, parser));
}

Text verdict_reason_text(Arena *arena, const MethodReport *report, const Parser *parser,
                         Budget *budget) {
    return qualified_reason(arena, parser->analysis->grammar->is_doubtful,
                            report->verdict_reason(arena, parser, budget));
}
