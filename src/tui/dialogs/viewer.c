#include "tui/dialogs/viewer.h"

#include "report/parse/outcome.h"
#include "tui/dialogs/popup.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/view.h"

static bool is_viewer(const Mode *mode);

static void follow_link(App *app, size_t block, size_t column) {
    (void)column;
    Viewer *viewer = mode_state(app);
    viewer->page.block = block;
    explain_subject(app, page_selection(&viewer->page)->link);
}

static bool act(App *app, void *state, Action action) {
    Viewer *viewer = state;
    if (viewer->act != NULL && viewer->act(app, viewer, action)) {
        return true;
    }
    if (action == ACTION_ENTER && page_selection(&viewer->page) != NULL) {
        follow_link(app, viewer->page.block, 0);
    } else if (action == ACTION_BACK || action == ACTION_ENTER) {
        close_mode(app);
    } else if (action == ACTION_ZOOM && viewer->can_resize) {
        viewer->is_zoomed = !viewer->is_zoomed;
    } else {
        return page_act(&viewer->page, action == ACTION_PLAY ? ACTION_PAGE_DOWN : action);
    }
    return true;
}

static void draw(const Scene *scene, void *state) {
    Viewer *viewer = state;
    if (is_viewer(top_mode(scene->app)) && mode_state(scene->app) != viewer) {
        return;
    }
    const Area lower = scene->arrangement.lower;
    /* Seeing the cited rules lit is worth some scrolling. */
    const size_t room = box_interior(lower).height * (viewer->subject.kind == SUBJECT_NONE ? 1 : 2);
    const bool is_long = page_length(&viewer->page, box_interior(lower)) > room;
    viewer->is_full = is_long != viewer->is_zoomed;
    viewer->can_resize = lower.height < scene->arrangement.body.height;
    const Area box = viewer->is_full ? scene->arrangement.body : lower;
    draw_panel(box);
    close_on_click_outside(scene, box);
    draw_page_buttons(box, draw_page(box_interior(box), &viewer->page, follow_link));
    draw_popup_title(scene, box, viewer->page.title);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    const Viewer *viewer = state;
    const Block *selection = page_selection(&viewer->page);
    Spotlight on = spotlight_on(arena, viewer->subject, viewer->note);
    if (viewer->subject.kind == SUBJECT_NONE) {
        return on;
    }
    /* The selected link's rule comes first, since the grammar pane scrolls to the first. */
    if (selection != NULL) {
        cite_rules_of(arena, &on, selection->text);
    }
    for (size_t i = 0; i < viewer->page.document.blocks.count; i++) {
        cite_rules_of(arena, &on, viewer->page.document.blocks.items[i].text);
    }
    return on;
}

static HintList choose_hints(App *app, void *state, Arena *arena) {
    (void)app;
    const Viewer *viewer = state;
    const Page *page = &viewer->page;
    HintList hints = {0};
    add_hints(arena, &hints, viewer->hints);
    ARRAY_PUSH(arena, &hints, (Hint){N_("back"), ACTION_BACK, 0});
    if (page_selection(page) != NULL) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("move"), ACTION_UP, ACTION_DOWN});
        ARRAY_PUSH(arena, &hints, (Hint){N_("follow"), ACTION_ENTER, 0});
    } else if (page->lines.count > page->height) {
        ARRAY_PUSH(arena, &hints, (Hint){N_("scroll"), ACTION_UP, ACTION_DOWN});
    }
    if (viewer->can_resize) {
        ARRAY_PUSH(arena, &hints,
                   (Hint){viewer->is_full ? N_("shrink") : N_("zoom"), ACTION_ZOOM, 0});
    }
    return hints;
}

static const ModeType VIEWER = {
    .state_size = sizeof(Viewer),
    .choose_hints = choose_hints,
    .act = act,
    .spotlight = spotlight,
    .draw = draw,
};

