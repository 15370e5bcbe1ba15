#include "report/parse/outcome.h"

#include <float.h>
#include <string.h>

#include "engine/analyse/recursion.h"
#include "engine/base/string_builder.h"
#include "engine/methods/ll1/choice.h"
#include "engine/parse/parse.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/model/say.h"
#include "report/parse/brief.h"

enum { MOST_RULES = 5 };

Text parse_verdict_text(Arena *arena, const Trace *trace) {
    const size_t errors = trace->errors.count;
    if (trace->outcome == OUTCOME_ACCEPTED) {
        return text_of(arena, ROLE_GOOD, _("accepted"));
    }
    if (trace->outcome == OUTCOME_REJECTED) {
        const Text text = errors == 1
                              ? plain_text(arena, _("rejected"))
                              : SAY(arena, PLURAL("{0} error", "{0} errors", errors), errors);
        return text_with_role(arena, text, ROLE_ERROR);
    }
    const bool is_lost =
        trace->outcome == OUTCOME_LOST_BY_CHOICE && trace->membership == MEMBERSHIP_YES;
    return text_of(arena, ROLE_WARNING, is_lost ? _("lost by a choice") : _("undecided"));
}

Text tree_count_text(Arena *arena, TreeCount count) {
    if (count.is_infinite) {
        return plain_text(arena, _("infinitely many parse trees"));
    }
    if (count.exact < SIZE_MAX) {
        const size_t exact = (size_t)count.exact;
        return SAY(arena, PLURAL("{0} parse tree", "{0} parse trees", exact), exact);
    }
    if (count.approximate > DBL_MAX) {
        return SAY(arena, _("more than 10^{0} parse trees"), (size_t)DBL_MAX_10_EXP);
    }
    const char *scientific = string_format(arena, "%.1e", count.approximate);
    const size_t digits = strcspn(scientific, "e");
    return SAY(arena, _("about {0} × 10^{1} parse trees"),
               string_copy_bytes(arena, scientific, digits), scientific + digits + strlen("e+"));
}

Text blame_text(Arena *arena, const Trace *trace) {
    if (trace->membership == MEMBERSHIP_UNKNOWN) {
        return plain_text(arena,
                          _("A choice at a conflict may be to blame: the check ran out of work."));
    }
    if (trace->membership == MEMBERSHIP_YES) {
        return trace->choice_count == 1
                   ? SAY(arena,
                         _("The input is in the language, but was lost by the choice in {0}."),
                         cell_name(arena, trace->first_choice))
                   : plain_text(arena, _("The input is in the language, but was lost by a choice "
                                         "at a conflict."));
    }
    const SourcePosition place = trace->errors.items[0].place;
    if (place.line == trace->furthest.line && place.column == trace->furthest.column) {
        return plain_text(
            arena, _("The input is not in the language, whatever is chosen at the conflicts."));
    }
    return SAY(
        arena,
        _("The input is not in the language: the best choices fail at line {0}, column {1}."),
        trace->furthest.line, trace->furthest.column);
}

Text conflict_text(Arena *arena, const Analysis *analysis, Cell cell) {
    const ProductionList rules = cell_rules(arena, analysis, cell);
    const TextList texts = rule_texts(arena, rules, MOST_RULES);
    const Production *looping = NULL;
    for (size_t i = 0; i < smaller(rules.count, MOST_RULES); i++) {
        if (looping == NULL && choice_loops(analysis, rules.items[i], cell.terminal)) {
            looping = rules.items[i];
        }
    }
    if (looping != NULL) {
        return SAY(arena, _("{0} holds {1}; always taking rule {2} would loop."),
                   cell_name(arena, cell), say_all_of(arena, texts), production_number(looping));
    }
    return SAY(arena, _("{0} holds {1}, and the table cannot choose."), cell_name(arena, cell),
               say_all_of(arena, texts));
}

static Text cycle_text(Arena *arena, const Trace *trace) {
    const Symbol *nonterminal = trace->stopped_at.nonterminal;
    const LeftCycle cycle = left_cycle(arena, trace->analysis, nonterminal);
    return SAY(arena, _("The cycle is {0}: {1} comes back with no input read."),
               cycle_rules_text(arena, cycle, MOST_RULES), brief_symbol(arena, nonterminal));
}

static Text counts_text(Arena *arena, const Trace *trace) {
    const size_t count = (size_t)trace->step_count;
    const size_t undone = (size_t)trace->undone_count;
    const Text steps = SAY(arena, PLURAL("{0} step", "{0} steps", count), count);
    if (trace->parser != PARSER_BACKTRACK) {
        return steps;
    }
    return SAY(arena, PLURAL("{0} and {1} undone choice", "{0} and {1} undone choices", undone),
               steps, undone);
}

static Text earley_headline(Arena *arena, const Trace *trace) {
    const TreeCount count = trace->chart == NULL ? (TreeCount){0} : chart_tree_count(trace->chart);
    if (count.exact == 0) {
        return plain_text(arena, trace->outcome == OUTCOME_ACCEPTED
                                     ? _("Accepted.")
                                     : _("Rejected: the input is not in the language."));
    }
    return SAY(arena,
               count.exact == 1 ? _("Accepted, with {0}.")
                                : _("Accepted, with {0}: the grammar is ambiguous."),
               tree_count_text(arena, count));
}

