/* Random keys, clicks, pastes and resizes, through every mode. Under the sanitizers any stray
 * access fails it; each frame must also be safe to show. */
#include "support/folder.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/parse/parse.h"
#include "report/examples/examples.h"
#include "report/methods/methods.h"
#include "support/random.h"
#include "tui/control/dispatch.h"
#include "tui/frame/frame.h"
#include "tui/methods/methods.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

enum { EVENTS_PER_RUN = 130, WORK = 60000, MODE_TYPE_COUNT = 12 };

static const char *const PASTES[] = {
    "S -> S S | a | ε\n",
    "A -> B x | y\nB -> A z | ε",
    "id + ( id",
    "\n",
    "|",
    " -> ",
    "語 é́ \t",
    "<\033[2J> ::= 'a\xc2\x9b' <\033[2J> | \"\"",
    "x : 'a' [ 'b' { 'c' } ] ;",
    "L -> L x",
    "a B -> c",
};
static const size_t SIZES[][2] = {{80, 24}, {80, 24}, {140, 40}, {1, 1},   {2, 30}, {100, 2},
                                  {20, 6},  {79, 23}, {120, 24}, {80, 32}, {57, 12}};

typedef struct {
    Arena *arena;
    Random random;
    App *app;
    size_t width;
    size_t height;
    Map views_seen;
    Map modes_seen;
} Monkey;

static int edit_file(Host *host, const char *command, const char *path) {
    (void)host;
    (void)command;
    put_file(path, "S -> a S b | a | ε\n");
    return 0;
}

static void do_nothing(Host *host) {
    (void)host;
}

static size_t below(Monkey *monkey, size_t bound) {
    return random_below(&monkey->random, bound);
}

static Event random_key(Monkey *monkey) {
    static const char *const COMMON[] = {"Enter", "Esc", "v", "v", "n", "Tab", "End", "Down", "T"};
    const StringList keys = binding_keys(monkey->arena, &BINDINGS[below(monkey, BINDING_COUNT)]);
    const char *key = below(monkey, 5) < 2 ? COMMON[below(monkey, COUNT_OF(COMMON))]
                                           : keys.items[below(monkey, keys.count)];
    /* A slash would let a typed file name leave the test's folder. */
    const bool types = strlen(key) == 1 && key[0] != '/';
    return (Event){.key = key, .text = string_equals(key, "Space") ? " " : types ? key : NULL};
}

static Event random_event(Monkey *monkey) {
    const size_t x = below(monkey, monkey->width);
    const size_t y = below(monkey, monkey->height);
    switch (below(monkey, 30)) {
    case 0:
    case 1:
        return (Event){EVENT_CLICK, "", NULL, x, y};
    case 2:
        return (Event){EVENT_WHEEL, below(monkey, 2) == 0 ? "Up" : "Down", NULL, x, y};
    case 3:
        return (Event){EVENT_PASTE, "", PASTES[below(monkey, COUNT_OF(PASTES))], 0, 0};
    default:
        return random_key(monkey);
    }
}

static void check_frame(const Surface *surface) {
    for (size_t i = 0; i < surface->width * surface->height; i++) {
        const Glyph glyph = surface->glyphs[i];
        for (size_t k = 0; glyph.bytes != NULL && k < glyph.length; k++) {
            const unsigned char byte = (unsigned char)glyph.bytes[k];
            if (byte < ' ' || byte == 0x7F || (byte > 0x7F && surface->spelling.ascii)) {
                fail_msg("byte %#x reached the screen", byte);
            }
        }
    }
}

static void draw(Monkey *monkey) {
    App *app = monkey->app;
    compose(app, monkey->width, monkey->height);
    app_tidy(app);
    check_frame(app->surface);
    const View *view = focused_view(app);
    map_add(&monkey->views_seen, &view, sizeof(const View *));
    if (top_mode(app) != NULL) {
        map_add(&monkey->modes_seen, &top_mode(app)->type, sizeof(const ModeType *));
    }
}

