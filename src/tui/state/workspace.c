#include "tui/state/workspace.h"

#include "tui/files/paths.h"

static const char *copy_or_null(Arena *arena, const char *string) {
    return string == NULL ? NULL : string_copy(arena, string);
}

Workspace *workspace_create(const char *name, const char *text, ReadOptions options) {
    Arena *arena = arena_create();
    Workspace *workspace = NEW(arena, Workspace);
    workspace->arena = arena;
    workspace->name = string_copy(arena, name);
    workspace->options = (ReadOptions){.encoding = copy_or_null(arena, options.encoding),
                                       .start = copy_or_null(arena, options.start),
                                       .epsilon = copy_or_null(arena, options.epsilon),
                                       .notation = copy_or_null(arena, options.notation)};
    workspace->buffer = buffer_create(arena, text);
    workspace->opened_text = workspace->saved_text = string_copy(arena, text);
    return workspace;
}

static void forget(const Study *study) {
    if (study != NULL) {
        arena_destroy(study->arena);
    }
}

void workspace_destroy(Workspace *workspace) {
    if (workspace_is_stale(workspace)) {
        forget(workspace->latest);
    }
    forget(workspace->good);
    arena_destroy(workspace->arena);
}

void workspace_set_file(Workspace *workspace, const char *path, const char *text) {
    workspace->path = full_path(workspace->arena, path);
    workspace->name = base_name(workspace->path);
    workspace->stamp = file_stamp(workspace->path);
    workspace->saved_text = string_copy(workspace->arena, text);
}

void workspace_set_format(Workspace *workspace, FileKind kind, Encoding encoding) {
    workspace->kind = kind;
    workspace->encoding = encoding;
    workspace->encoding.name = copy_or_null(workspace->arena, encoding.name);
}

bool workspace_file_has_changed(const Workspace *workspace) {
    return is_regular_file(workspace->path) &&
           !stamps_equal(file_stamp(workspace->path), workspace->stamp);
}

const Reading *workspace_read(Arena *arena, const Workspace *workspace, const char *text) {
    ReadOptions options = workspace->options;
    options.encoding = "UTF-8";
    return read_grammar(arena, bytes_of(string_copy(arena, text)), options);
}

bool workspace_study(Workspace *workspace) {
    if (workspace->latest != NULL && workspace->studied_revision == workspace->buffer.revision) {
        return false;
    }
    if (workspace_is_stale(workspace)) {
        forget(workspace->latest);
    }
    Arena *arena = arena_create();
    Study *study = NEW(arena, Study);
    study->arena = arena;
    study->reading = workspace_read(arena, workspace, buffer_text(&workspace->buffer));
    workspace->latest = study;
    workspace->studied_revision = workspace->buffer.revision;
    if (study->reading->grammar == NULL) {
        return false;
    }
    study->analysis = analyse(arena, study->reading->grammar);
    forget(workspace->good);
    workspace->good = study;
    return true;
}

bool workspace_is_stale(const Workspace *workspace) {
    return workspace->latest != workspace->good;
}

bool workspace_is_modified(const Workspace *workspace) {
    return !string_equals(buffer_text(&workspace->buffer), workspace->saved_text);
}
