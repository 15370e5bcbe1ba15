#include "report/parse/trace_report.h"

#include "report/model/say.h"
#include "report/parse/outcome.h"
#include "report/parse/tokens.h"

TextList step_reasons(Arena *arena, const MethodReport *report, const Parse *parse, size_t step) {
    const StepEffect effect = step_facts(parse, step).effect;
    if (effect == EFFECT_ENDS_RECOVERY || effect == EFFECT_GIVES_UP) {
        const TextList outcome = outcome_texts(arena, report, parse);
        return (TextList){outcome.items, smaller(outcome.count, 2), 0};
    }
    const ParseError *error = effect == EFFECT_FAILS ? step_error(parse, step) : NULL;
    const TextList own = report->step_reasons(arena, parse, step);
    TextList sentences = {0};
    if (error != NULL) {
        ARRAY_PUSH(arena, &sentences, placed_error_text(arena, parse, error));
    }
    ARRAY_APPEND(arena, &sentences, own);
    if (effect == EFFECT_ACCEPTS) {
        ARRAY_PUSH(arena, &sentences, outcome_texts(arena, report, parse).items[0]);
    }
    return sentences;
}

Text step_input_text(Arena *arena, const MethodReport *report, const Parse *parse, size_t step,
                     size_t most) {
    return (report->shows_form ? pointer_text : remaining_text)(
        arena, parse->input, step_facts(parse, step).position, most);
}

static Role step_tint(const Parse *parse, size_t step) {
    const StepFacts facts = step_facts(parse, step);
    if (facts.effect == EFFECT_NEEDS_CHOICE || facts.basis == BASIS_CONVENTION ||
        facts.basis == BASIS_CHOICE) {
        return ROLE_CONFLICT;
    }
    const bool is_error = facts.effect == EFFECT_FAILS &&
                          (facts.basis == BASIS_CASCADE || step_error(parse, step) != NULL);
    return is_error ? ROLE_ERROR : ROLE_PLAIN;
}

static void note_convention(Document *document, const MethodReport *report, const Parse *parse) {
    for (size_t i = 0; i < parse->recorded_count; i++) {
        if (step_facts(parse, i).basis == BASIS_CONVENTION) {
            add_paragraph(document, report->convention_text(document->arena, parse, i));
            return;
        }
    }
}

void add_trace(Document *document, const MethodReport *report, const Parse *parse, StackSide side) {
    Arena *arena = document->arena;
    const size_t count = parse->recorded_count;
    const size_t most = symbols_per_cell(parse->input->tokens.count, count);
    Table *table = numbered_table(
        ADD_TITLED_TABLE(document, "#", report->shows_form ? _("Sentential form") : _("Stack"),
                         _("Input"), _("Action")));
    for (size_t i = 0; i < count; i = next_row(table, i, count)) {
        start_row(table, number_text(arena, i + 1));
        table_cell(table, report->state_text(arena, parse, i, side, most));
        table_cell(table, step_input_text(arena, report, parse, i, most));
        table_cell(table, report->action_text(arena, parse, i))->tint = step_tint(parse, i);
    }
    note_rows_left_out(document, count);
    if (count < parse->step_count) {
        add_note(document,
                 SAY(arena, _("Recording stopped at step {0}; the parser went on."), count));
    }
    note_convention(document, report, parse);
}
