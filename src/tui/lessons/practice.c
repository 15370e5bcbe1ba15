/* Asks a lesson's questions, marks the answers and keeps a tally. */
#include "tui/dialogs/viewer.h"
#include "tui/edit/typing.h"
#include "tui/lessons/draft.h"
#include "tui/lessons/rounds.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

enum { HINTS_BEFORE_ANSWER = 2 };

typedef enum { SCORE_AT_ONCE, SCORE_AFTER_HINT, SCORE_SHOWN, SCORE_COUNT } Score;

typedef struct {
    const LessonStage *stage;
    size_t scores[SCORE_COUNT];
    bool is_empty; /* on this grammar and input, so the tally leaves it out */
} Part;

typedef struct {
    Arena *arena;
    Lesson lesson;
    /* The stages that have questions; the one at hand, and the question in it. */
    ARRAY(Part) parts;
    size_t part;
    size_t index;
    size_t wrong_tries;
    Buffer answer;
    GrammarDraft draft;
    Text feedback;
    /* The student has scrolled the grammar, so it no longer follows the question. */
    bool reads_grammar;
    /* The only questions to ask, unless it is empty; and those not got right at once. */
    QuestionList retried;
    QuestionList mistakes;
} Practice;

static size_t question_count(const Practice *practice) {
    return practice->lesson.stage->question_count(&practice->lesson);
}

static Question current_question(Arena *arena, const Practice *practice) {
    return practice->lesson.stage->question(arena, &practice->lesson, practice->index);
}

static bool is_passed_over(Arena *arena, const Practice *practice) {
    const QuestionPlace place = {practice->lesson.stage, practice->index};
    return (practice->retried.count > 0 && !lists_question(practice->retried, place)) ||
           current_question(arena, practice).is_skipped;
}

static void note_mistake(Practice *practice) {
    if (practice->wrong_tries == 0) {
        ARRAY_PUSH(practice->arena, &practice->mistakes,
                   (QuestionPlace){practice->lesson.stage, practice->index});
    }
}

static void add_tally(Document *document, const Practice *practice) {
    static const char *const SCORES[] = {N_("Right at once"), N_("After a hint"), N_("Shown")};
    Arena *arena = document->arena;
    add_heading(document, 2, plain_text(arena, _("Practice: your tally")));
    Table *table = add_table(document, 1);
    table_row(table);
    table_cell(table, (Text){0});
    for (Score score = 0; score < SCORE_COUNT; score++) {
        table_cell(table, plain_text(arena, _(SCORES[score])))->aligns_right = true;
    }
    size_t right = 0;
    size_t asked = 0;
    for (size_t i = 0; i < practice->parts.count; i++) {
        const Part *part = &practice->parts.items[i];
        if (part->is_empty) {
            continue;
        }
        table_row(table);
        table_cell(table, plain_text(arena, _(part->stage->title)));
        for (Score score = 0; score < SCORE_COUNT; score++) {
            table_cell(table, number_text(arena, part->scores[score]))->aligns_right = true;
            asked += part->scores[score];
        }
        right += part->scores[SCORE_AT_ONCE];
    }
    add_paragraph(document, SAY(arena, _("Right at the first try: {0} of {1}."), right, asked));
}

static void finish(App *app, const Practice *practice) {
    close_mode(app);
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    viewer->note = text_copy(document->arena, practice->feedback);
    add_tally(document, practice);
    offer_next_round(app, viewer, practice->mistakes);
    const LessonStage *stage = practice->lesson.stage;
    const bool has_remark =
        practice->part == practice->parts.count && stage->closing_remark != NULL;
    const Text remark =
        has_remark ? stage->closing_remark(document->arena, &practice->lesson) : (Text){0};
    if (remark.count > 0) {
        add_paragraph(document, remark);
    }
}

/* Moves on to the first question that there is to ask, and uncovers all that comes before it. */
static bool find_question(App *app, Practice *practice) {
    for (; practice->part < practice->parts.count; practice->part++, practice->index = 0) {
        practice->lesson.stage = practice->parts.items[practice->part].stage;
        const size_t count = question_count(practice);
        while (practice->index < count && is_passed_over(app->scratch, practice)) {
            practice->index++;
        }
        if (practice->lesson.stage->uncover_answers != NULL) {
            practice->lesson.stage->uncover_answers(&practice->lesson, practice->index);
        }
        if (practice->index < count) {
            return true;
        }
    }
    return false;
}

