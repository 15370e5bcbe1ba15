#include "tui/modes/modes.h"

#include "engine/read/write.h"
#include "tui/dialogs/popup.h"
#include "tui/edit/typing.h"
#include "tui/frame/frame.h"
#include "tui/modes/disk.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/step_log.h"
#include "tui/views/views.h"

static void leave(App *app) {
    close_mode(app);
    log_edit(app->workspace);
    /* While typing, the parse was given little work. */
    parse_afresh(app);
    if (app->analysis != NULL) {
        ask_which_version(app);
    }
}

static bool act(App *app, void *state, Action action) {
    Buffer *buffer = &app->workspace->buffer;
    switch (action) {
    case ACTION_BACK:
        leave(app);
        return true;
    case ACTION_ENTER:
        buffer_insert(buffer, "\n");
        return true;
    case ACTION_NEXT_PANE:
        buffer_insert(buffer, "    ");
        return true;
    case ACTION_SAVE:
        save(app);
        return true;
    default:
        return text_area_act(state, buffer, app_spelling(app), action);
    }
}

static void take_text(App *app, void *state, const char *text) {
    (void)state;
    buffer_insert(&app->workspace->buffer, text);
}

static void click(App *app, size_t line, size_t column) {
    text_area_click(&app->workspace->buffer, app_spelling(app), line, column);
}

static void draw(const Scene *scene, void *state) {
    const Workspace *workspace = scene->app->workspace;
    const Reading *reading = workspace->latest->reading;
    const Area box = scene->arrangement.panes[PANE_GRAMMAR];
    const SourceView view = {.source = source_create(scene->arena, buffer_text(&workspace->buffer),
                                                     workspace->buffer.text.length),
                             .grammar = scene->analysis == NULL ? NULL : scene->analysis->grammar,
                             .spelling = app_spelling(scene->app)};
    const bool is_blank = workspace->buffer.text.length == 0;
    close_on_click_outside(scene, box);
    draw_overflow(box, draw_text_area(box_interior(box), state, &workspace->buffer, view,
                                      is_blank ? NULL : reading, click));
    draw_pane_title(scene, PANE_GRAMMAR, _("Editing"), workspace_title(scene->arena, workspace));
    box.surface->shows_caret &= mode_state(scene->app) == state;
}

/* The last rule that begins by the caret, if that is on the caret's line. */
static const Production *rule_at_caret(const App *app) {
    const Buffer *buffer = &app->workspace->buffer;
    const size_t begin = line_begin(buffer, buffer->caret);
    const size_t end = line_end(buffer, buffer->caret);
    const ProductionList rules = app->analysis->grammar->productions;
    const Production *found = NULL;
    for (size_t i = 0; i < rules.count; i++) {
        const size_t offset = rules.items[i]->range.offset;
        if (offset >= begin && offset <= (found == NULL ? end : buffer->caret)) {
            found = rules.items[i];
        }
    }
    return found;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)state;
    const Workspace *workspace = app->workspace;
    const Reading *reading = workspace->latest->reading;
    if (workspace->buffer.text.length == 0) {
        return note_alone(arena, SAY(arena,
                                     _("Type or paste rules such as  S -> a S b | {0}  and watch "
                                       "the sets and the table follow."),
                                     epsilon_text(arena)));
    }
    const Diagnostic *diagnostic =
        workspace_is_stale(workspace)
            ? gravest_diagnostic(reading)
            : diagnostic_on_line(reading, source_line_at(reading->source, workspace->buffer.caret));
    if (diagnostic != NULL) {
        return note_alone(arena, diagnostic_note(arena, reading, diagnostic));
    }
    const Production *rule = rule_at_caret(app);
    return rule == NULL ? (Spotlight){0} : explained(arena, app, rule_subject(rule));
}

static const ModeType EDITOR = {
    .state_size = sizeof(TextArea),
    .covers = 1U << PANE_GRAMMAR,
    .is_typing = true,
    .allows_reload = true,
    .hints = (const Hint[]){{N_("done"), ACTION_BACK, 0},
                            {"ε", ACTION_TYPE_EPSILON, 0},
                            {N_("undo"), ACTION_UNDO, 0},
                            {N_("save"), ACTION_SAVE, 0},
                            {N_("redo"), ACTION_REDO, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .draw = draw,
};

static void place_caret_at_selection(App *app) {
    Workspace *workspace = app->workspace;
    const Reading *reading = workspace->latest->reading;
    if (workspace_is_stale(workspace)) {
        workspace->buffer.caret = gravest_diagnostic(reading)->range.offset;
        return;
    }
    const Production *rule = leading_rule(app, &(Spotlight){.subject = app->selection});
    if (rule != NULL) {
        workspace->buffer.caret = line_end(&workspace->buffer, rule->range.offset);
    }
}

void open_editor(App *app) {
    Workspace *workspace = app->workspace;
    if (!workspace_is_stale(workspace) && workspace->latest->reading->kind == FILE_JFLAP) {
        buffer_set(&workspace->buffer, write_grammar(app->scratch, app->analysis->grammar));
        workspace_drop_overrides(workspace);
        workspace->buffer.caret = 0;
        notify_plainly(app, _("The JFLAP file is shown in the plain notation. "
                              "Saving will ask for a new name."));
    } else {
        place_caret_at_selection(app);
    }
    app->focus = PANE_GRAMMAR;
    open_mode(app, &EDITOR);
}

enum { CHOICE_OUTSIDE, CHOICE_HERE };

static void take_editor(App *app, void *context, size_t index) {
    (void)context;
    if (index == CHOICE_OUTSIDE) {
        app->settings.of[SETTING_EDITOR] = 1;
        /* If this fails, the next run only asks again. */
        (void)remember_setting(&app->settings, SETTING_EDITOR);
        edit_elsewhere(app);
    } else if (index == CHOICE_HERE) {
        open_editor(app);
    }
}

void announce_outside_editor(App *app) {
    if (app->settings.of[SETTING_EDITOR] == 1) {
        edit_elsewhere(app);
        return;
    }
    Menu *menu = open_menu(app, _("Edit in another program?"), take_editor);
    Arena *arena = menu->arena;
    const Text command = text_of(arena, ROLE_CODE, outside_editor());
    menu->question =
        SAY(arena,
            string_equals(outside_editor(), "vi")
                ? _("The grammar is about to open in {0}. To save and come back, press Esc, type "
                    ":wq and press Enter.")
                : _("The grammar is about to open in {0}. Save and quit there to come back."),
            command);
    menu->spotlight = plain_note(arena, _("Set VISUAL or EDITOR to choose another editor. Once you "
                                          "agree, this is not asked again."));
    add_choice(menu, SAY(arena, _("Open {0}"), command), (Text){0});
    add_answer(menu, _("Edit here instead"));
    add_answer(menu, _("Cancel"));
}

void undo(App *app) {
    const bool has_undone = buffer_undo(&app->workspace->buffer);
    notify_plainly(app,
                   has_undone ? _("Undone. Ctrl-R redoes it.") : _("There is nothing to undo."));
}

void redo(App *app) {
    const bool has_redone = buffer_redo(&app->workspace->buffer);
    notify_plainly(app, has_redone ? _("Redone.") : _("There is nothing to redo."));
}
