#include "report/parse/outcome.h"

#include <float.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/scan/pattern.h"
#include "report/analysis/set_text.h"
#include "report/grammar/doubts.h"
#include "report/model/say.h"
#include "report/parse/brief.h"

enum { MOST_EXPECTED = 24, MOST_QUOTED = 100 };

static Text outcome_word(Arena *arena, const Parse *parse) {
    const size_t errors = parse->errors.count;
    if (parse->outcome == OUTCOME_ACCEPTED) {
        return text_of(arena, ROLE_GOOD, _("accepted"));
    }
    if (parse->outcome == OUTCOME_REJECTED) {
        const Text text = errors == 1 ? plain_text(arena, _("rejected"))
                                      : SAY_COUNT(arena, "{0} error", "{0} errors", errors);
        return text_with_role(arena, text, ROLE_ERROR);
    }
    const bool is_lost =
        parse->outcome == OUTCOME_LOST_BY_CHOICE && parse->membership == MEMBERSHIP_YES;
    return text_of(arena, ROLE_WARNING, is_lost ? _("lost by a choice") : _("undecided"));
}

Text parse_verdict_text(Arena *arena, const Parse *parse) {
    return qualified_verdict(arena, parse->analysis->grammar->is_doubtful,
                             outcome_word(arena, parse));
}

Text tree_count_text(Arena *arena, TreeCount count) {
    if (count.is_infinite) {
        return plain_text(arena, _("infinitely many parse trees"));
    }
    if (count.exact < SIZE_MAX) {
        const size_t exact = (size_t)count.exact;
        return SAY_COUNT(arena, "{0} parse tree", "{0} parse trees", exact);
    }
    if (count.approximate > DBL_MAX) {
        return SAY(arena, _("more than 10^{0} parse trees"), (size_t)DBL_MAX_10_EXP);
    }
    const char *scientific = string_format(arena, "%.1e", count.approximate);
    const size_t digits = strcspn(scientific, "e");
    return SAY(arena, _("about {0} × 10^{1} parse trees"),
               string_copy_bytes(arena, scientific, digits), scientific + digits + strlen("e+"));
}

Text blame_text(Arena *arena, const Parse *parse, Text first_choice) {
    if (parse->membership == MEMBERSHIP_UNKNOWN) {
        return plain_text(arena,
                          _("A choice at a conflict may be to blame: the check ran out of work."));
    }
    if (parse->membership == MEMBERSHIP_YES) {
        return parse->choice_count == 1
                   ? SAY(arena,
                         _("The input is in the language, but was lost by the choice in {0}."),
                         first_choice)
                   : plain_text(arena, _("The input is in the language, but was lost by a choice "
                                         "at a conflict."));
    }
    const SourcePosition place = parse->errors.items[0].place;
    if (place.line == parse->furthest.line && place.column == parse->furthest.column) {
        return plain_text(
            arena, _("The input is not in the language, whatever is chosen at the conflicts."));
    }
    return SAY(
        arena,
        _("The input is not in the language: the best choices fail at line {0}, column {1}."),
        parse->furthest.line, parse->furthest.column);
}

static Text headline(Arena *arena, const Parse *parse, Text effort) {
    static const char *const HEADLINES[] = {
        [OUTCOME_ACCEPTED] = N_("Accepted after {0}."),
        [OUTCOME_REJECTED] = N_("Rejected after {0}."),
        [OUTCOME_LOST_BY_CHOICE] = N_("The parser failed after {0}."),
        [OUTCOME_CONFLICT] = N_("Undecided: stopped at a conflict after {0}."),
        [OUTCOME_LEFT_RECURSION] = N_("Undecided: stopped by left recursion after {0}."),
        [OUTCOME_GRAMMAR_REFUSED] = N_("Undecided: this method cannot take the grammar."),
        [OUTCOME_OUT_OF_WORK] = N_("Undecided: no answer was found within {1} units of work."),
        [OUTCOME_TOO_LARGE] = N_("Undecided: the input is past a limit of this parser."),
    };
    const size_t errors = parse->errors.count;

    if (parse->outcome == OUTCOME_REJECTED && errors > 1) {
        return SAY(arena,
                   PLURAL("Rejected after {0}, with {1} error.",
                          "Rejected after {0}, with {1} errors.", errors),
                   effort, errors);
    }
    if (parse->outcome == OUTCOME_OUT_OF_WORK && parse->was_stopped) {
        return plain_text(arena, _("Undecided: the search was stopped before it had an answer."));
    }
    return SAY(arena, _(HEADLINES[parse->outcome]), effort, (size_t)parse->work_limit);
}

/* Empty if the headline says it all. */
static Text cause_of_outcome(Arena *arena, const Parse *parse, Text own) {
    if (parse->errors.count > 0 && parse->errors.items[0].is_past_limit) {
        return plain_text(arena, _("A %token or %skip pattern backtracks too much; a possessive "
                                   "repeat, such as *+, may avoid that."));
    }
    if (parse->outcome != OUTCOME_TOO_LARGE || own.count > 0) {
        return own;
    }
    return parse->method->scans_as_it_goes
               ? SAY(arena, _("Its stack holds at most {0} symbols."), (size_t)MAX_STACK_HEIGHT)
               : SAY(arena, _("It takes at most {0} tokens."), (size_t)MAX_KEPT_TOKENS - 1);
}

