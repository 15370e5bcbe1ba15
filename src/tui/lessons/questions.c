#include "tui/lessons/questions.h"

#include <ctype.h>
#include <string.h>

#include "engine/methods/ll1/mistakes.h"
#include "report/analysis/set_text.h"
#include "report/explain/hints.h"
#include "report/explain/set_reasons.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/explain/why.h"
#include "report/methods/ll1/hints.h"
#include "report/parse/reason.h"
#include "tui/lessons/answers.h"

static SetKind set_of(Question question) {
    return question.stage == STAGE_FIRST ? SET_FIRST : SET_FOLLOW;
}

static Cell cell_of(Question question) {
    return (Cell){question.subject.nonterminal, question.subject.terminal};
}

Text question_label(Arena *arena, Question question) {
    if (question.stage == STAGE_MOVES) {
        return SAY(arena, _("Move {0}:"), question.step + 1);
    }
    return SAY(arena, "{0} =",
               question.stage == STAGE_TABLE
                   ? cell_name(arena, cell_of(question))
                   : set_name(arena, set_of(question), question.subject.nonterminal));
}

Text instructions(Arena *arena, Stage stage) {
    static const char *const INSTRUCTIONS[STAGE_COUNT] = {
        N_("Type the members of the set, with spaces between them; eps stands for ε."),
        N_("Now FOLLOW. Type the members of the set; $ is the end of the input."),
        N_("Now the table. Type the numbers of the rules in the cell, or nothing if it is empty."),
        N_("Now be the parser. Type a rule's number, or m to match, a to accept, e for an error."),
    };
    return plain_text(arena, _(INSTRUCTIONS[stage]));
}

static Marking mark_set(Arena *arena, const Analysis *analysis, Question question,
                        const char *typed, Text *remark) {
    Members members;
    *remark = read_members(arena, analysis->grammar, typed, &members);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    const Symbol *name = question.subject.nonterminal;
    const SetMistake mistake = find_set_mistake(analysis, set_of(question), name, members);
    *remark = set_hint(arena, analysis, set_of(question), name, mistake);
    return mistake.kind == MISTAKE_NONE ? MARKED_RIGHT : MARKED_WRONG;
}

static Marking mark_cell(Arena *arena, const Analysis *analysis, Question question,
                         const char *typed, Text *remark) {
    ProductionList rules;
    *remark = read_rule_numbers(arena, analysis->grammar, typed, &rules);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    const CellMistake mistake = find_cell_mistake(analysis, cell_of(question), rules);
    *remark = cell_hint(arena, analysis, cell_of(question), mistake);
    return mistake.kind == CELL_MISTAKE_NONE ? MARKED_RIGHT : MARKED_WRONG;
}

static Text move_hint(Arena *arena, const App *app, const Step *step) {
    const Symbol *top = step->stack->symbol;
    const Cell cell = step_cell(app->run.trace, step);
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

static Marking mark_move(Arena *arena, const App *app, Question question, const char *typed,
                         Text *remark) {
    static const char LETTERS[] = "mae";
    static const StepKind KINDS[] = {STEP_MATCH, STEP_ACCEPT, STEP_ERROR};
    const Step *step = &app->run.trace->steps.items[question.step];
    typed += strspn(typed, " ");
    const char *letter =
        typed[0] == '\0' ? NULL : strchr(LETTERS, tolower((unsigned char)typed[0]));
    ProductionList rules = {0};
    if (letter == NULL &&
        (read_rule_numbers(arena, app->analysis->grammar, typed, &rules).count > 0 ||
         rules.count != 1)) {
        *remark = instructions(arena, STAGE_MOVES);
        return MARKED_UNREADABLE;
    }
    *remark = move_hint(arena, app, step);
    const bool is_right = letter != NULL
                              ? step->kind == KINDS[letter - LETTERS]
                              : step->kind == STEP_PREDICT && step->rule == rules.items[0];
    return is_right ? MARKED_RIGHT : MARKED_WRONG;
}

Marking mark_answer(Arena *arena, const App *app, Question question, const char *typed,
                    Text *remark) {
    if (question.stage == STAGE_MOVES) {
        return mark_move(arena, app, question, typed, remark);
    }
    return (question.stage == STAGE_TABLE ? mark_cell : mark_set)(arena, app->analysis, question,
                                                                  typed, remark);
}

Text solution(Arena *arena, const App *app, Question question) {
    if (question.stage == STAGE_MOVES) {
        return text_join(arena, step_reasons(arena, app->run.trace, question.step), " ");
    }
    if (question.stage == STAGE_TABLE) {
        return brief_reason(arena, app->analysis, question.subject);
    }
    return whole_set_reason(arena, app->analysis, set_of(question), question.subject.nonterminal);
}
