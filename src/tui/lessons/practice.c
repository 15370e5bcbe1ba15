#include "tui/lessons/practice.h"

#include "engine/explain/passes.h"
#include "tui/edit/typing.h"
#include "tui/lessons/tally.h"
#include "tui/modes/viewer.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

enum { HINTS_BEFORE_ANSWER = 2 };
/* In a table of more cells than this, the empty ones are not asked for. */
enum { MOST_CELLS_ASKED_IN_FULL = 60 };

typedef struct {
    Arena *arena;
    SymbolList order[2];
    Stage stage;
    size_t index; /* within the stage */
    size_t wrong_tries;
    Tally tally;
    Veil veil;
    Buffer answer;
    Text feedback;
    /* The student has scrolled the grammar, so it no longer follows the question. */
    bool reads_grammar;
} Practice;

static size_t question_count(const App *app, Stage stage) {
    const Grammar *grammar = app->analysis->grammar;
    if (stage == STAGE_MOVES) {
        /* A step at which the parser gives up has no right answer. */
        const Trace *trace = app->run.trace;
        return trace->steps.count - (gives_up(&ARRAY_LAST(&trace->steps)) ? 1 : 0);
    }
    return grammar->nonterminals.count * (stage == STAGE_TABLE ? grammar->terminals.count : 1);
}

static Question current_question(const App *app, const Practice *practice) {
    const Grammar *grammar = app->analysis->grammar;
    const size_t index = practice->index;
    Question question = {.stage = practice->stage, .step = index};
    if (practice->stage == STAGE_MOVES) {
        const Cell cell = step_cell(app->run.trace, &app->run.trace->steps.items[index]);
        question.subject = cell.nonterminal == NULL ? (Subject){0} : cell_subject(cell);
    } else if (practice->stage == STAGE_TABLE) {
        const size_t columns = grammar->terminals.count;
        question.subject = cell_subject((Cell){grammar->nonterminals.items[index / columns],
                                               grammar->terminals.items[index % columns]});
    } else {
        const bool is_first = practice->stage == STAGE_FIRST;
        question.subject.kind = is_first ? SUBJECT_FIRST : SUBJECT_FOLLOW;
        question.subject.nonterminal =
            practice->order[is_first ? SET_FIRST : SET_FOLLOW].items[index];
    }
    return question;
}

static void finish(App *app, const Practice *practice) {
    close_mode(app);
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    viewer->note = text_copy(document->arena, practice->feedback);
    add_tally(document, &practice->tally);
    if (practice->stage == STAGE_COUNT &&
        question_count(app, STAGE_MOVES) < app->run.player.count) {
        add_paragraph(document, plain_text(document->arena,
                                           _("The moves ended early: the table cannot decide the "
                                             "next one, since the grammar is not LL(1).")));
    }
}

/* Uncovers all that comes before the current question. */
static void uncover(App *app, Practice *practice) {
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        const Stage stage = set == SET_FIRST ? STAGE_FIRST : STAGE_FOLLOW;
        const SymbolList order = practice->order[set];
        const size_t known = practice->stage == stage ? practice->index : order.count;
        for (size_t i = 0; i < known && practice->stage >= stage; i++) {
            bitset_add(practice->veil.sets[set], order.items[i]->index);
        }
    }
    if (practice->stage >= STAGE_TABLE) {
        practice->veil.known_cells = practice->stage == STAGE_TABLE ? practice->index : NONE;
    }
    if (practice->stage == STAGE_MOVES) {
        player_seek(&app->run.player, practice->index);
        run_moved(app, practice->index > 0 ? PLAYER_STEPPED : PLAYER_JUMPED);
    }
}

static bool skips_empty_cells(const App *app, const Practice *practice) {
    return practice->stage == STAGE_TABLE &&
           question_count(app, STAGE_TABLE) > MOST_CELLS_ASKED_IN_FULL;
}

static bool is_skipped(const App *app, const Practice *practice) {
    if (!skips_empty_cells(app, practice) || practice->index >= question_count(app, STAGE_TABLE)) {
        return false;
    }
    const Subject cell = current_question(app, practice).subject;
    return cell_rules(app->scratch, app->analysis, (Cell){cell.nonterminal, cell.terminal}).count ==
           0;
}

/* Moves on to the first question that there is to ask, and tells whether that began a stage. */
static bool find_question(App *app, Practice *practice) {
    bool begins_stage = practice->index == 0;
    while (practice->stage < STAGE_COUNT) {
        if (is_skipped(app, practice)) {
            practice->index++;
        } else if (practice->index >= question_count(app, practice->stage)) {
            uncover(app, practice);
            practice->stage++;
            practice->index = 0;
            begins_stage = true;
        } else {
            break;
        }
    }
    return begins_stage;
}

