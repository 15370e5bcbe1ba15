/* One state at a time, with a cursor on its items, their lookaheads, and its transitions. */
#include "tui/methods/lr/masking.h"
#include "tui/methods/lr/state_rows.h"
#include "tui/views/views.h"

/* In a larger automaton the states are not measured, and the view takes the room that it gets. */
enum { MOST_MEASURED_STATES = 64 };

typedef struct {
    size_t state;
    GridPlace cursor;
} Visit;

typedef struct {
    Arena *arena;
    /* By state; NULL if the automaton is not complete, and then nothing else is set. */
    const IndexList *sources;
    Arena *rows_arena;
    StateRows rows;
    GridPlace cursor;
    size_t scroll;
    size_t page;
    /* Where the transitions were followed from. */
    ARRAY(Visit) history;
    /* Enough for every state, so that the panes keep still. */
    size_t width;
    size_t height;
} StateBrowser;

static void show_state(const App *app, StateBrowser *browser, size_t number) {
    arena_destroy(browser->rows_arena);
    browser->rows_arena = arena_create();
    browser->rows = state_rows(browser->rows_arena, app, number, browser->sources[number]);
    browser->cursor = (GridPlace){row_of_item(&browser->rows, 0), 0};
    browser->scroll = 0;
}

static void prepare(App *app, void *state, Arena *arena) {
    StateBrowser *browser = state;
    const LrAutomaton *automaton = automaton_of(shown_table(app));
    const bool is_measured =
        automaton->is_complete && automaton->states.count <= MOST_MEASURED_STATES;
    browser->arena = arena;
    browser->width = browser->height = is_measured ? 0 : UINT16_MAX;
    if (!automaton->is_complete) {
        return;
    }
    browser->sources = lr_predecessors(arena, automaton);
    for (size_t number = 0; is_measured && number < automaton->states.count; number++) {
        const StateRows rows = state_rows(app->scratch, app, number, browser->sources[number]);
        browser->width = larger(browser->width, state_rows_width(&rows));
        browser->height = larger(browser->height, state_row_count(&rows));
    }
    show_state(app, browser, 0);
}

static void release(void *state) {
    const StateBrowser *browser = state;
    arena_destroy(browser->rows_arena);
}

static size_t width(App *app) {
    const StateBrowser *browser = view_state(app, &LR_STATE_VIEW);
    return browser->width;
}

static size_t height(const Scene *scene, void *state, Area area) {
    (void)scene;
    const StateBrowser *browser = state;
    return smaller(browser->height, area.height);
}

static StateChoiceList choices_in(const App *app, const StateBrowser *browser, size_t row) {
    return state_choices(app->scratch, &browser->rows, row);
}

static StateChoice selected(const App *app, const StateBrowser *browser) {
    return choices_in(app, browser, browser->cursor.row).items[browser->cursor.column];
}

static void select_action(const App *app, StateBrowser *browser, size_t row) {
    browser->cursor = (GridPlace){row, choices_in(app, browser, row).count - 1};
}

/* The cursor stays with its item, whose dot moves on or back, and so is ready to go further. */
static void follow(const App *app, StateBrowser *browser, size_t target) {
    const size_t place = item_in_row(&browser->rows, browser->cursor.row);
    const LrItem item = browser->rows.items.items[place == NONE ? 0 : place];
    ARRAY_PUSH(browser->arena, &browser->history, (Visit){browser->rows.number, browser->cursor});
    show_state(app, browser, target);
    const size_t moved =
        find_lr_item(browser->rows.items, item.rule, place == NONE ? item.dot - 1 : item.dot + 1);
    select_action(app, browser, row_of_item(&browser->rows, moved));
}

static bool follow_selected(const App *app, StateBrowser *browser) {
    const size_t target = selected(app, browser).leads_to;
    if (target != NONE) {
        follow(app, browser, target);
    }
    return target != NONE;
}

static bool go_back(const App *app, StateBrowser *browser) {
    if (browser->history.count == 0) {
        return false;
    }
    const Visit visit = ARRAY_POP(&browser->history);
    show_state(app, browser, visit.state);
    browser->cursor = visit.cursor;
    return true;
}

