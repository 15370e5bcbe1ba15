#include "tui/modes/explanation.h"

#include "report/methods/ll1/explain/problem_report.h"
#include "report/methods/ll1/explain/why.h"
#include "report/parse/outcome.h"
#include "report/parse/reason.h"
#include "report/parse/sections.h"
#include "tui/control/parsing.h"
#include "tui/modes/rewrite_menu.h"
#include "tui/modes/viewer.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

static bool act_on_conflict(App *app, Viewer *viewer, Action action) {
    const Subject subject = viewer->subject;
    if (action == ACTION_WITNESS) {
        watch_conflict(app, (Cell){subject.nonterminal, subject.terminal});
    } else if (action == ACTION_REWRITE && !workspace_is_stale(app->workspace)) {
        close_all_modes(app);
        show_subject(app, &TABLE_VIEW, subject);
        open_rewrites(app);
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
    if (is_conflict_subject(app->analysis, subject)) {
        viewer->hints = CONFLICT_HINTS;
        viewer->act = act_on_conflict;
        viewer->note = brief_reason(arena, app->analysis, subject);
    }
    return &viewer->page.document;
}

static void close_if_cancelled(App *app, const Budget *budget) {
    if (budget->cancelled) {
        close_mode(app);
        notify(app, plain_text(app->scratch, _("The search was cancelled.")));
    }
}

void explain_subject(App *app, Subject subject) {
    if (subject.kind == SUBJECT_NONE) {
        notify(app, plain_text(app->scratch, _("Select a rule, a member of a set or a cell, and "
                                               "press Enter to ask why it is there.")));
        return;
    }
    Budget budget = app_budget(app);
    add_explanation(open_explanation(app, subject), ll1_table(app), subject, &budget);
    close_if_cancelled(app, &budget);
}

void explain_problem(App *app, const Problem *problem, Subject subject) {
    Budget budget = app_budget(app);
    add_problem(open_explanation(app, subject), ll1_table(app), problem, &budget);
    close_if_cancelled(app, &budget);
}

static void add_ending(Document *document, const Trace *trace) {
    add_outcome(document, trace);
    if (trace->parser == PARSER_BACKTRACK) {
        const Text comparison = table_comparison_text(document->arena, trace);
        if (comparison.count > 0) {
            add_paragraph(document, comparison);
        }
    }
    add_parse_errors(document, trace);
}

void explain_step(App *app) {
    const Run *run = &app->run;
    const Step *step = current_step(app);
    if (step == NULL) {
        explain_subject(app, (Subject){0});
        return;
    }
    const bool uses_cell = run->trace->parser == PARSER_TABLE;
    const Cell cell = uses_cell ? step_cell(run->trace, step) : (Cell){0};
    const Subject subject = cell.nonterminal == NULL ? (Subject){0} : cell_subject(cell);
    Document *document = open_explanation(app, subject);
    Arena *arena = document->arena;
    const size_t index = run->player.position - 1;
    add_heading(document, 2,
                SAY(arena, _("Step {0}: {1}"), run->player.position,
                    action_text(arena, run->trace, index)));
    /* The reason for any other last step is the outcome, which follows. */
    if (step->kind != STEP_ACCEPT && step->kind != STEP_FINISH && !gives_up(step)) {
        add_paragraph(document, text_join(arena, step_reasons(arena, run->trace, index), " "));
    }
    if (run->player.position == run->player.count) {
        add_ending(document, run->trace);
    }
    if (subject.kind != SUBJECT_NONE) {
        Budget budget = app_budget(app);
        add_explanation(document, ll1_table(app), subject, &budget);
        close_if_cancelled(app, &budget);
    }
}
