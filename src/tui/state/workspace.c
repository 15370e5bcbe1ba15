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
        for (size_t i = 0; i < version->parsers.count; i++) {
            arena_destroy(version->parsers.items[i].arena);
        }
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

const Analysis *workspace_analysis(Workspace *workspace, const Method *method) {
    TextVersion *version = workspace->good;
    if (!method->has_action_rules) {
        return version->analysis;
    }
    if (version->action_analysis == NULL) {
        const Grammar *own = version->analysis->grammar;
        const Grammar *grammar = grammar_for_method(version->arena, method, own);
        version->action_analysis =
            grammar == own ? version->analysis : analyse(version->arena, grammar);
    }
    return version->action_analysis;
}

static BuiltParser *find_parser(const TextVersion *version, const Method *method) {
    for (size_t i = 0; i < version->parsers.count; i++) {
        if (version->parsers.items[i].parser->method == method) {
            return &version->parsers.items[i];
        }
    }
    return NULL;
}

const BuiltParser *workspace_parser(Workspace *workspace, const Method *method, Budget *budget) {
    TextVersion *version = workspace->good;
    const BuiltParser *known = find_parser(version, method);
    if (known != NULL) {
        return known;
    }
    Arena *arena = arena_create();
    const Parser *parser =
        build_parser(arena, method, workspace_analysis(workspace, method), budget);
    ARRAY_PUSH(version->arena, &version->parsers, (BuiltParser){arena, parser, budget->cancelled});
    return &ARRAY_LAST(&version->parsers);
}

const Parser *workspace_try_parser(Workspace *workspace, const Method *method, Budget *budget) {
    const bool is_new = find_parser(workspace->good, method) == NULL;
    const BuiltParser *built = workspace_parser(workspace, method, budget);
    if (is_new && budget_is_over(budget)) {
        arena_destroy(ARRAY_POP(&workspace->good->parsers).arena);
        return NULL;
    }
    return built->parser;
}

Arena *workspace_drop_cancelled(Workspace *workspace, const Method *method) {
    TextVersion *version = workspace->good;
    BuiltParser *built = version == NULL ? NULL : find_parser(version, method);
    if (built == NULL || !built->was_cancelled) {
        return NULL;
    }
    Arena *arena = built->arena;
    *built = ARRAY_POP(&version->parsers);
    version->searched = NULL;
    return arena;
}

bool workspace_is_stale(const Workspace *workspace) {
    return workspace->latest != workspace->good;
}

bool workspace_is_modified(const Workspace *workspace) {
    return !string_equals(buffer_text(&workspace->buffer), workspace->saved_text) ||
           (workspace->path != NULL && !is_regular_file(workspace->path));
}
