#include "tui/files/paths.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "engine/base/string_builder.h"
#include "engine/read/read.h"

const char *own_folder(Arena *arena, const char *variable, const char *fallback) {
    const char *base = getenv(variable);
    const char *home = getenv("HOME");
    if (base != NULL && base[0] == '/') {
        return string_format(arena, "%s/llscope", base);
    }
    const bool has_home = home != NULL && home[0] != '\0';
    return has_home ? string_format(arena, "%s/%s/llscope", home, fallback) : NULL;
}

void make_parent_folders(const char *path) {
    Arena *scratch = arena_create();
    for (const char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        mkdir(string_copy_bytes(scratch, path, (size_t)(slash - path)), S_IRWXU);
    }
    arena_destroy(scratch);
}

const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

const char *stem_of(Arena *arena, const char *path) {
    const char *name = base_name(path);
    const char *dot = strrchr(name, '.');
    return dot == NULL || dot == name ? name : string_copy_bytes(arena, name, (size_t)(dot - name));
}

const char *full_path(Arena *arena, const char *typed) {
    const char *home = getenv("HOME");
    if (string_starts_with(typed, "~/") && home != NULL) {
        return string_format(arena, "%s%s", home, typed + 1);
    }
    if (typed[0] == '/') {
        return string_copy(arena, typed);
    }
    char *here = realpath(".", NULL);
    const char *path = string_format(arena, "%s/%s", here == NULL ? "." : here, typed);
    free(here);
    return path;
}

bool is_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

StringList path_completions(Arena *arena, const char *typed) {
    const char *begun = base_name(typed);
    const char *folder = string_copy_bytes(arena, typed, (size_t)(begun - typed));
    StringList paths = {0};
    DIR *entries = opendir(full_path(arena, folder));
    if (entries == NULL) {
        return paths;
    }
    for (const struct dirent *entry = readdir(entries); entry != NULL; entry = readdir(entries)) {
        if (string_starts_with(entry->d_name, begun) &&
            (entry->d_name[0] != '.' || begun[0] == '.')) {
            const char *path = string_format(arena, "%s%s", folder, entry->d_name);
            const char *ending = is_folder(full_path(arena, path)) ? "/" : "";
            ARRAY_PUSH(arena, &paths, string_format(arena, "%s%s", path, ending));
        }
    }
    closedir(entries);
    if (paths.count > 1) {
        qsort(paths.items, paths.count, sizeof paths.items[0], compare_strings);
    }
    return paths;
}

bool is_regular_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool holds_imported_grammar(const char *path) {
    if (!is_regular_file(path)) {
        return false;
    }
    Arena *arena = arena_create();
    const bool is_imported = reading_is_imported(read_grammar_file(arena, path, (ReadOptions){0}));
    arena_destroy(arena);
    return is_imported;
}
