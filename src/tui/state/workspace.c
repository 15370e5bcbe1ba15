#include "tui/state/workspace.h"

#include "report/model/language.h"
#include "tui/files/paths.h"

static const char *copy_or_null(Arena *arena, const char *string) {
    return string == NULL ? NULL : string_copy(arena, string);
}

Workspace *workspace_create(const char *name, const char *text, ReadOptions options) {
    Arena *arena = arena_create();
    Workspace *workspace = NEW(arena, Workspace);
    workspace->arena = arena;
    workspace->is_nameless = name == NULL;
    workspace->name = name == NULL ? _("new grammar") : string_copy(arena, name);
    workspace->options = (ReadOptions){.file_name = copy_or_null(arena, options.file_name),
                                       .encoding = copy_or_null(arena, options.encoding),
                                       .start = copy_or_null(arena, options.start),
                                       .epsilon = copy_or_null(arena, options.epsilon),
                                       .notation = copy_or_null(arena, options.notation)};
    workspace->buffer = buffer_create(arena, text);
    workspace->opened_text = workspace->saved_text = string_copy(arena, text);
    return workspace;
}

static void forget(const TextVersion *version) {
    if (version != NULL) {
        arena_destroy(version->arena);
    }
}

void workspace_destroy(Workspace *workspace) {
    if (workspace_is_stale(workspace)) {
        forget(workspace->latest);
    }
    forget(workspace->good);
    recovery_delete(&workspace->recovery);
    route_destroy(workspace->route);
    arena_destroy(workspace->arena);
}

const char *workspace_stem(Arena *arena, const Workspace *workspace) {
    return workspace->is_nameless ? _("grammar") : stem_of(arena, workspace->name);
}

void workspace_mark_opened(Workspace *workspace) {
    workspace->opened_text = string_copy(workspace->arena, buffer_text(&workspace->buffer));
}

void workspace_set_file(Workspace *workspace, const char *path, const char *text) {
    workspace->path = full_path(workspace->arena, path);
    workspace->name = base_name(workspace->path);
    workspace->is_nameless = false;
    workspace->stamp = file_stamp(workspace->path);
    workspace->is_contested = false;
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

static ReadOptions in_utf8(ReadOptions options) {
    options.encoding = "UTF-8";
    return options;
}

static bool has_dropped_overrides(const Workspace *workspace) {
    const Buffer *buffer = &workspace->buffer;
    for (size_t i = 0; i < buffer->applied; i++) {
        if (buffer->history.items[i].serial == workspace->plain_since) {
            return true;
        }
    }
    return false;
}

ReadOptions workspace_read_options(const Workspace *workspace) {
    return in_utf8(has_dropped_overrides(workspace) ? (ReadOptions){0} : workspace->options);
}

void workspace_drop_overrides(Workspace *workspace) {
    const Buffer *buffer = &workspace->buffer;
    if (buffer->applied > 0 && !has_dropped_overrides(workspace)) {
        workspace->plain_since = buffer->history.items[buffer->applied - 1].serial;
    }
}

const Reading *workspace_read_opened(Arena *arena, const Workspace *workspace) {
    return read_grammar(arena, bytes_of(workspace->opened_text), in_utf8(workspace->options));
}

bool workspace_analyse(Workspace *workspace) {
    if (workspace->latest != NULL && workspace->analysed_revision == workspace->buffer.revision) {
        return false;
    }
    if (workspace_is_stale(workspace)) {
        forget(workspace->latest);
    }
    Arena *arena = arena_create();
    TextVersion *version = NEW(arena, TextVersion);
    version->arena = arena;
    const char *text = string_copy(arena, buffer_text(&workspace->buffer));
    version->reading = read_grammar(arena, bytes_of(text), workspace_read_options(workspace));
    workspace->latest = version;
    workspace->analysed_revision = workspace->buffer.revision;
    if (version->reading->grammar == NULL) {
        return false;
    }
    version->analysis = analyse(arena, version->reading->grammar);
    forget(workspace->good);
    workspace->good = version;
    return true;
}

const Parser *workspace_parser(Workspace *workspace, const Method *method, Budget *budget) {
    TextVersion *version = workspace->good;
    for (size_t i = 0; i < version->parsers.count; i++) {
        if (version->parsers.items[i]->method == method) {
            return version->parsers.items[i];
        }
    }
    const Parser *parser = build_parser(version->arena, method, version->analysis, budget);
    ARRAY_PUSH(version->arena, &version->parsers, parser);
    return parser;
}

bool workspace_is_stale(const Workspace *workspace) {
    return workspace->latest != workspace->good;
}

bool workspace_is_modified(const Workspace *workspace) {
    return !string_equals(buffer_text(&workspace->buffer), workspace->saved_text) ||
           (workspace->path != NULL && !is_regular_file(workspace->path));
}
