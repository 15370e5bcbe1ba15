/* The visualizer on a pseudo-terminal: from a key going in to the last byte of its frame. */
#include <limits.h>
#include <unistd.h>

#include "benchmark/benchmark.h"
#include "support/terminal.h"

enum { COLUMNS = 140, ROWS = 40, ROUNDS = 20, STARTS = 31, PAGES_TO_THE_END = 50 };

static const double FRAME_TARGET = 0.016;
static const double START_TARGET = 0.030;

/* In each pane: move, page, jump to both ends, and zoom in and out. */
static const char *const BROWSING[] = {
    "1",   "Down", "PageDown", "End",   "Home", "2",        "Down", "Right", "PageDown",
    "End", "Home", "3",        "Right", "Down", "PageDown", "z",    "Down",  "z",
    "End", "Home", "4",        "n",     "n",    "p",        "End",  "Home"};
/* A line is added to the grammar and taken away, so that most keys leave a new, valid grammar. */
static const char *const EDITING[] = {
    "End",       "Enter",     "Z",         "Space",     "-",         ">",         "Space",
    "a",         "b",         "c",         "d",         "Backspace", "Backspace", "Backspace",
    "Backspace", "Backspace", "Backspace", "Backspace", "Backspace", "Backspace", "Backspace"};
/* The same at the end of a yacc file. */
static const char *const EDITING_YACC[] = {"Enter",     "Z",         ":",         "Space",
                                           "a",         "b",         "c",         "d",
                                           "Backspace", "Backspace", "Backspace", "Backspace",
                                           "Backspace", "Backspace", "Backspace", "Backspace"};
static const char *const JUMPING[] = {"End", "p", "Home", "n"};

/* A key that changes nothing on the screen has no repaint to time, and is left out. */
static Samples time_keys(Arena *arena, Terminal *terminal, const char *const *keys, size_t count) {
    Samples times = {0};
    for (size_t i = 0; i < count * ROUNDS; i++) {
        terminal_press(terminal, keys[i % count]);
        terminal_settle(terminal);
        if (terminal_response_time(terminal) > 0) {
            ARRAY_PUSH(arena, &times, terminal_response_time(terminal));
        }
    }
    if (times.count < count * ROUNDS / 2) {
        terminal_fail(terminal, "Most of the keys changed nothing.");
    }
    return times;
}

static void add_frames(Results *results, const char *work, Samples times, size_t percent) {
    Arena *arena = results->arena;
    const double slow = percentile(times, percent);
    add_result(results, work,
               string_format(arena, "%s %s of %zu keys (median %s)", duration_string(arena, slow),
                             percent == 100 ? "at worst" : "at the 99th percentile", times.count,
                             duration_string(arena, percentile(times, 50))),
               "under 16 ms", slow < FRAME_TARGET);
}

/* The program runs in a new folder, away from the user's settings. */
static const char *workload(Arena *arena, const char *name) {
    char folder[PATH_MAX];
    return string_format(arena, "%s/%s", getcwd(folder, sizeof folder) ? folder : ".", name);
}

static Terminal *open_settled(Arena *arena, TerminalOptions options) {
    options.columns = COLUMNS;
    options.rows = ROWS;
    Terminal *terminal = terminal_open(arena, &options);
    terminal_expect(terminal, "Trace");
    terminal_settle(terminal);
    return terminal;
}

static void keys_on_large_grammar(Results *results, const char *shape) {
    Arena *arena = arena_create();
    Terminal *terminal = open_settled(
        arena, (TerminalOptions){
                   .arguments = {workload(arena, string_format(arena, "%s-1000.bnf", shape))}});
    add_frames(results, string_format(arena, "Key to repaint, %s, 1,000 productions", shape),
               time_keys(arena, terminal, BROWSING, COUNT_OF(BROWSING)), 99);
    terminal_press(terminal, "1 e");
    terminal_expect(terminal, "Editing");
    add_frames(results, string_format(arena, "Edit to repaint, %s, 1,000 productions", shape),
               time_keys(arena, terminal, EDITING, COUNT_OF(EDITING)), 99);
    terminal_close(terminal);
    arena_destroy(arena);
}

static void keys_on_postgres(Results *results) {
    const char *work = "Key to repaint, LALR(1) of PostgreSQL";
    const char *path = file_for(results, work, "postgres.y");
    if (path == NULL) {
        return;
    }
    Arena *arena = arena_create();
    Terminal *terminal =
        open_settled(arena, (TerminalOptions){.arguments = {"--method", "lalr1", path}});
    add_frames(results, work, time_keys(arena, terminal, BROWSING, COUNT_OF(BROWSING)), 99);
    terminal_close(terminal);
    arena_destroy(arena);
}

static void edits_on_c11(Results *results) {
    const char *work = "Edit to repaint, LALR(1) of C11";
    const char *path = file_for(results, work, "c11.y");
    if (path == NULL) {
        return;
    }
    Arena *arena = arena_create();
    Terminal *terminal =
        open_settled(arena, (TerminalOptions){.arguments = {"--method", "lalr1", path}});
    terminal_press(terminal, "1 e");
    terminal_expect(terminal, "Editing");
    for (size_t page = 0; page < PAGES_TO_THE_END; page++) {
        terminal_press(terminal, "PageDown End");
        terminal_settle(terminal);
    }
    add_frames(results, work, time_keys(arena, terminal, EDITING_YACC, COUNT_OF(EDITING_YACC)), 99);
    terminal_close(terminal);
    arena_destroy(arena);
}

static void start_up(Results *results) {
    Samples times = {0};
    for (size_t i = 0; i < STARTS; i++) {
        Arena *arena = arena_create();
        Terminal *terminal =
            open_settled(arena, (TerminalOptions){.arguments = {"--example", "expression"}});
        ARRAY_PUSH(results->arena, &times, terminal_response_time(terminal));
        terminal_close(terminal);
        arena_destroy(arena);
    }
    const double median = percentile(times, 50);
    add_result(results, "Start to first screen, `expression`",
               duration_string(results->arena, median), "under 30 ms", median < START_TARGET);
}

static void jumps_in_long_trace(Results *results) {
    Arena *arena = arena_create();
    Terminal *terminal = open_settled(
        arena, (TerminalOptions){.arguments = {"--example", "expression", "--input-file",
                                               workload(arena, "names-100000.txt")}});
    terminal_press(terminal, "4 End");
    terminal_expect(terminal, "accept");
    terminal_press(terminal, "Home");
    terminal_settle(terminal);
    add_frames(results, "Jump in a trace of 100,000 tokens",
               time_keys(arena, terminal, JUMPING, COUNT_OF(JUMPING)), 100);
    terminal_close(terminal);
    arena_destroy(arena);
}

void measure_screen(Results *results) {
    start_up(results);
    keys_on_large_grammar(results, "wide");
    keys_on_large_grammar(results, "chain");
    keys_on_large_grammar(results, "ladder");
    jumps_in_long_trace(results);
    keys_on_postgres(results);
    edits_on_c11(results);
}
