#include "report/parse/sections.h"

#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/long_table.h"
#include "report/parse/outcome.h"
#include "report/parse/views.h"

static Role step_tint(const Step *step) {
    if (step->kind == STEP_CONFLICT || step->basis == BASIS_CONVENTION ||
        step->basis == BASIS_CHOICE) {
        return ROLE_CONFLICT;
    }
    return step->kind == STEP_ERROR ? ROLE_ERROR : ROLE_PLAIN;
}

static void add_step_row(Table *table, const Trace *trace, size_t index, StackSide side) {
    Arena *arena = table->arena;
    const Step *step = &trace->steps.items[index];
    const size_t most = symbols_per_cell(trace->input->tokens.count, trace->steps.count);
    start_row(table, number_text(arena, index + 1));
    if (trace->parser == PARSER_BACKTRACK) {
        table_cell(table, step_form_text(arena, trace, step, most));
        table_cell(table, pointer_text(arena, trace, step, most));
    } else {
        table_cell(table, stack_text(arena, step, side, most));
        table_cell(table, remaining_text(arena, trace, step, most));
    }
    table_cell(table, action_text(arena, trace, index))->tint = step_tint(step);
}

static void note_conventions(Document *document, const Trace *trace) {
    for (size_t i = 0; i < trace->steps.count; i++) {
        const Step *step = &trace->steps.items[i];
        if (step->basis == BASIS_CONVENTION) {
            add_paragraph(
                document,
                SAY(document->arena,
                    _("At step {0} the cell holds several rules. {1} wins, as the only one that "
                      "reads {2}: this is how an else goes to the nearest if."),
                    i + 1, brief_rule(document->arena, step->rule),
                    token_text(document->arena, trace->input, step_token(trace, step))));
            return;
        }
    }
}

void add_trace(Document *document, const Trace *trace, StackSide side) {
    const char *const headers[] = {
        "#", trace->parser == PARSER_BACKTRACK ? _("Sentential form") : _("Stack"), _("Input"),
        _("Action")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
    for (size_t i = 0; i < trace->steps.count; i = next_row(table, i, trace->steps.count)) {
        add_step_row(table, trace, i, side);
    }
    note_rows_left_out(document, trace->steps.count);
    if (trace->steps.count < trace->step_count) {
        add_note(document,
                 SAY(document->arena, _("Recording stopped at step {0}; the parser went on."),
                     trace->steps.count));
    }
    note_conventions(document, trace);
}

void add_outcome(Document *document, const Trace *trace) {
    const TextList sentences = outcome_texts(document->arena, trace);
    add_paragraph(document, sentences.items[0]);
    Text rest =
        text_join(document->arena, (TextList){sentences.items + 1, sentences.count - 1, 0}, " ");
    if (trace->parser == PARSER_BACKTRACK) {
        add_word(document->arena, &rest, table_comparison_text(document->arena, trace));
    }
    if (rest.count > 0) {
        add_paragraph(document, rest);
    }
}

void add_parse_errors(Document *document, const Trace *trace) {
    for (size_t i = 0; i < trace->errors.count; i++) {
        add_item(document, 0, placed_error_text(document->arena, trace, &trace->errors.items[i]));
    }
}

static void add_item_row(Table *table, const Trace *trace, size_t index) {
    Arena *arena = table->arena;
    const ChartItem item = chart_item(trace->chart, index);
    const bool opens_set = index == chart_set_start(trace->chart, item.set);
    start_row(table, opens_set ? number_text(arena, item.set) : (Text){0});
    table_cell(table, chart_item_text(arena, item, MOST_SYMBOLS));
    table_cell(table, number_text(arena, item.origin));
    table_cell(table, chart_origin_text(arena, item));
}

void add_chart(Document *document, const Trace *trace) {
    const size_t count = trace->chart == NULL ? 0 : chart_item_count(trace->chart);
    const char *const headers[] = {_("Set"), _("Item"), _("Origin"), _("Added by")};
    Table *table = add_headed_table(document, headers, COUNT_OF(headers));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        add_item_row(table, trace, i);
    }
    note_rows_left_out(document, count);
    if (trace->input->tokens.count > MAX_FULL_CHART_TOKENS + 1) {
        add_note(document, SAY(document->arena,
                               _("Past {0} tokens of input, the chart leaves out items that the "
                                 "next token rules out."),
                               (size_t)MAX_FULL_CHART_TOKENS));
    }
}
