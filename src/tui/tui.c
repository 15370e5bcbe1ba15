#include "tui/tui.h"

#include <stdlib.h>

#include "engine/base/memory_meter.h"
#include "report/exercise/seed.h"
#include "report/model/limits_report.h"
#include "tui/control/actions.h"
#include "tui/control/dispatch.h"
#include "tui/frame/frame.h"
#include "tui/methods/methods.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/modes/rescue.h"
#include "tui/terminal/session.h"
#include "tui/terminal/signals.h"

/* The recovery copy is written after this many milliseconds without a key, or else this many after
 * the first edit that it lacks. */
enum { TYPING_PAUSE = 1000, LONGEST_UNKEPT = 10000 };

typedef struct {
    Session session;
    int watch;
    const char *watched_path;
    /* When the animation moves next, or -1. */
    int64_t tick_due;
    /* When the recovery copy is written next, or -1; and since when it has been out of date. */
    int64_t copy_due;
    int64_t unkept_since;
} Visualizer;

/* For abandon_visualizer, which can be called from anywhere. */
static Visualizer *running;

/* Returns a note on what is remembered from now on. */
static Text apply_settings(App *app, const char *const words[SETTING_COUNT]) {
    TextList notes = {0};
    app->settings = load_settings();
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        const size_t before = app->settings.of[setting];
        if (words[setting] != NULL && choose_setting(&app->settings, setting, words[setting]) &&
            app->settings.of[setting] != before) {
            ARRAY_PUSH(app->scratch, &notes, remember_convention(app, setting));
        }
    }
    app->insists_on_rules = words[SETTING_CELLS] != NULL && app->settings.of[SETTING_CELLS] == 0;
    return text_join(app->scratch, notes, " ");
}

static void start(App *app, const VisualizerOptions *options) {
    const Example *example = options->example;
    app->ascii = options->ascii;
    app->reveals = options->reveal;
    app->run.options.recover = options->recover;
    const Text remembered = apply_settings(app, options->settings);
    if (options->reading == NULL) {
        open_gallery(app);
    } else if (example != NULL) {
        open_example(app, example, options->read_options, options->input, options->method);
    } else {
        open_workspace(app,
                       workspace_of_reading(options->reading, options->path, options->read_options),
                       options->input);
    }
    if (remembered.count > 0) {
        notify(app, sentences_joined(app->scratch, remembered, app->message));
    }
    offer_recovery(app);
}

static void begin_work(Session *session) {
    session->busy_since = session_clock();
    session->is_cancelled = false;
}

static void compose_frame(App *app) {
    size_t width = 0;
    size_t height = 0;
    screen_size(&width, &height);
    compose(app, width, height);
    /* Drawing may itself search, so only now is this known. */
    if (memory_meter()->has_stopped_search) {
        notify(app, memory_limit_text(app->scratch));
        compose(app, width, height);
        memory_meter()->has_stopped_search = false;
    }
    app_tidy(app);
}

static void watch_open_file(Visualizer *visualizer) {
    const char *path = visualizer->session.app->workspace->path;
    if (string_equals(path == NULL ? "" : path, visualizer->watched_path)) {
        return;
    }
    watch_close(visualizer->watch);
    visualizer->watch = path == NULL ? -1 : watch_open(path);
    visualizer->watched_path =
        string_copy(visualizer->session.app->arena, path == NULL ? "" : path);
}

/* Of two times, where -1 is never. */
static int64_t earlier(int64_t a, int64_t b) {
    return a < 0 || (b >= 0 && b < a) ? b : a;
}

/* Tells whether the screen has changed. */
static bool tend_recovery_copy(Visualizer *visualizer, bool had_events) {
    App *app = visualizer->session.app;
    const int64_t now = session_clock();
    if (!review_recovery_copy(app)) {
        visualizer->copy_due = -1;
        return false;
    }
    if (visualizer->copy_due < 0) {
        visualizer->unkept_since = now;
    }
    if (visualizer->copy_due < 0 || had_events) {
        visualizer->copy_due =
            earlier(now + TYPING_PAUSE, visualizer->unkept_since + LONGEST_UNKEPT);
    }
    if (now < visualizer->copy_due) {
        return false;
    }
    visualizer->copy_due = -1;
    return refresh_recovery_copy(app);
}