static void ask(App *app, Practice *practice, size_t index) {
    practice->index = index;
    practice->wrong_tries = 0;
    practice->reads_grammar = false;
    practice->answer = buffer_create(practice->arena, "");
    const bool begins_stage = find_question(app, practice);
    if (practice->stage == STAGE_COUNT) {
        finish(app, practice);
        return;
    }
    uncover(app, practice);
    if (begins_stage) {
        const Text how = instructions(practice->arena, practice->stage);
        practice->feedback = practice->feedback.count == 0
                                 ? how
                                 : SAY(practice->arena, "{0} {1}", practice->feedback, how);
    }
    if (practice->stage == STAGE_MOVES) {
        app->focus = PANE_TRACE;
    } else {
        show_subject(app, practice->stage == STAGE_TABLE ? &TABLE_VIEW : &SETS_VIEW,
                     current_question(app, practice).subject);
    }
}

static void give_answer(App *app, Practice *practice) {
    Arena *arena = practice->arena;
    practice->tally.of[practice->stage][SCORE_SHOWN]++;
    practice->feedback = SAY(arena, "{0} {1}", text_of(arena, ROLE_WARNING, _("The answer:")),
                             solution(arena, app, current_question(app, practice)));
    ask(app, practice, practice->index + 1);
}

static void check_answer(App *app, Practice *practice) {
    Arena *arena = practice->arena;
    Text remark = {0};
    const Marking marking = mark_answer(arena, app, current_question(app, practice),
                                        buffer_text(&practice->answer), &remark);
    if (marking == MARKED_RIGHT) {
        practice->tally
            .of[practice->stage][practice->wrong_tries == 0 ? SCORE_AT_ONCE : SCORE_AFTER_HINT]++;
        practice->feedback = text_of(arena, ROLE_GOOD, _("✓ Right."));
        ask(app, practice, practice->index + 1);
    } else if (marking == MARKED_UNREADABLE) {
        practice->feedback = remark;
    } else if (practice->wrong_tries++ < HINTS_BEFORE_ANSWER) {
        practice->feedback = SAY(arena, "{0} {1}", text_of(arena, ROLE_ERROR, "✗"), remark);
        /* A set is mended; a cell or a move is answered anew. */
        if (practice->stage >= STAGE_TABLE) {
            practice->answer = buffer_create(arena, "");
        }
    } else {
        give_answer(app, practice);
    }
}

static bool act(App *app, void *state, Action action) {
    Practice *practice = state;
    if (action == ACTION_ENTER) {
        check_answer(app, practice);
    } else if (action == ACTION_NEXT_PANE) {
        give_answer(app, practice);
    } else if (action == ACTION_PAGE_DOWN) {
        practice->feedback = (Text){0};
        ask(app, practice, question_count(app, practice->stage));
    } else if (action == ACTION_BACK) {
        practice->feedback = (Text){0};
        finish(app, practice);
    } else if (action == ACTION_UP || action == ACTION_DOWN) {
        RULES_VIEW.act(app, view_state(app, &RULES_VIEW), action);
        practice->reads_grammar = true;
        app->focus = PANE_GRAMMAR;
    } else {
        return typing_act(&practice->answer, action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)app;
    Practice *practice = state;
    insert_in_line(&practice->answer, text);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Practice *practice = state;
    const Question question = current_question(app, practice);
    Spotlight on = spotlight_on(arena, question.subject, practice->feedback);
    on.is_secret = true;
    /* For a move, the cell comes into view, but the student has to find it. */
    on.is_pending = practice->stage == STAGE_MOVES && practice->wrong_tries < HINTS_BEFORE_ANSWER;
    on.holds_panes_still = practice->reads_grammar;
    on.field = &practice->answer;
    on.field_label = question_label(arena, question);
    if (practice->stage != STAGE_MOVES && !skips_empty_cells(app, practice)) {
        const Text progress =
            SAY(arena, "{0}/{1}", practice->index + 1, question_count(app, practice->stage));
        on.field_label =
            SAY(arena, "{0}  {1}", text_with_role(arena, progress, ROLE_FAINT), on.field_label);
    }
    if (practice->wrong_tries > 0) {
        cite_rules_of(arena, &on, practice->feedback);
    }
    return on;
}

static const ModeType PRACTICE = {
    .state_size = sizeof(Practice),
    .is_typing = true,
    .hints = (const Hint[]){{N_("check"), ACTION_ENTER, 0},
                            {N_("tell me"), ACTION_NEXT_PANE, 0},
                            {N_("skip part"), ACTION_PAGE_DOWN, 0},
                            {N_("stop"), ACTION_BACK, 0},
                            {N_("rules"), ACTION_UP, ACTION_DOWN},
                            {"ε", ACTION_TYPE_EPSILON, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .owns_veil = true,
};

void open_practice(App *app) {
    close_all_modes(app);
    rewind_table_parser(app);
    Practice *practice = open_mode(app, &PRACTICE);
    practice->arena = mode_arena(app);
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        practice->order[set] = teaching_order(practice->arena, app->analysis, set);
    }
    practice->veil = veil_create(practice->arena, app->analysis->grammar);
    app->veil = &practice->veil;
    app->is_zoomed = false;
    show_first_views(app);
    ask(app, practice, 0);
}
