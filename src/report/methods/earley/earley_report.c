#include "report/methods/earley/earley_report.h"

#include "report/methods/ll1/ll1_report.h"
#include "report/methods/top_down/steps.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/parse/parse_report.h"

static Text verdict(Arena *arena, const Parser *parser) {
    (void)parser;
    return text_of(arena, ROLE_GOOD, _("✓ any grammar"));
}

static Text verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    (void)parser;
    (void)budget;
    return plain_text(arena, _("Earley's parser works for every context-free grammar."));
}

static TextList reasons(Arena *arena, const Parse *parse, size_t step) {
    Caption caption = start_caption(arena, parse, step);
    if (caption.step->kind == STEP_PREDICT) {
        tell(&caption, _("{0} was the leftmost nonterminal, and this tree expanded it by {2}."));
        tell(&caption, _("Earley's parser tried all rules at once; this replays what it found."));
    } else if (caption.step->kind == STEP_ERROR) {
        tell(&caption, _("No rule could go on from here, so the input is not in the language."));
    } else {
        tell_match(&caption);
    }
    return caption.sentences;
}

static void word_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const TreeCount count = parse->tree_count;
    if (count.exact > 0) {
        words->headline = SAY(arena,
                              count.exact == 1 ? _("Accepted, with {0}.")
                                               : _("Accepted, with {0}: the grammar is ambiguous."),
                              tree_count_text(arena, count));
    } else if (is_decided(parse)) {
        words->headline = plain_text(arena, parse->outcome == OUTCOME_ACCEPTED
                                                ? _("Accepted.")
                                                : _("Rejected: the input is not in the language."));
    }
}

Text chart_origin_text(Arena *arena, ChartItem item) {
    if (item.dot == 0) {
        return plain_text(arena, _("predict"));
    }
    const Symbol *passed = item.rule->rhs.items[item.dot - 1];
    return SAY(arena, passed->is_terminal ? _("scan {0}") : _("complete {0}"),
               brief_symbol(arena, passed));
}

static size_t item_count(const Parse *parse) {
    return earley_chart(parse) == NULL ? 0 : chart_item_count(earley_chart(parse));
}

static void add_item_row(Table *table, const Parse *parse, size_t index) {
    Arena *arena = table->arena;
    const ChartItem item = chart_item(earley_chart(parse), index);
    const bool opens_set = index == chart_set_start(earley_chart(parse), item.set);
    start_row(table, opens_set ? number_text(arena, item.set) : (Text){0});
    table_cell(table, item_text(arena, item.rule, item.dot, MOST_SYMBOLS));
    table_cell(table, number_text(arena, item.origin));
    table_cell(table, chart_origin_text(arena, item));
}

static void add_chart(Document *document, const Parse *parse) {
    const size_t count = item_count(parse);
    Table *table =
        numbered_table(ADD_TITLED_TABLE(document, _("Set"), _("Item"), _("Origin"), _("Added by")));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        add_item_row(table, parse, i);
    }
    note_rows_left_out(document, count);
    if (parse->input->tokens.count > MAX_FULL_CHART_TOKENS + 1) {
        add_note(document, SAY(document->arena,
                               _("Past {0} tokens of input, the chart leaves out items that the "
                                 "next token rules out, and the completions of right recursion "
                                 "that Leo's improvement skips."),
                               (size_t)MAX_FULL_CHART_TOKENS));
    }
}

static void ask_for_chart(Worksheet *sheet, const Parse *parse) {
    static const size_t WIDTHS[] = {4, 36, 6, 20};
    pose(sheet, _("Earley chart"),
         plain_text(
             sheet->document->arena,
             _("List the items of each set. Is the input accepted? There are rows to spare.")));
    if (sheet->is_key) {
        add_chart(sheet->document, parse);
        return;
    }
    const char *const titles[] = {_("Set"), _("Item"), _("Origin"), _("Added by"), NULL};
    add_blank_rows(sheet, titles, WIDTHS, item_count(parse));
}

static void stream_item(JsonStream *stream, const void *chart, size_t index) {
    const ChartItem item = chart_item(chart, index);
    stream_number(stream, "set", item.set);
    stream_rule(stream, "production", item.rule);
    stream_number(stream, "dot", item.dot);
    stream_number(stream, "origin", item.origin);
}

static void stream_chart(JsonStream *stream, const Parse *parse) {
    stream_elements(stream, "chart", item_count(parse), stream_item, earley_chart(parse));
}

static void stream_outcome(JsonStream *stream, const Parse *parse) {
    if (earley_chart(parse) != NULL) {
        stream_tree_count(stream, parse->tree_count);
    }
}

const MethodReport EARLEY_REPORT = {
    .method = &EARLEY_METHOD,
    .title = "Earley",
    .class_name = N_("fit for Earley's parser"),
    .table = &LL1_TABLE_REPORT,
    .verdict = verdict,
    .verdict_reason = verdict_reason,
    .state_text = top_down_stack,
    .action_text = top_down_action,
    .step_reasons = reasons,
    .word_outcome = word_outcome,
    .parser_name = "earley",
    .stream_outcome = stream_outcome,
    .stream_step = stream_top_down_step,
    .chart_title = N_("Earley chart"),
    .add_chart = add_chart,
    .ask_for_chart = ask_for_chart,
    .stream_chart = stream_chart,
};
