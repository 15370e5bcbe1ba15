#include "report/methods/backtrack/backtrack_report.h"

#include "engine/analyse/recursion.h"
#include "engine/methods/backtrack/backtracking_parser.h"
#include "engine/methods/methods.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/ll1_report.h"
#include "report/methods/top_down/steps.h"
#include "report/model/say.h"
#include "report/parse/brief.h"

enum { MOST_RULES = 5 };

static Text verdict(Arena *arena, const Parser *parser) {
    return parser->fit == FIT_YES ? text_of(arena, ROLE_GOOD, _("✓ no left recursion"))
                                  : text_of(arena, ROLE_CONFLICT, _("✗ left recursion"));
}

static Text verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    (void)budget;
    return plain_text(
        arena,
        parser->fit == FIT_YES
            ? _("Backtracking always ends on this grammar, though it may take exponential time.")
            : _("Backtracking can go on for ever on this grammar, expanding a left-recursive rule "
                "without reading any input."));
}

/* What was matched, and then the stack, whose top is marked as current. */
static Text sentential_form(Arena *arena, const Parse *parse, size_t index, StackSide side,
                            size_t most) {
    (void)side;
    const Step *step = top_down_step(parse, index);
    const size_t length = (size_t)step->position + step->stack->height - 1;
    const Stretch shown = stretch_around(step->position, length, most);
    Text text = length == 0 ? epsilon_text(arena) : (Text){0};
    add_ellipsis_if(arena, &text, shown.begin > 0);
    add_tokens(arena, &text, parse->input, (Stretch){shown.begin, step->position});
    const StackNode *node = step->stack;
    for (size_t i = step->position; i < shown.end; i++, node = node->below) {
        const Mark mark = node == step->stack ? MARK_CURRENT : MARK_NONE;
        add_word(arena, &text, text_with_mark(arena, brief_symbol(arena, node->symbol), mark));
    }
    add_ellipsis_if(arena, &text, shown.end < length);
    return text;
}

static void tell_prediction(Caption *caption) {
    const ProductionList rules = caption->top->rules;
    const Production *rule = caption->step->rule;
    if (rules.count == 1) {
        tell(caption, _("{0} was the leftmost nonterminal, and its only rule replaced it: {2}."));
        return;
    }
    tell(caption, rule == rules.items[0]
                      ? _("{0} was the leftmost nonterminal, so its first rule was tried: {2}.")
                      : _("The next rule of {0} was tried: {2}."));
    tell(caption, rule == ARRAY_LAST(&rules)
                      ? _("It is the last one: if it fails, an earlier choice must be undone.")
                      : _("If this leads to a mismatch, the parser comes back for the next rule."));
}

static void tell_mismatch(Caption *caption) {
    if (caption->top->is_end) {
        tell(caption, _("The form was used up, but the input went on with {1}."));
    } else if (caption->terminal != NULL && caption->terminal->is_end) {
        tell(caption, _("The form needed {0} next, but the input was used up."));
    } else {
        tell(caption, _("The form needed {0} next, but the input had {1}."));
    }
    tell(caption, _("This is a dead end."));
}

static void tell_undo(Caption *caption) {
    tell(caption, _("The parser undid {2}, the latest choice with another rule to try."));
    const size_t unread = caption->index + 1 < caption->parse->recorded_count
                              ? caption->step->position - caption->step[1].position
                              : 0;
    tell_with(
        caption,
        unread == 0
            ? _("What it had added to the tree was removed.")
            : PLURAL(
                  "What it had added to the tree was removed, and the input went back {3} token.",
                  "What it had added to the tree was removed, and the input went back {3} tokens.",
                  unread),
        number_text(caption->arena, unread));
}

static TextList reasons(Arena *arena, const Parse *parse, size_t step) {
    Caption caption = start_caption(arena, parse, step);
    switch (caption.step->kind) {
    case STEP_PREDICT:
        tell_prediction(&caption);
        break;
    case STEP_MATCH:
        tell(&caption, _("The form needed {0} next, and that was the next token."));
        tell(&caption, _("The input pointer moved past it."));
        break;
    case STEP_MISMATCH:
        tell_mismatch(&caption);
        break;
    case STEP_UNDO:
        tell_undo(&caption);
        break;
    case STEP_ACCEPT:
        tell(&caption, _("The form and the input were used up together."));
        break;
    default:
        tell(&caption, _("No choice was left to undo, so the input is not in the language."));
    }
    return caption.sentences;
}

static void word_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const BacktrackTrace *result = parse->trace;
    const size_t undone = (size_t)result->undone_count;
    words->effort =
        SAY(arena, PLURAL("{0} and {1} undone choice", "{0} and {1} undone choices", undone),
            words->effort, undone);
    if (parse->outcome == OUTCOME_LEFT_RECURSION) {
        const LeftCycle cycle = left_cycle(arena, parse->analysis, result->looping);
        words->cause =
            SAY(arena, _("The cycle is {0}: {1} comes back with no input read."),
                cycle_rules_text(arena, cycle, MOST_RULES), brief_symbol(arena, result->looping));
    }
}

/* How the table parser fares on the same input; empty if it cannot decide. */
static Text table_comparison_text(Arena *arena, const Parse *parse) {
    Arena *scratch = arena_create();
    Budget budget = budget_of(0);
    const Parser *parser = build_parser(scratch, LL1_REPORT.method, parse->analysis, &budget);
    const Parse *table =
        parse_input(scratch, parser, parse->input, (ParseOptions){.quiet = true}, &budget);
    const size_t steps = (size_t)table->step_count;
    const bool decides = is_decided(table);
    arena_destroy(scratch);
    return decides ? SAY_COUNT(arena, "The LL(1) parser takes {0} step, and undoes nothing.",
                               "The LL(1) parser takes {0} steps, and undoes nothing.", steps)
                   : (Text){0};
}

static void stream_outcome(JsonStream *stream, const Parse *parse) {
    const BacktrackTrace *result = parse->trace;
    stream_value(stream, "undone_count", number_json(result->undone_count));
    stream_stopped_at(stream, result->looping, result->next);
}

const MethodReport BACKTRACK_REPORT = {
    .method = &BACKTRACK_METHOD,
    .title = N_("Backtracking"),
    .class_name = N_("fit for backtracking"),
    .table = &LL1_TABLE_REPORT,
    .verdict = verdict,
    .verdict_reason = verdict_reason,
    .shows_form = true,
    .state_text = sentential_form,
    .action_text = top_down_action,
    .step_reasons = reasons,
    .word_outcome = word_outcome,
    .afterword = table_comparison_text,
    .parser_name = "backtrack",
    .stream_outcome = stream_outcome,
    .stream_step = stream_top_down_step,
};
