/* What reveal and practice go through under operator precedence: LEADING, TRAILING, the relations
 * and the parser's moves. Without a table, each stage is empty. */
#include "tui/lessons/lesson.h"

#include <ctype.h>
#include <string.h>

#include "report/methods/operator/why.h"
#include "tui/methods/operator/operator_screen.h"
#include "tui/views/views.h"

static const RelationTable *table_of(const Lesson *lesson) {
    return shown_relations(lesson->app);
}

static OperatorSetKind set_of(const Lesson *lesson) {
    return lesson->stage == OPERATOR_LESSON[0] ? LEADING : TRAILING;
}

static size_t set_count(const Lesson *lesson) {
    return table_of(lesson)->is_complete ? table_of(lesson)->grammar->nonterminals.count : 0;
}

static const Symbol *set_owner(const Lesson *lesson, size_t index) {
    return table_of(lesson)->sets[set_of(lesson)].order.items[index];
}

static void uncover_sets(Lesson *lesson, size_t count) {
    const Bitset shown = lesson->mask.sets[set_of(lesson)];
    bitset_clear(shown);
    for (size_t i = 0; i < count; i++) {
        bitset_add(shown, set_owner(lesson, i)->index);
    }
}

static Text set_solution(Arena *arena, const Lesson *lesson, size_t index) {
    return whole_operator_set_reason(arena, table_of(lesson), set_of(lesson),
                                     set_owner(lesson, index));
}

static Question set_question(Arena *arena, const Lesson *lesson, size_t index) {
    const Symbol *owner = set_owner(lesson, index);
    return (Question){operator_set_subject(set_of(lesson), owner, NULL),
                      SAY(arena, "{0} =", operator_set_name(arena, set_of(lesson), owner)),
                      .shows_progress = true};
}

static Spotlight set_step(Arena *arena, const Lesson *lesson, size_t index) {
    return spotlight_on(arena, set_question(arena, lesson, index).subject,
                        set_solution(arena, lesson, index));
}

static Marking mark_set(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                        Text *remark) {
    Members answer;
    *remark = read_members(arena, table_of(lesson)->grammar, typed, &answer);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    *remark = operator_set_hint(arena, table_of(lesson), set_of(lesson), set_owner(lesson, index),
                                answer);
    return marking_of(*remark);
}

#define SET_STAGE                                                                                  \
    .view = &SETS_VIEW, .step_count = set_count, .step = set_step, .uncover_steps = uncover_sets,  \
    .keeps_wrong_answer = true, .question_count = set_count, .question = set_question,             \
    .uncover_answers = uncover_sets, .mark = mark_set, .solution = set_solution

static const LessonStage LEADING_STAGE = {
    SET_STAGE,
    .title = "LEADING",
    .instructions = N_("Type the terminals that can come first, past at most one nonterminal."),
};

static const LessonStage TRAILING_STAGE = {
    SET_STAGE,
    .title = "TRAILING",
    .instructions = N_("Now TRAILING: those that can come last, before at most one nonterminal."),
};

/* Each rule, and then $ S $. */
static size_t source_count(const Lesson *lesson) {
    return table_of(lesson)->is_complete ? table_of(lesson)->grammar->productions.count + 1 : 0;
}

static Spotlight source_step(Arena *arena, const Lesson *lesson, size_t index) {
    const Grammar *grammar = table_of(lesson)->grammar;
    if (index < grammar->productions.count) {
        return explained(arena, lesson->app, rule_subject(grammar->productions.items[index]));
    }
    Spotlight on = note_alone(arena, rule_relations_text(arena, grammar, NULL));
    ARRAY_PUSH(arena, &on.note, table_verdict_reason(arena, lesson->app));
    return on;
}

static void uncover_sources(Lesson *lesson, size_t count) {
    lesson->mask.filling_steps = count;
}

static size_t cell_count(const Lesson *lesson) {
    const size_t count = table_of(lesson)->grammar->terminals.count;
    return table_of(lesson)->is_complete ? count * count : 0;
}

static TerminalPair cell_at(const Lesson *lesson, size_t index) {
    const SymbolList terminals = table_of(lesson)->grammar->terminals;
    return (TerminalPair){terminals.items[index / terminals.count],
                          terminals.items[index % terminals.count]};
}

