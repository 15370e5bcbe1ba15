/* The classes that the grammar is in: the nested regions, over a list of answers. It belongs to no
 * method, and Enter on a "no" goes to the method that shows why. */
#include "report/classes/answers.h"
#include "report/classes/classes_report.h"
#include "report/classes/regions.h"
#include "report/methods/methods.h"
#include "report/parse/problems.h"
#include "tui/dialogs/popup.h"
#include "tui/dialogs/viewer.h"
#include "tui/methods/methods.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

/* A longer name pushes its own reason to the right, and leaves the other reasons their room. */
enum { WIDEST_ALIGNED_NAME = 13, WORD_WIDTH = 3, COLUMN_GAP = 2 };
/* Borders and margins. */
enum { FRAME_COLUMNS = 4, FRAME_ROWS = 4 };
/* The picture stays while this many show under it, so that a long note does not take it away. */
enum { FEWEST_ANSWERS = 7 };

typedef struct {
    const Classification *classes;
    ClassAnswerList answers;
    RowList rows;
} ClassesMode;

static const ClassAnswer *selected_answer(const ClassesMode *mode) {
    return &mode->answers.items[mode->rows.cursor];
}

static bool can_open(const ClassAnswer *answer) {
    return answer->two_trees != NULL || answer->subject.kind != SUBJECT_NONE;
}

static void show_trees(App *app, const Ll1Witness *proof) {
    Document *document = &open_viewer(app)->page.document;
    add_plain_heading(document, 2, _("Two trees of one sentence"));
    add_paragraph(document, ambiguity_text(document->arena, proof->sentences[0]));
    add_proof_trees(document, proof->sentences[0], proof->derivations, (ProblemStyle){0});
}

static Text ignored_note(Arena *arena, const App *app) {
    return ignored_text(arena, app->workspace->good->analysis->grammar);
}

/* For a method whose own table has other states than that of its class, because of mid-rule
 * actions. No fix is offered, since it would be one for that other table. */
static void explain_in_bare_table(App *app, const ClassAnswer *answer) {
    const TableReport *table = report_of(answer->parser->method)->table;
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    Arena *arena = document->arena;
    viewer->page.ignores_links = true;
    viewer->note = ignored_note(arena, app);
    SAY_HEADING(document, 2, _("Why it is not {0}"), answer->name);
    add_paragraph(document, sentences_joined(
                                arena, table->brief_reason(arena, answer->parser, answer->subject),
                                answer->remark));
    if (has_state(answer->subject)) {
        Budget budget = app_budget(app);
        table->add_explanation(document, answer->parser,
                               (Subject){SUBJECT_STATE, .state = answer->subject.state}, &budget);
    }
}

/* Precedence may have settled the cell, and then its explanation says how. */
static void show_conflict(App *app, const ClassAnswer *answer) {
    const MethodScreen *method = screen_of(answer->parser->method);
    switch_method(app, method);
    if (app->analysis != app->workspace->good->analysis || shown_table(app)->fit == FIT_UNDECIDED) {
        explain_in_bare_table(app, answer);
        return;
    }
    const bool is_rule = answer->subject.kind == SUBJECT_RULE;
    show_subject(app, is_rule ? &RULES_VIEW : method->table->table_view, answer->subject);
    explain_subject(app, answer->subject);
    if (top_viewer(app) != NULL && !is_rule && !is_conflict_subject(app, answer->subject)) {
        top_viewer(app)->note = ignored_note(mode_arena(app), app);
    }
}

static void open_answer(App *app, const ClassAnswer *answer) {
    if (answer->two_trees != NULL) {
        show_trees(app, answer->two_trees);
    } else if (answer->parser != NULL) {
        show_conflict(app, answer);
    } else if (answer->subject.kind == SUBJECT_RULE) {
        close_mode(app);
        if (app->analysis == app->workspace->good->analysis) {
            show_subject(app, &RULES_VIEW, answer->subject);
        }
        NOTIFY(app, "{0}. {1}", answer->reason, answer->remark);
    }
}

static bool act(App *app, void *state, Action action) {
    ClassesMode *mode = state;
    if (action == ACTION_BACK || action == ACTION_CLASSES) {
        close_mode(app);
    } else if (action == ACTION_ENTER) {
        open_answer(app, selected_answer(mode));
    } else {
        return act_on_rows(app, &mode->rows, action);
    }
    return true;
}

/* A first click selects a row, and a second opens it. */
static void click(App *app, size_t row, size_t column) {
    (void)column;
    ClassesMode *mode = mode_state(app);
    if (mode->rows.cursor == row) {
        open_answer(app, selected_answer(mode));
    }
    mode->rows.cursor = row;
}

static size_t name_column_width(Area area, ClassAnswerList answers) {
    size_t widest = 0;
    for (size_t i = 0; i < answers.count; i++) {
        const size_t width =
            shown_width(area, plain_text(area.surface->arena, answers.items[i].name));
        widest = width <= WIDEST_ALIGNED_NAME ? larger(widest, width) : widest;
    }
    return widest;
}

