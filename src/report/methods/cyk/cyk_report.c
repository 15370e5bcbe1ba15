#include "report/methods/cyk/cyk_report.h"

#include "report/methods/cyk/normal_form_report.h"
#include "report/methods/cyk/questions.h"
#include "report/methods/cyk/triangle_report.h"
#include "report/model/say.h"
#include "report/parse/outcome.h"
#include "report/parse/parse_report.h"

static bool is_taken_as_written(const Parser *parser) {
    return normal_form_of(parser)->grammar == parser->analysis->grammar;
}

static Text verdict(Arena *arena, const Parser *parser) {
    if (parser->fit == FIT_UNDECIDED) {
        return text_of(arena, ROLE_WARNING, _("undecided"));
    }
    return text_of(arena, ROLE_GOOD,
                   is_taken_as_written(parser) ? _("✓ in CNF") : _("✓ once converted"));
}

static Text verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    (void)budget;
    return conversion_text(arena, parser);
}

static void stream_check(JsonStream *stream, const Parser *parser, Budget *budget) {
    (void)budget;
    stream_value(stream, "chomsky_normal_form",
                 parser == NULL ? json_null() : json_boolean(is_taken_as_written(parser)));
}

static Problems find_problems(Arena *arena, const Parser *parser) {
    (void)arena;
    return (Problems){.parser = parser};
}

/* Of a parse that is decided. */
static Text why_decided(Arena *arena, const Parse *parse) {
    const CykTriangle *triangle = cyk_trace(parse)->triangle;
    const bool is_accepted = parse->outcome == OUTCOME_ACCEPTED;
    const char *pattern = is_accepted ? _("The start symbol {0} is in the top cell.")
                                      : _("The start symbol {0} is not in the top cell.");
    if (triangle->tokens.count == 0) {
        pattern = is_accepted ? _("The input is empty, and the start symbol {0} has an ε-rule.")
                              : _("The input is empty, and the start symbol {0} has no ε-rule.");
    }
    return SAY(arena, pattern, triangle->grammar->start);
}

static Text action_text(Arena *arena, const Parse *parse, size_t step) {
    const CykWay *entry = cyk_step(parse, step);
    if (entry == NULL) {
        return parse_verdict_text(arena, parse);
    }
    const Text made =
        entry->rule == NULL ? plain_text(arena, "∅") : symbol_text(arena, entry->rule->lhs);
    return SAY(arena, _("{0} in {1}"), made, span_name(arena, entry->span));
}

static TextList reasons(Arena *arena, const Parse *parse, size_t step) {
    if (cyk_step(parse, step) != NULL) {
        return entry_reasons(arena, parse, *cyk_step(parse, step));
    }
    TextList sentences = {0};
    ARRAY_PUSH(arena, &sentences, why_decided(arena, parse));
    return sentences;
}

static Text cause_of_outcome(Arena *arena, const Parse *parse) {
    if (is_decided(parse)) {
        return why_decided(arena, parse);
    }
    if (normal_form_of(parse->parser)->grammar == NULL) {
        return conversion_text(arena, parse->parser);
    }
    return parse->input->tokens.count <= MAX_CYK_TOKENS + 1
               ? (Text){0}
               : SAY(arena,
                     _("CYK takes at most {0} tokens, since its work grows with their cube. "
                       "Earley's parser takes longer inputs."),
                     (size_t)MAX_CYK_TOKENS);
}

static void word_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const CykTrace *trace = cyk_trace(parse);
    words->cause = cause_of_outcome(arena, parse);
    if (is_decided(parse)) {
        words->headline = plain_text(arena, parse->outcome == OUTCOME_ACCEPTED
                                                ? _("Accepted.")
                                                : _("Rejected: the input is not in the language."));
    }
    if (trace->normal_tree.count > 0 && trace->tree.count == 0) {
        words->remark = plain_text(
            arena, _("In the grammar as it was written, the tree is too large to show."));
    }
}

static void stream_span(JsonStream *stream, InputSpan span) {
    stream_number(stream, "start", span.start);
    stream_number(stream, "length", span.length);
}

static void stream_cell(JsonStream *stream, const void *triangle, size_t index) {
    const InputSpan span = span_of_cell(triangle, index);
    const CykWayList entries = cell_entries(triangle, span);
    stream_span(stream, span);
    stream_array(stream, "nonterminals");
    for (size_t i = 0; i < entries.count && entries.items[i].rule != NULL; i++) {
        stream_symbol(stream, NULL, entries.items[i].rule->lhs);
    }
    stream_close(stream);
}

static void stream_outcome(JsonStream *stream, const Parse *parse) {
    const CykTrace *trace = cyk_trace(parse);
    stream_normal_form(stream, parse->parser, (TableStyle){0});
    stream_elements(stream, "cells", trace->triangle == NULL ? 0 : cell_count(trace->triangle),
                    stream_cell, trace->triangle);
    stream_tree(stream, "normal_form_tree", parse, trace->normal_tree);
}

static void stream_step(JsonStream *stream, const Parse *parse, size_t step) {
    const CykWay *entry = cyk_step(parse, step);
    if (entry == NULL) {
        const char *ending = parse->outcome == OUTCOME_ACCEPTED ? "accept" : "error";
        stream_move(stream, parse, step, is_decided(parse) ? ending : "limit", NULL);
        return;
    }
    stream_move(stream, parse, step, entry->rule == NULL ? "empty" : "enter", NULL);
    stream_span(stream, entry->span);
    stream_rule(stream, "normal_form_production", entry->rule);
    stream_value(stream, "split", entry->split == 0 ? json_null() : number_json(entry->split));
}

static const TableReport NORMAL_FORM_REPORT = {
    .owner = &CYK_REPORT,
    .title = N_("Chomsky normal form"),
    .suits_every_grammar = true,
    .brief_reason = normal_form_reason,
    .add_explanation = explain_normal_form,
    .find_problems = find_problems,
    .add_table = add_normal_form,
    .stream_table = stream_normal_form,
    .add_construction = add_normal_form_work,
    .ask_for_table = ask_for_normal_form,
};

const MethodReport CYK_REPORT = {
    .method = &CYK_METHOD,
    .title = "CYK",
    .class_name = N_("fit for CYK"),
    .table = &NORMAL_FORM_REPORT,
    .verdict = verdict,
    .verdict_reason = verdict_reason,
    .stream_check = stream_check,
    .add_steps = add_entries,
    .action_text = action_text,
    .step_reasons = reasons,
    .word_outcome = word_outcome,
    .add_preface = add_converted_grammar,
    .add_trees = add_cyk_trees,
    .parser_name = "cyk",
    .stream_outcome = stream_outcome,
    .stream_step = stream_step,
    .chart_title = N_("The triangle"),
    .leads_with_chart = true,
    .add_chart = add_triangle,
    .ask_for_chart = ask_for_triangle,
};