static Question cell_question(Arena *arena, const Lesson *lesson, size_t index) {
    const TerminalPair pair = cell_at(lesson, index);
    return (Question){relation_subject(pair), SAY(arena, "{0}:", pair_name(arena, pair)),
                      .is_skipped = is_accepting_pair(pair), .shows_progress = true};
}

static void uncover_cells(Lesson *lesson, size_t count) {
    lesson->mask.known_cells = count;
}

/* Each sign may be typed as it is shown, in its ASCII form, or bare. */
static bool read_relations(const char *typed, RelationSet *set) {
    static const char *const SIGNS[] = {"<", "=", ">", "⋖", "≐", "⋗"};
    *set = 0;
    while (*(typed += strspn(typed, " .,/!-")) != '\0') {
        size_t sign = 0;
        while (sign < COUNT_OF(SIGNS) && strncmp(typed, SIGNS[sign], strlen(SIGNS[sign])) != 0) {
            sign++;
        }
        if (sign == COUNT_OF(SIGNS)) {
            return false;
        }
        *set |= only_relation((Relation)(sign % RELATION_COUNT));
        typed += strlen(SIGNS[sign]);
    }
    return true;
}

static Marking mark_cell(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    RelationSet answer = 0;
    if (!read_relations(typed, &answer)) {
        *remark = plain_text(arena, _(lesson->stage->instructions));
        return MARKED_UNREADABLE;
    }
    *remark = relation_hint(arena, table_of(lesson), cell_at(lesson, index), answer);
    return marking_of(*remark);
}

static Text cell_solution(Arena *arena, const Lesson *lesson, size_t index) {
    return pair_reason(arena, table_of(lesson), cell_at(lesson, index));
}

static const LessonStage RELATIONS_STAGE = {
    .view = &RELATIONS_VIEW,
    .step_count = source_count,
    .step = source_step,
    .uncover_steps = uncover_sources,
    .title = N_("Table"),
    .instructions = N_("Type <, = or > for the cell; several for a conflict, none if it is empty."),
    .question_count = cell_count,
    .question = cell_question,
    .uncover_answers = uncover_cells,
    .mark = mark_cell,
    .solution = cell_solution,
};

static Marking mark_move(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                         Text *remark) {
    static const char *const RIGHT_LETTERS[] = {
        [OPERATOR_SHIFT] = "s",         [OPERATOR_REDUCE] = "r",      [OPERATOR_ACCEPT] = "a",
        [OPERATOR_FALSE_ACCEPT] = "ae", [OPERATOR_NO_RELATION] = "e", [OPERATOR_NO_RULE] = "e"};
    const Parse *parse = lesson->app->run.parse;
    const OperatorStep *step = operator_step(parse, index);
    const int letter = tolower((unsigned char)typed[strspn(typed, " ")]);
    if (letter == '\0' || strchr("srae", letter) == NULL) {
        *remark = plain_text(arena, _(lesson->stage->instructions));
        return MARKED_UNREADABLE;
    }
    if (strchr(RIGHT_LETTERS[step->kind], letter) != NULL) {
        return MARKED_RIGHT;
    }
    *remark = step->kind == OPERATOR_NO_RULE && letter == 'r'
                  ? plain_text(arena, _("Does any rule have the shape of this handle?"))
                  : SAY(arena, _("The top terminal is {0}: look in its row, under the next token."),
                        compared_terminals(parse, step).left);
    return MARKED_WRONG;
}

static Text move_solution(Arena *arena, const Lesson *lesson, size_t index) {
    const App *app = lesson->app;
    return SAY(arena, "{0}.", app->method->report->action_text(arena, app->run.parse, index));
}

static const LessonStage MOVES_STAGE = {
    ASKS_FOR_MOVES,
    .instructions = N_("Type the next move: s to shift, r to reduce, a to accept, e for an error."),
    .mark = mark_move,
    .solution = move_solution,
};

const LessonStage *const OPERATOR_LESSON[] = {&LEADING_STAGE, &TRAILING_STAGE, &RELATIONS_STAGE,
                                              &MOVES_STAGE, NULL};