static void take_turn(Monkey *monkey) {
    App *app = monkey->app;
    if (below(monkey, 15) == 0) {
        const size_t *size = SIZES[below(monkey, COUNT_OF(SIZES))];
        monkey->width = size[0];
        monkey->height = size[1];
    } else if (below(monkey, 3) == 0 && tick_delay(app) >= 0) {
        tick(app);
    } else if (below(monkey, 60) == 0) {
        put_file("open.bnf", PASTES[below(monkey, 2)]);
        follow_disk(app);
    } else {
        const Event event = random_event(monkey);
        dispatch(app, &event);
        if (app->wants_to_quit) {
            app->wants_to_quit = false;
            dispatch(app, &(Event){.key = ""});
        }
    }
    draw(monkey);
}

/* One that no run has reached yet, if there is one. */
static const View *first_view_to_try(Monkey *monkey) {
    const App *app = monkey->app;
    for (size_t i = 0; i < app->offered_views.count; i++) {
        const View *view = app->offered_views.items[i];
        if (view_applies(app, view) &&
            map_get(&monkey->views_seen, &view, sizeof(const View *)) == NONE) {
            return view;
        }
    }
    return app->offered_views.items[below(monkey, app->offered_views.count)];
}

static void run_on(Monkey *monkey, const Example *example) {
    Host host = {NULL, edit_file, do_nothing, do_nothing};
    App *app = monkey->app =
        app_create(&host, screen_of(METHODS[below(monkey, METHOD_COUNT)]), WORK);
    app->ascii = below(monkey, 4) == 0;
    put_file("open.bnf", example_text(example));
    open_workspace(app, load_file(app, "open.bnf"), example->input);
    show_view(app, first_view_to_try(monkey));
    monkey->width = SIZES[0][0];
    monkey->height = SIZES[0][1];
    draw(monkey);
    /* Chance alone seldom asks for two trees of an input that has them. */
    if (below(monkey, 3) == 0) {
        dispatch(app, &(Event){.kind = EVENT_KEY, .key = "T"});
        draw(monkey);
    }
    for (size_t i = 0; i < EVENTS_PER_RUN; i++) {
        take_turn(monkey);
    }
    app_destroy(app);
}

static size_t view_count(Arena *arena) {
    Map views = {.arena = arena};
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        const MethodScreen *screen = screen_of(METHODS[i]);
        const View *const *const lists[] = {screen->table->views, screen->views};
        for (size_t list = 0; list < COUNT_OF(lists); list++) {
            for (const View *const *view = lists[list]; *view != NULL; view++) {
                map_add(&views, (const void *)view, sizeof *view);
            }
        }
    }
    return views.count;
}

static void every_method_has_a_row_in_each_layer(void **state) {
    (void)state;
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        assert_ptr_equal(report_of(METHODS[i])->method, METHODS[i]);
        assert_ptr_equal(screen_of(METHODS[i])->report, report_of(METHODS[i]));
    }
}

/* The file browser goes up a folder at most for each event, so from this deep no run reaches a file
 * that is not the test's own. */
static void enter_deep_folder(void) {
    for (size_t depth = 0; depth < EVENTS_PER_RUN; depth++) {
        assert_int_equal(mkdir("d", S_IRWXU), 0);
        assert_int_equal(chdir("d"), 0);
    }
}

/* MONKEY_ROUNDS asks for a longer run than the usual one. */
static void no_series_of_events_breaks_the_screen(void **state) {
    Arena *arena = *state;
    const char *asked = getenv("MONKEY_ROUNDS");
    const size_t rounds = asked == NULL ? 2 : strtoul(asked, NULL, 10);
    enter_deep_folder();
    char *here = realpath(".", NULL);
    setenv("XDG_CONFIG_HOME", here, 1);
    setenv("XDG_STATE_HOME", here, 1);
    setenv("TMPDIR", here, 1);
    free(here);
    Monkey monkey = {arena, {7}, .views_seen = {.arena = arena}, .modes_seen = {.arena = arena}};
    for (size_t i = 0; i < rounds * EXAMPLE_COUNT; i++) {
        run_on(&monkey, &EXAMPLES[i % EXAMPLE_COUNT]);
    }
    assert_int_equal(monkey.views_seen.count, view_count(arena));
    assert_true(monkey.modes_seen.count >= MODE_TYPE_COUNT);
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(every_method_has_a_row_in_each_layer),
                                       FOLDER_TEST(no_series_of_events_breaks_the_screen)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
