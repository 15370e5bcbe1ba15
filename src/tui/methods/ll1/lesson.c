/* The lesson on LL(1): after the sets come the table, the verdict, the parser's moves and a
 * rewrite. */
#include <ctype.h>
#include <string.h>

#include "engine/methods/ll1/table_parser.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/parse/outcome.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/ll1/stages.h"

static Text move_hint(Arena *arena, const App *app, const Step *step) {
    const Symbol *top = step->stack->symbol;
    const Cell cell = step_cell(app->run.parse, step);
    if (top->is_end) {
        return SAY(arena, _("Only {0} is left on the stack. Is any input left?"), top);
    }
    if (top->is_terminal) {
        return SAY(arena,
                   _("{0} is a terminal, so the table plays no part: compare it with the "
                     "next token."),
                   top);
    }
    if (cell.nonterminal == NULL) {
        return plain_text(arena, _("Is the next piece of input a terminal of this grammar?"));
    }
    if (step->basis == BASIS_CONVENTION) {
        return SAY(arena,
                   _("{0} holds several rules. By convention, the one that reads the token wins."),
                   cell_name(arena, cell));
    }
    return SAY(arena,
               _("{0} is a nonterminal, so the table decides: look in its row, under the "
                 "next token."),
               top);
}

static Marking mark_move(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    const App *app = lesson->app;
    static const char LETTERS[] = "mae";
    static const StepKind KINDS[] = {STEP_MATCH, STEP_ACCEPT, STEP_ERROR};
    const Step *step = top_down_step(app->run.parse, index);
    typed += strspn(typed, " ");
    ProductionList rules;
    const bool names_rule =
        read_rules(arena, app->analysis->grammar, step->stack->symbol, typed, &rules).count == 0 &&
        rules.count == 1;
    /* A letter alone may be both a move and a right side; then either meaning will do. */
    const bool may_be_letter = typed[0] != '\0' && (typed[1] == '\0' || !names_rule);
    const char *letter = may_be_letter ? strchr(LETTERS, tolower((unsigned char)typed[0])) : NULL;
    if (letter == NULL && !names_rule) {
        *remark = plain_text(arena, _(lesson->stage->instructions));
        return MARKED_UNREADABLE;
    }
    *remark = move_hint(arena, app, step);
    const bool is_right =
        (letter != NULL && step->kind == KINDS[letter - LETTERS]) ||
        (names_rule && step->kind == STEP_PREDICT && step->rule == rules.items[0]);
    return is_right ? MARKED_RIGHT : MARKED_WRONG;
}

/* What was to be typed, and then why. */
static Text move_solution(Arena *arena, const Lesson *lesson, size_t index) {
    const Parse *parse = lesson->app->run.parse;
    const Step *step = top_down_step(parse, index);
    const char *letter = step->kind == STEP_MATCH ? "m" : step->kind == STEP_ACCEPT ? "a" : "e";
    const Text answer = step->kind == STEP_PREDICT
                            ? number_text(arena, production_number(step->rule))
                            : plain_text(arena, letter);
    return SAY(arena, "{0}. {1}", text_with_role(arena, answer, ROLE_STRONG),
               text_join(arena, step_reasons(arena, LL1_SCREEN.report, parse, index), " "));
}

static const LessonStage MOVES_STAGE = {
    ASKS_FOR_MOVES,
    .instructions = N_("Now be the parser. Type a rule's number or right side, or m to match, a to "
                       "accept, e for an error."),
    .mark = mark_move,
    .solution = move_solution,
};

const LessonStage *const LL1_LESSON[] = {
    &FIRST_STAGE,         &FOLLOW_STAGE, &LL1_TABLE_STAGE, &LL1_VERDICT_STAGE, &MOVES_STAGE,
    &LL1_REWRITING_STAGE, NULL};
