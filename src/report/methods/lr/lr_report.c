#include "report/methods/lr/lr_report.h"

#include "engine/methods/lr/shift_reduce.h"
#include "report/analysis/set_text.h"
#include "report/analysis/sets_report.h"
#include "report/methods/lr/automaton_diagram.h"
#include "report/methods/lr/conflict_report.h"
#include "report/methods/lr/questions.h"
#include "report/methods/lr/steps.h"
#include "report/methods/lr/tables.h"
#include "report/methods/lr/why.h"
#include "report/model/say.h"

enum { SECTION = 2 };

static Text verdict(Arena *arena, const Parser *parser) {
    const LrTable *table = parser->table;
    if (parser->fit == FIT_UNDECIDED) {
        return text_of(arena, ROLE_WARNING, _("? undecided"));
    }
    if (parser->fit == FIT_NO) {
        return text_with_role(
            arena, SAY_COUNT(arena, "✗ {0} conflict", "✗ {0} conflicts", parser->conflict_count),
            ROLE_CONFLICT);
    }
    return text_with_role(arena,
                          SAY(arena,
                              table->resolved_count == 0 ? "✓ {0}" : _("✓ {0} with precedence"),
                              lr_kind_name(table->automaton->kind)),
                          ROLE_GOOD);
}

static Text expectation_text(Arena *arena, const LrTable *table) {
    const Grammar *grammar = table->automaton->items.analysis->grammar;
    if (grammar->expected_shift_reduce == NONE && grammar->expected_reduce_reduce == NONE) {
        return (Text){0};
    }
    /* As in Bison, declaring one count expects none of the other. */
    const size_t shift_reduce =
        grammar->expected_shift_reduce == NONE ? 0 : grammar->expected_shift_reduce;
    const size_t reduce_reduce =
        grammar->expected_reduce_reduce == NONE ? 0 : grammar->expected_reduce_reduce;
    if (shift_reduce == table->shift_reduce && reduce_reduce == table->reduce_reduce) {
        return plain_text(arena, _("That is what %expect declares."));
    }
    return SAY(arena, _("But %expect declares {0} and {1}."), shift_reduce, reduce_reduce);
}

static Text verdict_reason(Arena *arena, const Parser *parser, Budget *budget) {
    (void)budget;
    const LrTable *table = parser->table;
    const LrAutomaton *automaton = table->automaton;
    if (parser->fit == FIT_UNDECIDED) {
        return unfinished_text(arena, automaton);
    }
    const char *pattern = parser->fit == FIT_YES
                              ? _("The {0} table has {1} states, and no cell holds two actions.")
                              : _("The {0} table has {1} states, with {2} shift/reduce and {3} "
                                  "reduce/reduce conflicts.");
    Text text = SAY(arena, pattern, lr_kind_name(automaton->kind), automaton->states.count,
                    table->shift_reduce, table->reduce_reduce);
    text = sentences_joined(arena, text, expectation_text(arena, table));
    if (table->resolved_count > 0) {
        text = sentences_joined(arena, text,
                                SAY_COUNT(arena,
                                          "Precedence settled {0} cell that would be a conflict.",
                                          "Precedence settled {0} cells that would be conflicts.",
                                          table->resolved_count));
    }
    if (is_lr0_by_convention(parser)) {
        text = sentences_joined(
            arena, text,
            plain_text(arena, _("State 1 can both accept and shift. Some courses count that as an "
                                "LR(0) conflict; here it accepts only at the end of the input.")));
    }
    return text;
}

static json_t *count_json(size_t count) {
    return count == NONE ? json_null() : number_json(count);
}

/* What is not known is null. */
static void stream_check(JsonStream *stream, const Parser *parser, Budget *budget) {
    const bool is_known = parser != NULL && parser->fit != FIT_UNDECIDED;
    const LrTable *table = is_known ? parser->table : NULL;
    stream_value(stream, "state_count",
                 count_json(parser == NULL ? NONE : automaton_of(parser)->states.count));
    stream_value(stream, "shift_reduce", count_json(is_known ? table->shift_reduce : NONE));
    stream_value(stream, "reduce_reduce", count_json(is_known ? table->reduce_reduce : NONE));
    stream_value(stream, "resolved_by_precedence",
                 count_json(is_known ? table->resolved_count : NONE));
    stream_value(stream, "conflict_count", count_json(is_known ? table->conflicts.count : NONE));
    if (!is_known) {
        stream_value(stream, "conflicts", json_array());
        return;
    }
    stream_value(stream, "expected_shift_reduce",
                 count_json(parser->analysis->grammar->expected_shift_reduce));
    stream_value(stream, "expected_reduce_reduce",
                 count_json(parser->analysis->grammar->expected_reduce_reduce));
    stream_lr_conflicts(stream, parser, budget);
}

static void add_construction(Document *document, const Parser *parser, Budget *budget) {
    (void)budget;
    const LrAutomaton *automaton = automaton_of(parser);
    if (automaton->kind != LR_0) {
        add_plain_heading(document, SECTION, _("FIRST and FOLLOW"));
        add_first_and_follow(document, parser->analysis);
    }
    add_plain_heading(document, SECTION, _("The states"));
    SAY_PARAGRAPH(document, _("Rule 0 is added: {0} → {1}."), automaton->items.start_rule->lhs,
                  automaton->items.start_rule->rhs);
    add_lr_states(document, parser);
}

#define LR_TABLE_REPORT(kind)                                                                      \
    {                                                                                              \
        .owner = &LR_REPORTS[kind], .cites_rules_by_number = true,                                 \
        .brief_reason = lr_brief_reason, .add_explanation = add_lr_explanation,                    \
        .find_problems = find_lr_problems, .summarise_problem = summarise_lr_problem,              \
        .problem_of = lr_problem_of, .add_problems = add_lr_problems,                              \
        .find_ambiguous_sentence = find_lr_ambiguous_sentence, .find_fix = find_lr_fix,            \
        .add_table = add_lr_table, .stream_table = stream_lr_table, .add_states = add_lr_states,   \
        .add_automaton = add_lr_automaton, .stream_states = stream_lr_states,                      \
        .add_construction = add_construction, .ask_for_table = ask_for_lr_table                    \
    }

#define LR_REPORT(kind, name, json_name)                                                           \
    {                                                                                              \
        .method = &LR_METHODS[kind], .title = (name), .class_name = (name),                        \
        .table = &(const TableReport)LR_TABLE_REPORT(kind), .verdict = verdict,                    \
        .verdict_reason = verdict_reason, .stream_check = stream_check, .is_bottom_up = true,      \
        .state_text = lr_stack_text, .action_text = lr_step_action,                                \
        .step_reasons = lr_step_reasons, .convention_text = lr_convention_text,                    \
        .word_outcome = word_lr_outcome, .parser_name = (json_name),                               \
        .stream_outcome = stream_lr_outcome, .stream_step = stream_lr_step                         \
    }

const MethodReport LR_REPORTS[LR_KIND_COUNT] = {
    LR_REPORT(LR_0, "LR(0)", "lr0"), LR_REPORT(LR_SLR, "SLR(1)", "slr1"),
    LR_REPORT(LR_LALR, "LALR(1)", "lalr1"), LR_REPORT(LR_CANONICAL, "LR(1)", "lr1")};
