#include "tui/state/step_log.h"

#include "engine/read/write.h"

struct LoggedStep {
    size_t serial; /* of its edit */
    TakenStep step;
};

static void log_step(Workspace *workspace, TakenStep step) {
    const Buffer *buffer = &workspace->buffer;
    if (buffer->applied > 0) {
        LoggedStep *logged = NEW(workspace->arena, LoggedStep);
        *logged = (LoggedStep){buffer->history.items[buffer->applied - 1].serial, step};
        ARRAY_PUSH(workspace->arena, &workspace->steps, logged);
    }
}

static GrammarHistory standing_steps(Arena *arena, const Workspace *workspace) {
    GrammarHistory history = {.opened = workspace_read_opened(arena, workspace)->grammar};
    const Buffer *buffer = &workspace->buffer;
    for (size_t edit = 0; edit < buffer->applied; edit++) {
        for (size_t i = 0; i < workspace->steps.count; i++) {
            if (workspace->steps.items[i]->serial == buffer->history.items[edit].serial) {
                ARRAY_PUSH(arena, &history.steps, workspace->steps.items[i]->step);
            }
        }
    }
    return history;
}

/* NULL if the text does not read. Comments and layout leave no trace in it. */
static const char *present_grammar(Arena *arena, const Workspace *workspace) {
    const Bytes text = bytes_of(buffer_text(&workspace->buffer));
    const Grammar *grammar = read_grammar(arena, text, workspace_read_options(workspace))->grammar;
    return grammar == NULL ? NULL : write_grammar(arena, grammar);
}

/* The present grammar, unless the history ends at it. Typing the first grammar is no step. */
static const char *unlogged_grammar(Arena *arena, const Workspace *workspace,
                                    GrammarHistory history) {
    const char *present = present_grammar(arena, workspace);
    if (present == NULL || history.opened == NULL) {
        return NULL;
    }
    const char *last = history.steps.count > 0 ? ARRAY_LAST(&history.steps).result
                                               : write_grammar(arena, history.opened);
    return string_equals(last, present) ? NULL : present;
}

void log_edit(Workspace *workspace) {
    Arena *scratch = arena_create();
    const char *edited = unlogged_grammar(scratch, workspace, standing_steps(scratch, workspace));
    if (edited != NULL) {
        log_step(workspace, (TakenStep){.result = string_copy(workspace->arena, edited)});
    }
    arena_destroy(scratch);
}

void log_rewrites(Workspace *workspace, const Rewriting *rewriting, size_t first) {
    Arena *scratch = arena_create();
    /* The text may keep the rules in another order than the last step's grammar does. */
    const char *present = present_grammar(scratch, workspace);
    for (size_t i = first; i < rewriting->steps.count; i++) {
        TakenStep step = step_of_rewrite(workspace->arena, rewriting->steps.items[i]);
        if (i + 1 == rewriting->steps.count && present != NULL) {
            step.result = string_copy(workspace->arena, present);
        }
        log_step(workspace, step);
    }
    arena_destroy(scratch);
}

GrammarHistory logged_history(Arena *arena, const Workspace *workspace) {
    GrammarHistory history = standing_steps(arena, workspace);
    const char *edited = unlogged_grammar(arena, workspace, history);
    if (edited != NULL) {
        ARRAY_PUSH(arena, &history.steps, (TakenStep){.result = edited});
    }
    return history;
}
