#include "tui/dialogs/explanation.h"

#include "report/parse/outcome.h"
#include "report/parse/trace_report.h"
#include "tui/dialogs/viewer.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/view.h"

static bool act_on_conflict(App *app, Viewer *viewer, Action action) {
    const Subject subject = viewer->subject;
    if (action == ACTION_WITNESS) {
        app->method->table->watch_conflict(app, subject);
    } else if (action == ACTION_REWRITE && !workspace_is_stale(app->workspace)) {
        close_all_modes(app);
        show_subject(app, app->method->table->table_view, subject);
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
    Arena *arena = viewer->page.document.arena;
    viewer->subject = subject;
    if (is_conflict_subject(app, subject)) {
        viewer->hints = CONFLICT_HINTS;
        viewer->act = act_on_conflict;
        viewer->note = table_report(app)->table->brief_reason(arena, shown_table(app), subject);
    }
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
    if (view->explain == NULL || subject.kind == SUBJECT_NONE) {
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