Viewer *open_viewer(App *app) {
    Viewer *viewer = open_mode(app, &VIEWER);
    viewer->page = page_create(mode_arena(app));
    viewer->page.lifts_title = true;
    return viewer;
}

static bool is_viewer(const Mode *mode) {
    return mode != NULL && mode->type == &VIEWER;
}

Viewer *top_viewer(const App *app) {
    return is_viewer(top_mode(app)) ? mode_state(app) : NULL;
}

static bool act_on_explanation(App *app, Viewer *viewer, Action action) {
    const Subject subject = viewer->subject;
    const bool is_conflict = is_conflict_subject(app, subject);
    if (action == ACTION_WITNESS && is_conflict) {
        app->method->table->watch_conflict(app, subject);
    } else if (action == ACTION_REWRITE && !workspace_is_stale(app->workspace)) {
        close_all_modes(app);
        /* The menu is about what is selected, and links may have led away from that. */
        const Subject selected = pane_spotlight(app, app->scratch).subject;
        if (is_conflict && !subjects_equal(selected, subject)) {
            show_subject(app, app->method->table->table_view, subject);
        }
        request_action(app, ACTION_REWRITE);
    } else {
        return false;
    }
    return true;
}

static Document *open_explanation(App *app, Subject subject) {
    static const Hint CONFLICT_HINTS[] = {
        {N_("watch it"), ACTION_WITNESS, 0}, {N_("fix"), ACTION_REWRITE, 0}, {0}};
    Viewer *viewer = open_viewer(app);
    viewer->subject = subject;
    viewer->act = act_on_explanation;
    viewer->hints = is_conflict_subject(app, subject) ? CONFLICT_HINTS : NULL;
    return &viewer->page.document;
}

static void close_if_cancelled(App *app, const Budget *budget) {
    if (budget->cancelled) {
        close_mode(app);
        notify_plainly(app, _("The search was cancelled."));
    }
}

void explain_subject(App *app, Subject subject) {
    if (subject.kind == SUBJECT_NONE) {
        notify_plainly(app, _("Select a rule, a member of a set or a cell, and "
                              "press Enter to ask why it is there."));
        return;
    }
    Budget budget = app_budget(app);
    table_report(app)->table->add_explanation(open_explanation(app, subject), shown_table(app),
                                              subject, &budget);
    close_if_cancelled(app, &budget);
}

void explain_view(App *app) {
    const View *view = focused_view(app);
    const Subject subject = pane_spotlight(app, app->scratch).subject;
    const bool is_empty_list = subject.kind == SUBJECT_NONE && view->detail != NULL;
    if (view->explain == NULL || is_empty_list) {
        explain_subject(app, subject);
        return;
    }
    Budget budget = app_budget(app);
    view->explain(app, view_state(app, view), open_explanation(app, subject), &budget);
    close_if_cancelled(app, &budget);
}

void explain_step(App *app) {
    const Run *run = &app->run;
    const MethodReport *report = app->method->report;
    if (run->player.position == 0) {
        explain_subject(app, (Subject){0});
        return;
    }
    const Subject subject = current_cell(app);
    const size_t step = run->player.position - 1;
    Document *document = open_explanation(app, subject);
    Arena *arena = document->arena;
    add_heading(document, 2,
                SAY(arena, _("Step {0}: {1}"), run->player.position,
                    report->action_text(arena, run->parse, step)));
    /* The reason for a step that ends the parse is the outcome, which follows. */
    if (current_step(app).effect < EFFECT_ACCEPTS) {
        add_paragraph(document,
                      text_join(arena, step_reasons(arena, report, run->parse, step), " "));
    }
    if (run->player.position == run->player.count) {
        add_outcome(document, report, run->parse);
        add_parse_errors(document, run->parse);
    }
    Budget budget = app_budget(app);
    table_report(app)->table->add_explanation(document, shown_table(app), subject, &budget);
    close_if_cancelled(app, &budget);
}