static Text remark_text(Arena *arena, const Parse *parse, Text own) {
    const Symbol *start = parse->analysis->grammar->start;
    if (!parse->analysis->productive[start->index]) {
        return SAY(arena, _("The language is empty: {0} derives no sentence at all."),
                   brief_symbol(arena, start));
    }
    if (parse->errors.count == MAX_PARSE_ERRORS) {
        return SAY(arena, _("Recovery stops at {0} errors."), parse->errors.count);
    }
    if (!is_stopped_by_grammar(parse) || parse->membership == MEMBERSHIP_UNKNOWN) {
        return own;
    }
    return plain_text(arena,
                      parse->membership == MEMBERSHIP_YES
                          ? _("Earley's parser finds that the input is in the language.")
                          : _("Earley's parser finds that the input is not in the language."));
}

TextList outcome_texts(Arena *arena, const MethodReport *report, const Parse *parse) {
    const size_t steps = (size_t)parse->step_count;
    OutcomeWords own = {.effort = SAY_COUNT(arena, "{0} step", "{0} steps", steps)};
    report->word_outcome(arena, parse, &own);
    const Text first = own.headline.count > 0 ? own.headline : headline(arena, parse, own.effort);
    const Role role = outcome_word(arena, parse).items[0].role;
    const Text verdict = qualified_verdict(arena, parse->analysis->grammar->is_doubtful,
                                           text_with_role(arena, first, role));
    const Text rest[] = {cause_of_outcome(arena, parse, own.cause),
                         remark_text(arena, parse, own.remark)};
    TextList texts = {0};
    ARRAY_PUSH(arena, &texts, verdict);
    for (size_t i = 0; i < COUNT_OF(rest); i++) {
        if (rest[i].count > 0) {
            ARRAY_PUSH(arena, &texts, rest[i]);
        }
    }
    return texts;
}

void add_outcome(Document *document, const MethodReport *report, const Parse *parse) {
    Arena *arena = document->arena;
    const TextList sentences = outcome_texts(arena, report, parse);
    add_paragraph(document, sentences.items[0]);
    Text rest = text_join(arena, (TextList){sentences.items + 1, sentences.count - 1, 0}, " ");
    if (report->afterword != NULL) {
        add_word(arena, &rest, report->afterword(arena, parse));
    }
    if (rest.count > 0) {
        add_paragraph(document, rest);
    }
}

static Text end_of_input(Arena *arena) {
    return text_of(arena, ROLE_SPECIAL, _("the end of the input"));
}

static Text expected_text(Arena *arena, const Grammar *grammar, Bitset expected) {
    const bool may_end = bitset_has(expected, grammar->end->index);
    TextList parts = {0};
    for (size_t i = bitset_next(expected, 0);
         i < grammar->end->index && parts.count < MOST_EXPECTED; i = bitset_next(expected, i + 1)) {
        ARRAY_PUSH(arena, &parts, prose_symbol(arena, grammar->terminals.items[i]));
    }
    const size_t others = bitset_count(expected) - parts.count - (may_end ? 1 : 0);
    if (may_end) {
        ARRAY_PUSH(arena, &parts, end_of_input(arena));
    }
    if (others > 0) {
        ARRAY_PUSH(arena, &parts, SAY_COUNT(arena, "{0} other", "{0} others", others));
    }
    return say_one_of(arena, parts);
}

static Text found_text(Arena *arena, const Input *input, Token token) {
    const Text text = token_with_lexeme(arena, input, token);
    return token.terminal != NULL && text.count == 1 ? prose_symbol(arena, token.terminal) : text;
}

/* Without the place or a full stop. */
static Text parse_error_text(Arena *arena, const Parse *parse, const ParseError *error) {
    const Grammar *grammar = parse->analysis->grammar;
    if (error->is_past_limit) {
        return SAY(arena,
                   _("matching a pattern here takes more than the limit of {0} MiB or {1} steps"),
                   (size_t)MAX_PATTERN_STACK_MEBIBYTES, (size_t)MAX_PATTERN_STEPS);
    }
    const Text found = error->found.terminal == grammar->end
                           ? end_of_input(arena)
                           : found_text(arena, parse->input, error->found);
    const Text expected = expected_text(arena, grammar, error->expected);
    if (expected.count == 0) {
        return SAY(arena, _("found {0} where no token can come"), found);
    }
    return SAY(arena,
               error->found.terminal == NULL ? _("{0} is no token; expected {1}")
                                             : _("found {0} but expected {1}"),
               found, expected);
}

Text placed_error_text(Arena *arena, const Parse *parse, const ParseError *error) {
    return SAY(arena, _("Line {0}, column {1}: {2}."), error->place.line, error->place.column,
               parse_error_text(arena, parse, error));
}

TextList parse_error_lines(Arena *arena, const Parse *parse, const char *file_name) {
    TextList lines = {0};
    for (size_t i = 0; i < parse->errors.count; i++) {
        const ParseError *error = &parse->errors.items[i];
        const Place quoted = {file_name, parse->input->source, error->found.range};
        const Place named = {.file_name = string_format(arena, "%s:%zu:%zu", file_name,
                                                        error->place.line, error->place.column)};
        const TextList more = located_lines(arena, i < MOST_QUOTED ? quoted : named, LEVEL_ERROR,
                                            parse_error_text(arena, parse, error));
        ARRAY_APPEND(arena, &lines, more);
    }
    return lines;
}

void add_parse_errors(Document *document, const Parse *parse) {
    for (size_t i = 0; i < parse->errors.count; i++) {
        add_item(document, 0, placed_error_text(document->arena, parse, &parse->errors.items[i]));
    }
}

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
    if (report->add_steps != NULL) {
        report->add_steps(document, parse);
        return;
    }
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