static void ask(App *app, Practice *practice, size_t index) {
    const LessonStage *before = practice->lesson.stage;
    practice->index = index;
    practice->wrong_tries = 0;
    practice->reads_grammar = false;
    practice->answer = buffer_create(practice->arena, "");
    if (!find_question(app, practice)) {
        finish(app, practice);
        return;
    }
    const LessonStage *stage = practice->lesson.stage;
    if (stage->draft != NULL) {
        practice->answer =
            buffer_create(practice->arena, stage->draft(app->scratch, &practice->lesson));
        practice->draft = start_draft(&practice->answer);
    }
    if (stage != before) {
        show_first_views(app);
        const Text how = plain_text(practice->arena, _(stage->instructions));
        practice->feedback = practice->feedback.count == 0
                                 ? how
                                 : SAY(practice->arena, "{0} {1}", practice->feedback, how);
    }
    if (stage->view == NULL) {
        app->focus = PANE_TRACE;
    } else {
        show_stage(&practice->lesson, current_question(app->scratch, practice).subject);
    }
}

static void give_answer(App *app, Practice *practice, const char *opening) {
    Arena *arena = practice->arena;
    note_mistake(practice);
    practice->parts.items[practice->part].scores[SCORE_SHOWN]++;
    practice->feedback =
        SAY(arena, "{0} {1}", text_of(arena, ROLE_WARNING, opening),
            practice->lesson.stage->solution(arena, &practice->lesson, practice->index));
    ask(app, practice, practice->index + 1);
}

static size_t tries_left(Arena *arena, const Practice *practice) {
    const size_t tries =
        current_question(arena, practice).has_one_try ? 1 : HINTS_BEFORE_ANSWER + 1;
    return tries - practice->wrong_tries;
}

static void check_answer(App *app, Practice *practice) {
    Arena *arena = practice->arena;
    Text remark = {0};
    const Marking marking = practice->lesson.stage->mark(arena, &practice->lesson, practice->index,
                                                         buffer_text(&practice->answer), &remark);
    if (marking == MARKED_RIGHT) {
        practice->parts.items[practice->part]
            .scores[practice->wrong_tries == 0 ? SCORE_AT_ONCE : SCORE_AFTER_HINT]++;
        practice->feedback = text_of(arena, ROLE_GOOD, _("✓ Right."));
        ask(app, practice, practice->index + 1);
    } else if (marking != MARKED_WRONG) {
        practice->feedback = remark;
    } else if (tries_left(app->scratch, practice) > 1) {
        note_mistake(practice);
        practice->wrong_tries++;
        practice->feedback = SAY(arena, "{0} {1}", text_of(arena, ROLE_ERROR, "✗"), remark);
        if (!practice->lesson.stage->keeps_wrong_answer) {
            practice->answer = buffer_create(arena, "");
        }
    } else {
        give_answer(app, practice, _("✗ The answer:"));
    }
}

static const View *scrolled_view(const App *app, const Practice *practice) {
    const View *view = current_question(app->scratch, practice).scrolled_view;
    view = view != NULL ? view : practice->lesson.stage->rules_view;
    return view != NULL ? view : &RULES_VIEW;
}

static bool is_drafting(const Practice *practice) {
    return practice->lesson.stage->draft != NULL;
}

