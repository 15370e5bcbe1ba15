#include "tui/state/app.h"

#include "engine/methods/ll1/table_parser.h"
#include "report/methods/methods.h"
#include "tui/state/mode.h"
#include "tui/state/room.h"
#include "tui/state/run.h"
#include "tui/state/view.h"

/* A few milliseconds. */
enum { QUICK_WORK = 200000 };

App *app_create(Host *host, const MethodScreen *method, uint64_t work) {
    Arena *arena = arena_create();
    App *app = NEW(arena, App);
    *app = (App){.arena = arena, .host = host, .work = work, .speed = DEFAULT_SPEED};
    app->scratch = arena_create();
    app->usual_method = method->report->method;
    set_method(app, method);
    app_open(app, workspace_create(NULL, "", (ReadOptions){0}), NULL);
    return app;
}

void app_retire(App *app, Arena *arena) {
    ARRAY_PUSH(app->arena, &app->retired, arena);
}

void app_tidy(App *app) {
    while (app->retired.count > 0) {
        arena_destroy(ARRAY_POP(&app->retired));
    }
    arena_destroy(app->scratch);
    app->scratch = arena_create();
}

void app_destroy(App *app) {
    close_all_modes(app);
    forget_views(app, PANE_GRAMMAR);
    app_tidy(app);
    arena_destroy(app->scratch);
    arena_destroy(app->message_arena);
    arena_destroy(app->run.arena);
    arena_destroy(app->run.input_arena);
    arena_destroy(app->surface == NULL ? NULL : app->surface->arena);
    workspace_destroy(app->workspace);
    arena_destroy(app->arena);
}

void app_open(App *app, Workspace *workspace, const char *input) {
    close_all_modes(app);
    if (app->workspace != NULL) {
        workspace_destroy(app->workspace);
    }
    app->workspace = workspace;
    app->analysis = NULL;
    app->has_large_grammar = false;
    app->selection = (Subject){0};
    app->run.parse = NULL;
    app->run.player = (Player){0};
    app->focus = PANE_TRACE;
    app->is_zoomed = false;
    forget_views(app, PANE_GRAMMAR);
    show_first_views(app);
    set_input(app, input);
    app_refresh(app);
    if (runs_on_table(app) && app->has_large_grammar && shown_table(app)->fit == FIT_NO) {
        show_view(app, app->method->table->problems_view);
    }
}

/* A selection by name, which outlives its grammar. */
typedef struct {
    SubjectKind kind;
    const char *nonterminal;
    const char *terminal;
    size_t state;
} Bookmark;

static Bookmark bookmark(Arena *arena, Subject subject) {
    const bool has_terminal = subject.terminal != NULL && !subject.terminal->is_end;
    return (Bookmark){
        subject.kind, string_copy(arena, subject.nonterminal ? subject.nonterminal->text : ""),
        string_copy(arena, has_terminal ? subject.terminal->text : ""), subject.state};
}

static Subject find_again(const Grammar *grammar, Bookmark mark) {
    const Symbol *nonterminal = grammar_nonterminal(grammar, mark.nonterminal);
    const Symbol *terminal = grammar_terminal(grammar, mark.terminal);
    if (mark.kind == SUBJECT_GOTO && nonterminal != NULL) {
        return (Subject){.kind = SUBJECT_GOTO, .nonterminal = nonterminal, .state = mark.state};
    }
    if (has_state((Subject){.kind = mark.kind})) {
        return (Subject){.kind = SUBJECT_ACTION,
                         .terminal = terminal == NULL ? grammar->end : terminal,
                         .state = mark.state};
    }
    if (mark.kind == SUBJECT_NONE || nonterminal == NULL) {
        return (Subject){0};
    }
    return (Subject){.kind = SUBJECT_CELL,
                     .nonterminal = nonterminal,
                     .terminal = terminal == NULL ? grammar->end : terminal};
}

void app_refresh(App *app) {
    const Bookmark mark = bookmark(app->scratch, app->selection);
    if (!workspace_analyse(app->workspace)) {
        return;
    }
    app->analysis = workspace_analysis(app->workspace, app->method->report->method);
    app->selection = find_again(app->analysis->grammar, mark);
    forget_views(app, PANE_GRAMMAR);
    parse_afresh(app);
    app->has_large_grammar = is_large_grammar(app);
}

void notify(App *app, Text message) {
    app_retire(app, app->message_arena);
    app->message_arena = arena_create();
    app->message = text_copy(app->message_arena, message);
}

void notify_plainly(App *app, const char *message) {
    notify(app, plain_text(app->scratch, message));
}

void notify_failure(App *app, Text message) {
    NOTIFY(app, "{0} {1}", text_of(app->scratch, ROLE_ERROR, "✗"), message);
}

Budget app_budget(const App *app) {
    return (Budget){.limit = app->work, .keep_going = app->host->keep_going, .context = app->host};
}

Spelling app_spelling(const App *app) {
    return (Spelling){.ascii = app->ascii, .lambda = app->settings.of[SETTING_EMPTY] == 1};
}

void request_action(App *app, Action action) {
    app->requested_action = action;
}

static void offer_views(App *app, const View *const *views) {
    for (; *views != NULL; views++) {
        ARRAY_PUSH(app->arena, &app->offered_views, *views);
    }
}

void set_method(App *app, const MethodScreen *method) {
    const bool changes_table = app->analysis != NULL && app->method->table != method->table;
    app->run.method_to_return_to = app->method = method;
    app->offered_views.count = 0;
    offer_views(app, method->table->views);
    offer_views(app, method->views);
    if (changes_table) {
        app->analysis = workspace_analysis(app->workspace, method->report->method);
        app->selection = (Subject){0};
        forget_views(app, PANE_GRAMMAR);
        for (PaneId pane = 0; pane < PANE_TRACE; pane++) {
            app->views[pane] = first_view(app, pane);
        }
    }
    app->has_large_grammar = is_large_grammar(app);
}

bool runs_on_table(const App *app) {
    return app->method->step_cell != NULL;
}

const Parser *app_parser(const App *app, const Method *method) {
    Budget budget = app_budget(app);
    return workspace_parser(app->workspace, method, &budget)->parser;
}

const Parser *quick_parser(const App *app, const Method *method) {
    Budget budget = budget_of(app->work < QUICK_WORK ? app->work : QUICK_WORK);
    return workspace_try_parser(app->workspace, method, &budget);
}

const MethodReport *table_report(const App *app) {
    return app->method->table->owner->report;
}

const Parser *shown_table(const App *app) {
    return app_parser(app, table_report(app)->method);
}

Text table_verdict_reason(Arena *arena, const App *app) {
    const MethodReport *report = table_report(app);
    Budget budget = app_budget(app);
    const BuiltParser *built = workspace_parser(app->workspace, report->method, &budget);
    if (built->was_cancelled) {
        return SAY(arena,
                   _("Building the {0} table was cancelled. Press m to try again, or to choose "
                     "another method."),
                   _(report->class_name));
    }
    return verdict_reason_text(arena, report, built->parser, &budget);
}

bool is_in_class(const App *app) {
    const TableScreen *table = app->method->table;
    return shown_table(app)->fit == FIT_YES && !table_report(app)->table->suits_every_grammar &&
           (table->may_hide_ambiguity == NULL || !table->may_hide_ambiguity(shown_table(app)));
}

const Ll1Table *ll1_table(const App *app) {
    return app_parser(app, &LL1_METHOD)->table;
}
