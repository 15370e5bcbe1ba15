#include "tui/lessons/draft.h"

#include "tui/dialogs/popup.h"

GrammarDraft start_draft(Buffer *buffer) {
    return (GrammarDraft){buffer, .checked_revision = buffer->revision};
}

bool draft_act(const App *app, GrammarDraft *draft, Action action) {
    if (action == ACTION_ENTER) {
        buffer_insert(draft->buffer, "\n");
        return true;
    }
    return text_area_act(&draft->area, draft->buffer, app_spelling(app), action);
}

static bool has_changed(const GrammarDraft *draft) {
    return draft->checked_revision != draft->buffer->revision;
}

bool hand_in_draft(GrammarDraft *draft) {
    const bool is_new = has_changed(draft);
    draft->checked_revision = draft->buffer->revision;
    return is_new;
}

const Hint *draft_hints(const GrammarDraft *draft) {
#define EDITING_HINTS                                                                              \
    {N_("tell me"), ACTION_NEXT_PANE, 0}, {"ε", ACTION_TYPE_EPSILON, 0},                           \
        {N_("undo"), ACTION_UNDO, 0}, {                                                            \
        0                                                                                          \
    }
    static const Hint CHANGED[] = {{N_("check"), ACTION_BACK, 0}, EDITING_HINTS};
    static const Hint UNCHANGED[] = {{N_("stop"), ACTION_BACK, 0}, EDITING_HINTS};
    return has_changed(draft) ? CHANGED : UNCHANGED;
}

/* It goes below the original if it can grow there by half. */
void draw_draft(const Scene *scene, GrammarDraft *draft, Text title, ClickHandler *on_click) {
    const Buffer *buffer = draft->buffer;
    const Grammar *grammar = scene->analysis->grammar;
    const Area lower = scene->arrangement.lower;
    const bool fits_below = 2 * box_interior(lower).height >= 3 * grammar->nonterminals.count;
    const Area box = fits_below ? lower : scene->arrangement.body;
    const SourceView view = {
        .source = source_create(scene->arena, buffer_text(buffer), buffer->text.length),
        .grammar = grammar,
        .spelling = app_spelling(scene->app)};
    draw_panel(box);
    draw_overflow(box,
                  draw_text_area(box_interior(box), &draft->area, buffer, view, NULL, on_click));
    draw_popup_title(scene, box, title);
}