static bool act(App *app, void *state, Action action) {
    Practice *practice = state;
    if (is_drafting(practice) && draft_act(app, &practice->draft, action)) {
        return true;
    }
    if (action == ACTION_ENTER ||
        (action == ACTION_BACK && is_drafting(practice) && hand_in_draft(&practice->draft))) {
        check_answer(app, practice);
    } else if (action == ACTION_NEXT_PANE) {
        give_answer(app, practice, _("The answer:"));
    } else if (action == ACTION_PAGE_DOWN) {
        practice->feedback = (Text){0};
        ask(app, practice, question_count(practice));
    } else if (action == ACTION_BACK) {
        practice->feedback = (Text){0};
        finish(app, practice);
    } else if (action == ACTION_UP || action == ACTION_DOWN) {
        const View *rules = scrolled_view(app, practice);
        rules->act(app, view_state(app, rules), action);
        practice->reads_grammar = true;
        app->focus = rules->pane;
    } else {
        return typing_act(&practice->answer, action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)app;
    Practice *practice = state;
    if (is_drafting(practice)) {
        buffer_insert(&practice->answer, text);
    } else {
        insert_in_line(&practice->answer, text);
    }
}

/* After a wrong answer, the tries left take the place of the progress. */
static Text question_label(Arena *arena, const Practice *practice, Question question) {
    Text count = {0};
    if (practice->wrong_tries > 0) {
        count = text_with_role(
            arena, SAY_COUNT(arena, "{0} try left", "{0} tries left", tries_left(arena, practice)),
            ROLE_WARNING);
    } else if (question.shows_progress) {
        count = text_with_role(arena,
                               SAY(arena, "{0}/{1}", practice->index + 1, question_count(practice)),
                               ROLE_FAINT);
    }
    return count.count == 0 ? question.label : SAY(arena, "{0}  {1}", count, question.label);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    const Practice *practice = state;
    const Question question = current_question(arena, practice);
    Spotlight on = spotlight_on(arena, question.subject, practice->feedback);
    on.is_secret = true;
    on.is_pending =
        practice->lesson.stage->hides_subject && practice->wrong_tries < HINTS_BEFORE_ANSWER;
    on.holds_panes_still = practice->reads_grammar;
    on.field = is_drafting(practice) ? NULL : &practice->answer;
    on.field_label = question_label(arena, practice, question);
    if (question.choices.count > 0) {
        ARRAY_PUSH(arena, &on.note, question.choices);
    }
    if (practice->wrong_tries > 0) {
        cite_rules_of(arena, &on, practice->feedback);
    }
    return on;
}

static void click(App *app, size_t line, size_t column) {
    Practice *practice = mode_state(app);
    text_area_click(&practice->answer, app_spelling(app), line, column);
}

static void draw(const Scene *scene, void *state) {
    Practice *practice = state;
    if (is_drafting(practice)) {
        const Question question = current_question(scene->arena, practice);
        draw_draft(scene, &practice->draft, question_label(scene->arena, practice, question),
                   click);
        scene->arrangement.body.surface->shows_caret &= mode_state(scene->app) == state;
    }
}

static HintList choose_hints(App *app, void *state, Arena *arena) {
    (void)app;
    static const Hint HINTS[] = {{N_("check"), ACTION_ENTER, 0},
                                 {N_("tell me"), ACTION_NEXT_PANE, 0},
                                 {N_("skip part"), ACTION_PAGE_DOWN, 0},
                                 {N_("stop"), ACTION_BACK, 0},
                                 {N_("scroll"), ACTION_UP, ACTION_DOWN},
                                 {"ε", ACTION_TYPE_EPSILON, 0},
                                 {0}};
    const Practice *practice = state;
    HintList hints = {0};
    add_hints(arena, &hints, is_drafting(practice) ? draft_hints(&practice->draft) : HINTS);
    return hints;
}

static const ModeType PRACTICE = {
    .state_size = sizeof(Practice),
    .is_typing = true,
    .choose_hints = choose_hints,
    .act = act,
    .draw = draw,
    .take_text = take_text,
    .spotlight = spotlight,
    .owns_mask = true,
};

void retry_questions(App *app, QuestionList questions) {
    close_all_modes(app);
    rewind_table_parser(app);
    Practice *practice = open_mode(app, &PRACTICE);
    practice->arena = mode_arena(app);
    ARRAY_APPEND(practice->arena, &practice->retried, questions);
    practice->lesson = start_lesson(app, practice->arena);
    for (const LessonStage *const *row = stages_to_practise(app->scratch, app); *row != NULL;
         row++) {
        Lesson trial = practice->lesson;
        trial.stage = *row;
        if ((*row)->question_count != NULL) {
            ARRAY_PUSH(practice->arena, &practice->parts,
                       (Part){*row, .is_empty = (*row)->question_count(&trial) == 0});
        }
    }
    app->mask = &practice->lesson.mask;
    app->is_zoomed = false;
    ask(app, practice, 0);
}

void open_practice(App *app) {
    retry_questions(app, (QuestionList){0});
}