static Text headline(Arena *arena, const Trace *trace) {
    static const char *const HEADLINES[] = {
        [OUTCOME_ACCEPTED] = N_("Accepted after {0}."),
        [OUTCOME_REJECTED] = N_("Rejected after {0}."),
        [OUTCOME_LOST_BY_CHOICE] = N_("The table parser failed after {0}."),
        [OUTCOME_CONFLICT] = N_("Undecided: stopped at a conflict after {0}."),
        [OUTCOME_LEFT_RECURSION] = N_("Undecided: stopped by left recursion after {0}."),
        [OUTCOME_OUT_OF_WORK] = N_("Undecided: no answer was found within {1} units of work."),
        [OUTCOME_TOO_LARGE] = N_("Undecided: the input is past a limit of this parser."),
    };
    const size_t errors = trace->errors.count;
    if (trace->parser == PARSER_EARLEY && trace->membership != MEMBERSHIP_UNKNOWN) {
        return earley_headline(arena, trace);
    }
    if (trace->outcome == OUTCOME_REJECTED && errors > 1) {
        return SAY(arena,
                   PLURAL("Rejected after {0}, with {1} error.",
                          "Rejected after {0}, with {1} errors.", errors),
                   counts_text(arena, trace), errors);
    }
    return SAY(arena, _(HEADLINES[trace->outcome]), counts_text(arena, trace),
               (size_t)trace->work_limit);
}

/* Empty if the headline says it all. */
static Text ending_text(Arena *arena, const Trace *trace) {
    if (trace->errors.count > 0 && trace->errors.items[0].is_past_limit) {
        return plain_text(arena, _("A %token or %skip pattern backtracks too much; a possessive "
                                   "repeat, such as *+, may avoid that."));
    }
    if (trace->errors.count > 0 && trace->choice_count > 0) {
        return blame_text(arena, trace);
    }
    switch (trace->outcome) {
    case OUTCOME_ACCEPTED:
        return trace->choice_count == 0
                   ? (Text){0}
                   : SAY(arena, _("The grammar is not LL(1): a rule had to be chosen in {0}."),
                         cell_name(arena, trace->first_choice));
    case OUTCOME_CONFLICT:
        return conflict_text(arena, trace->analysis, trace->stopped_at);
    case OUTCOME_LEFT_RECURSION:
        return cycle_text(arena, trace);
    case OUTCOME_TOO_LARGE:
        return trace->parser == PARSER_TABLE
                   ? SAY(arena, _("Its stack holds at most {0} symbols."), (size_t)MAX_STACK_HEIGHT)
                   : SAY(arena, _("It takes at most {0} tokens."), (size_t)MAX_KEPT_TOKENS - 1);
    default:
        return (Text){0};
    }
}

static Text remark_text(Arena *arena, const Trace *trace) {
    const Symbol *start = trace->analysis->grammar->start;
    const bool has_stopped =
        trace->outcome == OUTCOME_CONFLICT || trace->outcome == OUTCOME_LEFT_RECURSION;
    if (!trace->analysis->productive[start->index]) {
        return SAY(arena, _("The language is empty: {0} derives no sentence at all."),
                   brief_symbol(arena, start));
    }
    if (trace->errors.count == MAX_PARSE_ERRORS) {
        return SAY(arena, _("Recovery stops at {0} errors."), trace->errors.count);
    }
    if (trace->outcome == OUTCOME_REJECTED && trace->stopped_at.nonterminal != NULL) {
        return SAY(arena, _("Recovery stopped at the conflict in {0}."),
                   cell_name(arena, trace->stopped_at));
    }
    if (!has_stopped || trace->membership == MEMBERSHIP_UNKNOWN) {
        return (Text){0};
    }
    return plain_text(arena,
                      trace->membership == MEMBERSHIP_YES
                          ? _("Earley's parser finds that the input is in the language.")
                          : _("Earley's parser finds that the input is not in the language."));
}

TextList outcome_texts(Arena *arena, const Trace *trace) {
    const Role role = parse_verdict_text(arena, trace).items[0].role;
    const Text all[] = {text_with_role(arena, headline(arena, trace), role),
                        ending_text(arena, trace), remark_text(arena, trace)};
    TextList texts = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        if (all[i].count > 0) {
            ARRAY_PUSH(arena, &texts, all[i]);
        }
    }
    return texts;
}

Text table_comparison_text(Arena *arena, const Trace *trace) {
    Arena *scratch = arena_create();
    Budget budget = budget_of(0);
    const Trace *table =
        parse(scratch, trace->analysis, trace->input, (ParseOptions){.quiet = true}, &budget);
    const size_t steps = (size_t)table->step_count;
    const bool decides = table->outcome == OUTCOME_ACCEPTED || table->outcome == OUTCOME_REJECTED;
    arena_destroy(scratch);
    return decides ? SAY(arena,
                         PLURAL("The table parser takes {0} step, and undoes nothing.",
                                "The table parser takes {0} steps, and undoes nothing.", steps),
                         steps)
                   : (Text){0};
}