static int time_to_sleep(const Visualizer *visualizer) {
    const int64_t due = earlier(visualizer->tick_due, visualizer->copy_due);
    if (due >= 0) {
        const int64_t left = due - session_clock();
        return left > 0 ? (int)left : 0;
    }
    const bool must_look = visualizer->watch < 0 && visualizer->watched_path[0] != '\0';
    return must_look ? WATCH_INTERVAL : -1;
}

/* Each event gets a frame, since the next may click on it; only the last is shown. Tells whether
 * there were any. */
static bool take_events(Visualizer *visualizer) {
    Session *session = &visualizer->session;
    App *app = visualizer->session.app;
    bool has_taken = false;
    Event event;
    while (!app->wants_to_quit && session->fatal_signal == 0 &&
           keyboard_next(session->keyboard, &event)) {
        begin_work(session);
        dispatch(app, &event);
        compose_frame(app);
        has_taken = true;
    }
    return has_taken;
}

static void take_turn(Visualizer *visualizer) {
    Session *session = &visualizer->session;
    App *app = visualizer->session.app;
    const bool had_events = take_events(visualizer);
    const bool is_due =
        !had_events && visualizer->tick_due >= 0 && session_clock() >= visualizer->tick_due;
    begin_work(session);
    if (is_due) {
        tick(app);
    }
    watch_open_file(visualizer);
    watch_drain(visualizer->watch);
    session->needs_frame |= follow_disk(app);
    session->needs_frame |= !app->wants_to_quit && tend_recovery_copy(visualizer, had_events);
    const bool is_outdated = is_due || session->needs_frame;
    if (is_outdated) {
        compose_frame(app);
    }
    if ((had_events || is_outdated) && session->fatal_signal == 0) {
        const int delay = tick_delay(app);
        visualizer->tick_due = delay < 0 ? -1 : session_clock() + delay;
        session->needs_frame = false;
        screen_show(session->screen, app->surface, (Theme)app->settings.of[SETTING_THEME]);
    }
}

static void run(Visualizer *visualizer) {
    Session *session = &visualizer->session;
    compose_frame(visualizer->session.app);
    for (;;) {
        take_turn(visualizer);
        if (visualizer->session.app->wants_to_quit || session->fatal_signal != 0) {
            return;
        }
        if (!keyboard_has_event(session->keyboard)) {
            session_wait(session, visualizer->watch, time_to_sleep(visualizer));
        }
    }
}

static Text why_not_opened(Arena *arena, ScreenStatus status) {
    const char *type = getenv("TERM");
    if (status == SCREEN_NO_TERMINAL) {
        return plain_text(arena, _("there is no terminal to draw on; `llscope report` prints the "
                                   "same results"));
    }
    if (type == NULL || type[0] == '\0') {
        return plain_text(arena, _("TERM is not set; try TERM=xterm-256color"));
    }
    return SAY(arena,
               status == SCREEN_UNKNOWN_TYPE
                   ? _("the terminal type {0} is unknown here; try TERM=xterm-256color")
                   : _("the terminal type {0} cannot move its cursor; `llscope report` prints the "
                       "same results"),
               text_of(arena, ROLE_CODE, type));
}

Text visualize(Arena *arena, const VisualizerOptions *options) {
    Visualizer visualizer = {.watch = -1, .watched_path = "", .tick_due = -1, .copy_due = -1};
    Session *session = &visualizer.session;
    const ScreenStatus status = session_open(arena, session, options->colour);
    if (status != SCREEN_OPENED) {
        return why_not_opened(arena, status);
    }
    running = &visualizer;
    const Method *method = options->method == NULL ? METHODS[0] : options->method;
    session->app = app_create(&session->host, screen_of(method), options->work);
    session->app->exercise_seeds = random_from_clock();
    start(session->app, options);
    run(&visualizer);
    if (session->fatal_signal != 0) {
        abandon_visualizer();
        signals_die_of(session->fatal_signal);
    }
    running = NULL;
    watch_close(visualizer.watch);
    session_close(session);
    app_destroy(session->app);
    return (Text){0};
}

void abandon_visualizer(void) {
    Visualizer *visualizer = running;
    /* Cleared first, in case keeping the edits runs out of memory and comes back here. */
    running = NULL;
    if (visualizer == NULL) {
        return;
    }
    screen_leave(visualizer->session.screen);
    if (visualizer->session.app != NULL) {
        keep_unsaved_edits(visualizer->session.app);
    }
}
