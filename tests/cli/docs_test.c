/* Runs the console blocks of the manual. A line that starts with "$ " goes to the shell, and the
 * lines below it are what it prints; "..." stands for any lines. `cat NAME` of a file that does not
 * exist creates it from those lines. Each page has a folder of its own. */
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/folder.h"

typedef struct {
    const char *command;
    StringList shown;
} Exchange;

typedef ARRAY(Exchange) Transcript;

static StringList lines_of(Arena *arena, const char *text) {
    StringList lines = {0};
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        ARRAY_PUSH(arena, &lines, string_copy_bytes(arena, text, length));
        text += length + (text[length] == '\n' ? 1 : 0);
    }
    return lines;
}

static Transcript transcript_of(Arena *arena, const char *page) {
    const StringList lines = lines_of(arena, page);
    Transcript transcript = {0};
    bool in_console = false;
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (string_starts_with(line, "```")) {
            in_console = string_equals(line, "```console");
        } else if (in_console && string_starts_with(line, "$ ")) {
            ARRAY_PUSH(arena, &transcript, (Exchange){.command = line + 2});
        } else if (in_console && transcript.count > 0) {
            ARRAY_PUSH(arena, &ARRAY_LAST(&transcript).shown, line);
        }
    }
    return transcript;
}

static bool lines_match(StringList shown, StringList printed) {
    size_t next = 0;
    size_t after_gap = NONE;
    size_t gap_end = 0;
    for (size_t line = 0; line < printed.count || next < shown.count;) {
        const char *wanted = next < shown.count ? shown.items[next] : NULL;
        if (wanted != NULL && string_equals(wanted, "...")) {
            after_gap = ++next;
            gap_end = line;
        } else if (wanted != NULL && line < printed.count &&
                   string_equals(wanted, printed.items[line])) {
            next++;
            line++;
        } else if (after_gap != NONE && gap_end < printed.count) {
            next = after_gap;
            line = ++gap_end;
        } else {
            return false;
        }
    }
    return true;
}

static bool creates_file(Arena *arena, Exchange exchange) {
    if (!string_starts_with(exchange.command, "cat ")) {
        return false;
    }
    const char *name = exchange.command + strlen("cat ");
    if (strchr(name, ' ') != NULL || access(name, F_OK) == 0) {
        return false;
    }
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < exchange.shown.count; i++) {
        string_append_format(&text, "%s\n", exchange.shown.items[i]);
    }
    put_file(name, string_built(&text));
    return true;
}

static bool is_true_to_life(Arena *arena, const char *path, Exchange exchange) {
    if (creates_file(arena, exchange)) {
        return true;
    }
    const char *script = string_format(arena, "export COLUMNS=80; exec 2>&1; %s", exchange.command);
    const StringList printed = lines_of(arena, run_script(arena, script).out);
    if (lines_match(exchange.shown, printed)) {
        return true;
    }
    print_error("%s: `%s` prints this instead:\n", path, exchange.command);
    for (size_t i = 0; i < printed.count; i++) {
        print_error("%s\n", printed.items[i]);
    }
    return false;
}

static void a_gap_stands_for_any_lines_and_nothing_else_does(void **state) {
    const StringList printed = lines_of(*state, "a\nb\nc\nb\nd");
    assert_true(lines_match(lines_of(*state, "a\n...\nb\nd"), printed));
    assert_true(lines_match(lines_of(*state, "...\nc\n..."), printed));
    assert_false(lines_match(lines_of(*state, "a\nb"), printed));
    assert_false(lines_match(lines_of(*state, "...\nd\ne"), printed));
}

static void the_manual_shows_what_its_commands_print(void **state) {
    (void)state;
    glob_t pages;
    assert_int_equal(glob(LLSCOPE_SOURCE_DIR "/docs/*.md", 0, NULL, &pages), 0);
    assert_int_not_equal(glob(LLSCOPE_SOURCE_DIR "/*.md", GLOB_APPEND, NULL, &pages), GLOB_NOSPACE);
    size_t commands = 0;
    size_t faults = 0;
    for (char **path = pages.gl_pathv; *path != NULL; path++) {
        void *arena = NULL;
        assert_int_equal(enter_test_folder(&arena), 0);
        const Transcript transcript = transcript_of(arena, file_text(arena, *path));
        for (size_t i = 0; i < transcript.count; i++, commands++) {
            faults += is_true_to_life(arena, *path, transcript.items[i]) ? 0 : 1;
        }
        assert_int_equal(leave_test_folder(&arena), 0);
    }
    globfree(&pages);
    assert_int_not_equal(commands, 0);
    assert_int_equal(faults, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_gap_stands_for_any_lines_and_nothing_else_does),
        cmocka_unit_test(the_manual_shows_what_its_commands_print),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
