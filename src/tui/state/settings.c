#include "tui/state/settings.h"

#include <errno.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/file.h"
#include "report/format/file.h"
#include "tui/files/paths.h"

enum { MOST_WORDS = 3 };

static const struct {
    const char *name;
    const char *words[MOST_WORDS + 1];
} SETTINGS[SETTING_COUNT] = {
    [SETTING_THEME] = {"theme", {"default", "light", "dark"}},
    [SETTING_STACK_TOP] = {"stack-top", {"left", "right"}},
    [SETTING_CELLS] = {"cells", {"rules", "numbers"}},
    [SETTING_EMPTY] = {"empty", {"epsilon", "lambda"}},
    [SETTING_EDITOR] = {"outside-editor", {"ask", "open"}},
};

typedef struct {
    const char *whole;
    const char *name;
    const char *value;
} Line;

typedef ARRAY(Line) LineList;

bool choose_setting(Settings *settings, Setting setting, const char *word) {
    for (size_t i = 0; SETTINGS[setting].words[i] != NULL; i++) {
        if (string_equals(SETTINGS[setting].words[i], word)) {
            settings->of[setting] = i;
            return true;
        }
    }
    return false;
}

void cycle_setting(Settings *settings, Setting setting) {
    const size_t next = settings->of[setting] + 1;
    settings->of[setting] = SETTINGS[setting].words[next] == NULL ? 0 : next;
}

static const char *next_word(Arena *arena, const char **cursor) {
    const char *word = *cursor + strspn(*cursor, " \t=");
    *cursor = word + strcspn(word, " \t=\r");
    return string_copy_bytes(arena, word, (size_t)(*cursor - word));
}

static const char *settings_path(Arena *arena) {
    const char *folder = own_folder(arena, "XDG_CONFIG_HOME", ".config");
    return folder == NULL ? NULL : string_format(arena, "%s/settings", folder);
}

static LineList read_lines(Arena *arena, const char *path) {
    LineList lines = {0};
    const FileContents file = read_file(arena, path, 1);
    for (const char *rest = file.failure == NULL ? file.bytes.data : ""; *rest != '\0';) {
        const size_t length = strcspn(rest, "\n");
        Line line = {.whole = string_copy_bytes(arena, rest, length)};
        const char *cursor = line.whole;
        line.name = next_word(arena, &cursor);
        line.value = next_word(arena, &cursor);
        ARRAY_PUSH(arena, &lines, line);
        rest += length + (rest[length] == '\n' ? 1 : 0);
    }
    return lines;
}

Settings load_settings(void) {
    Arena *scratch = arena_create();
    const char *path = settings_path(scratch);
    const LineList lines = path == NULL ? (LineList){0} : read_lines(scratch, path);
    Settings settings = {0};
    for (size_t i = 0; i < lines.count; i++) {
        for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
            if (string_equals(lines.items[i].name, SETTINGS[setting].name)) {
                choose_setting(&settings, setting, lines.items[i].value);
            }
        }
    }
    arena_destroy(scratch);
    return settings;
}

static int rewrite_line(Arena *arena, const char *path, const char *name, const char *value) {
    const LineList lines = read_lines(arena, path);
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < lines.count; i++) {
        if (!string_equals(lines.items[i].name, name)) {
            string_append_format(&text, "%s\n", lines.items[i].whole);
        }
    }
    string_append_format(&text, "%s = %s\n", name, value);
    make_parent_folders(path);
    return write_file(path, text.bytes, text.length, REPLACE_EXISTING);
}

int remember_setting(const Settings *settings, Setting setting) {
    Arena *scratch = arena_create();
    const char *path = settings_path(scratch);
    const char *value = SETTINGS[setting].words[settings->of[setting]];
    const int error =
        path == NULL ? ENOENT : rewrite_line(scratch, path, SETTINGS[setting].name, value);
    arena_destroy(scratch);
    return error;
}