static void click(App *app, size_t row, size_t choice) {
    StateBrowser *browser = view_state(app, &LR_STATE_VIEW);
    const size_t wanted = choice == NONE ? 0 : choice;
    /* An earlier click on the same frame may have left the state. */
    if (app->mask != NULL || row >= state_row_count(&browser->rows) ||
        wanted >= choices_in(app, browser, row).count) {
        return;
    }
    browser->cursor = (GridPlace){row, wanted};
    if (choice != NONE) {
        follow_selected(app, browser);
    }
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    StateBrowser *browser = state;
    if (browser->sources == NULL) {
        draw_wrapped(area_right_of(area, 1),
                     plain_text(scene->arena, _("The automaton was not finished.")));
        return (Overflow){0};
    }
    if (!is_state_visible(scene->app, browser->rows.number)) {
        draw_wrapped(area_right_of(area, 1),
                     text_of(scene->arena, ROLE_FAINT, _("Not built yet.")));
        return (Overflow){0};
    }
    Flow flow = state_flow(scene, &browser->rows, browser->cursor, area);
    flow.on_click = click;
    /* If just one row is too many, the sources matter least. */
    if (flow.row_count == area.height + 1 && browser->rows.number > 0) {
        browser->scroll = 1;
    }
    browser->page = area.height;
    return draw_flow(area, &flow, &browser->scroll);
}

static Text status(const Scene *scene, const void *state) {
    const StateBrowser *browser = state;
    if (browser->sources == NULL || !is_state_visible(scene->app, browser->rows.number)) {
        return (Text){0};
    }
    Arena *arena = scene->arena;
    return SAY(arena, _("{0} of {1}"),
               text_with_role(arena, number_text(arena, browser->rows.number), ROLE_STRONG),
               visible_states(scene->app));
}

/* The cursor keeps to the items, the lookaheads or the actions, and passes over the heading. */
static void move_to_row(const App *app, StateBrowser *browser, size_t row) {
    const GridPlace from = browser->cursor;
    if (choices_in(app, browser, row).count == 0) {
        row = row > from.row ? row + 1 : row - 1;
    }
    const size_t last = choices_in(app, browser, row).count - 1;
    if (item_in_row(&browser->rows, row) == NONE || item_in_row(&browser->rows, from.row) == NONE) {
        browser->cursor = (GridPlace){row, 0};
    } else {
        const bool is_on_action = from.column + 1 == choices_in(app, browser, from.row).count;
        browser->cursor = (GridPlace){row, is_on_action ? last : smaller(from.column, last - 1)};
    }
}

static bool act(App *app, void *state, Action action) {
    StateBrowser *browser = state;
    if (browser->sources == NULL) {
        return false;
    }
    if (action == ACTION_ENTER || action == ACTION_BACK) {
        return (action == ACTION_ENTER ? follow_selected : go_back)(app, browser);
    }
    /* A row is a ring, so that Left reaches the action without passing every lookahead. */
    if (action == ACTION_LEFT || action == ACTION_RIGHT) {
        const size_t count = choices_in(app, browser, browser->cursor.row).count;
        browser->cursor.column =
            (browser->cursor.column + (action == ACTION_RIGHT ? 1 : count - 1)) % count;
        return true;
    }
    const size_t row =
        move_in_list(browser->cursor.row, state_row_count(&browser->rows), browser->page, action);
    if (row != NONE) {
        move_to_row(app, browser, row);
    }
    return row != NONE;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const StateBrowser *browser = state;
    if (browser->sources == NULL) {
        return note_alone(arena, table_verdict_reason(arena, app));
    }
    const StateChoice choice = selected(app, browser);
    Spotlight on = explained(arena, app, choice.subject);
    if (choice.leads_to != NONE) {
        ARRAY_PUSH(arena, &on.note,
                   SAY(arena, _("Enter goes to state {0}, and Esc comes back."), choice.leads_to));
    }
    return on;
}

/* The subject's own item, or else the first that it is linked to; NONE if there is none. */
static size_t item_for(const App *app, const StateRows *rows, Subject subject) {
    if (subject.kind == SUBJECT_ITEM) {
        return find_lr_item(rows->items, subject.rule, subject.dot);
    }
    const Parser *parser = shown_table(app);
    for (size_t i = 0; i < rows->items.count; i++) {
        if (is_lr_linked(parser, subject, item_subject(rows->number, rows->items.items[i], NULL))) {
            return i;
        }
    }
    return NONE;
}

static void aim(const App *app, void *state, const Spotlight *on) {
    StateBrowser *browser = state;
    if (browser->sources == NULL) {
        return;
    }
    const size_t number =
        state_for_subject(browser->rows.table->automaton, on->subject, browser->rows.number);
    if (number != browser->rows.number) {
        browser->history.count = 0;
        show_state(app, browser, number);
    }
    const size_t item = on->is_secret ? NONE : item_for(app, &browser->rows, on->subject);
    if (item != NONE) {
        browser->cursor = (GridPlace){row_of_item(&browser->rows, item), 0};
    }
}

const View LR_STATE_VIEW = {
    .name = N_("State"),
    .pane = PANE_SETS,
    .hints = (const Hint[]){{N_("why, or follow"), ACTION_ENTER, 0},
                            {N_("transition"), ACTION_LEFT, ACTION_RIGHT},
                            {N_("find"), ACTION_FIND, 0},
                            {0}},
    .state_size = sizeof(StateBrowser),
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .width = width,
    .height = height,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
