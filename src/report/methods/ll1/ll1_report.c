#include "report/methods/ll1/ll1_report.h"

#include "engine/methods/ll1/table_parser.h"
#include "engine/rewrite/automatic.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/sets_report.h"
#include "report/methods/ll1/explain/problem_report.h"
#include "report/methods/ll1/explain/verdict.h"
#include "report/methods/ll1/explain/why.h"
#include "report/methods/ll1/steps.h"
#include "report/methods/ll1/table_report.h"
#include "report/methods/top_down/steps.h"
#include "report/model/say.h"
#include "report/rewrite/rewriting.h"

enum { SECTION = 2, SUBSECTION = 3 };

static Text reason(Arena *arena, const Parser *parser, Subject subject) {
    return brief_reason(arena, parser->analysis, subject);
}

static void explain(Document *document, const Parser *parser, Subject subject, Budget *budget) {
    add_explanation(document, parser->table, subject, budget);
}

static void add_grid(Document *document, const Parser *parser, TableStyle style) {
    add_parsing_table(document, parser->table, style);
}

static void stream_grid(JsonStream *stream, const Parser *parser, TableStyle style) {
    stream_table(stream, parser->analysis, style);
}

static void add_construction(Document *document, const Parser *parser, Budget *budget) {
    add_heading(document, SECTION, plain_text(document->arena, _("FIRST and FOLLOW")));
    add_passes(document, parser->analysis, SUBSECTION, budget);
    add_heading(document, SUBSECTION, plain_text(document->arena, _("The final sets")));
    add_sets(document, parser->analysis);
}

static const Parser *add_repair(Document *document, const Parser *parser, TableStyle style,
                                Budget *budget) {
    Arena *arena = document->arena;
    const Rewriting *rewriting = make_ll1(arena, parser->table, budget);
    add_heading(document, SECTION, plain_text(arena, _("Rewriting towards LL(1)")));
    add_rewriting(document, rewriting, SUBSECTION);
    if (!is_ll1(rewriting->result)) {
        return parser;
    }
    add_heading(document, SUBSECTION, plain_text(arena, _("The new sets")));
    add_sets(document, rewriting->result->analysis);
    add_heading(document, SUBSECTION, plain_text(arena, _("The new table")));
    add_parsing_table(document, rewriting->result, style);
    return build_parser(arena, &LL1_METHOD, rewriting->result->analysis, budget);
}

static void stream_outcome(JsonStream *stream, const Parse *parse) {
    const Ll1Trace *result = parse->trace;
    stream_stopped_at(stream, result->stopped_at.nonterminal, result->stopped_at.terminal);
}

const TableReport LL1_TABLE_REPORT = {
    .owner = &LL1_REPORT,
    .brief_reason = reason,
    .add_explanation = explain,
    .find_problems = find_ll1_problems,
    .summarise_problem = summarise_ll1_problem,
    .problem_of = ll1_problem_of,
    .add_problems = add_ll1_problems,
    .add_table = add_grid,
    .stream_table = stream_grid,
    .add_construction = add_construction,
    .add_repair = add_repair,
};

const MethodReport LL1_REPORT = {
    .method = &LL1_METHOD,
    .title = "LL(1)",
    .class_name = "LL(1)",
    .table = &LL1_TABLE_REPORT,
    .verdict = ll1_verdict,
    .verdict_reason = ll1_verdict_reason,
    .stream_check = stream_ll1_check,
    .state_text = top_down_stack,
    .action_text = top_down_action,
    .step_reasons = ll1_step_reasons,
    .convention_text = ll1_convention_text,
    .word_outcome = word_ll1_outcome,
    .parser_name = "table",
    .stream_outcome = stream_outcome,
    .stream_step = stream_top_down_step,
};