static void draw_answer(Area row, const ClassesMode *mode, size_t index) {
    Arena *arena = row.surface->arena;
    const ClassAnswer *answer = &mode->answers.items[index];
    const bool is_current = index == mode->rows.cursor;
    add_target(row, click, index, 0);
    draw_string(row, is_current ? "▸" : "", ROLE_STRONG);
    row = area_right_of(row, 1);
    draw_text(row, answer_word(arena, mode->classes, answer->fit), LIGHT_NONE);
    row = area_right_of(row, WORD_WIDTH + 1);
    const size_t used = draw_text(row, text_of(arena, ROLE_STRONG, answer->name),
                                  is_current ? LIGHT_CURRENT : LIGHT_NONE);
    row = area_right_of(row, larger(used, name_column_width(row, mode->answers)) + COLUMN_GAP);
    draw_text(row, answer->reason, LIGHT_NONE);
}

/* Returns the room that is left for the answers, which come first on a small screen. */
static Area draw_regions(Area area, const ClassesMode *mode) {
    if (area.height < LOW_REGIONS_HEIGHT + FEWEST_ANSWERS || area.width <= REGIONS_WIDTH) {
        return area;
    }
    const size_t room = larger(minus(area.height, mode->answers.count), LOW_REGIONS_HEIGHT);
    const size_t height = room > FULL_REGIONS_HEIGHT ? FULL_REGIONS_HEIGHT : LOW_REGIONS_HEIGHT;
    const TextList lines = draw_class_regions(area.surface->arena, mode->classes, height);
    const size_t margin = room > height + 1 ? 1 : 0;
    for (size_t y = 0; y < lines.count; y++) {
        draw_text(area_right_of(area_row(area, margin + y), 1), lines.items[y], LIGHT_NONE);
    }
    return area_below(area, smaller(margin + height + 1, room));
}

static size_t answer_width(const App *app, const ClassAnswer *answer) {
    return larger(string_width(answer->name), WIDEST_ALIGNED_NAME) + 1 + WORD_WIDTH + COLUMN_GAP +
           measured_width(app, answer->reason);
}

/* As large as its contents. Where those do not fit over the panes, it takes the line of the tabs
 * too. */
static Area choose_box(const Scene *scene, const ClassesMode *mode) {
    Area body = scene->arrangement.body;
    const size_t height = FULL_REGIONS_HEIGHT + mode->answers.count + FRAME_ROWS;
    if (height >= body.height) {
        body.height += body.y;
        body.y = 0;
        return body;
    }
    size_t width = REGIONS_WIDTH;
    for (size_t i = 0; i < mode->answers.count; i++) {
        width = larger(width, answer_width(scene->app, &mode->answers.items[i]));
    }
    return popup_area(scene, width + FRAME_COLUMNS, height);
}

static void draw(const Scene *scene, void *state) {
    ClassesMode *mode = state;
    RowList *rows = &mode->rows;
    /* An explanation stands over the panes of its method, with its rules lit. */
    if (top_viewer(scene->app) != NULL) {
        return;
    }
    const Area box = choose_box(scene, mode);
    fade_area(scene->arrangement.body);
    draw_popup(
        scene, box,
        classes_title(scene->arena, scene->app->workspace->name, mode->classes->analysis->grammar));
    const Area list = draw_regions(box_interior(box), mode);
    rows->page = list.height;
    rows->scroll = scroll_to_show(rows->scroll, list.height, rows->count, rows->cursor);
    for (size_t y = 0; y < list.height && rows->scroll + y < rows->count; y++) {
        draw_answer(area_row(list, y), mode, rows->scroll + y);
    }
    draw_page_buttons(box, rows_overflow(rows->scroll, list.height, rows->count));
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const ClassAnswer *answer = selected_answer(state);
    Text note = answer->remark;
    if (app->surface == NULL || answer_width(app, answer) + FRAME_COLUMNS > app->surface->width) {
        note = SAY(arena, "{0}: {1}.", answer->name, answer->reason);
    }
    return note_alone(arena, note.count > 0 ? note : ignored_note(arena, app));
}

static HintList choose_hints(App *app, void *state, Arena *arena) {
    (void)app;
    const ClassAnswer *answer = selected_answer(state);
    HintList hints = {0};
    ARRAY_PUSH(arena, &hints, (Hint){N_("move"), ACTION_UP, ACTION_DOWN});
    if (can_open(answer)) {
        const char *label =
            answer->subject.kind == SUBJECT_RULE ? N_("show the rule") : N_("open the conflict");
        ARRAY_PUSH(arena, &hints,
                   (Hint){answer->two_trees != NULL ? N_("two trees") : label, ACTION_ENTER, 0});
    }
    ARRAY_PUSH(arena, &hints, (Hint){N_("back"), ACTION_BACK, 0});
    return hints;
}

static const ModeType CLASSES = {
    .state_size = sizeof(ClassesMode),
    .choose_hints = choose_hints,
    .act = act,
    .spotlight = spotlight,
    .draw = draw,
};

void open_classes(App *app) {
    Arena *arena = arena_create();
    Budget budget = app_budget(app);
    const Classification *classes =
        classify(arena, app->workspace->good->analysis, class_methods(arena), &budget);
    if (budget.cancelled) {
        arena_destroy(arena);
        notify_plainly(app, _("The search was cancelled."));
        return;
    }
    const ClassAnswerList answers = class_answers(arena, classes);
    *(ClassesMode *)open_mode_in(app, &CLASSES, arena) =
        (ClassesMode){classes, answers, {.count = answers.count}};
}
