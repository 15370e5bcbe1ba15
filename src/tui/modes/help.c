#include "tui/modes/modes.h"

#include "tui/dialogs/viewer.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

static const struct {
    const char *sample;
    Role role;
    Mark mark;
    const char *meaning;
} LEGEND[] = {
    {"Expr", ROLE_NONTERMINAL, MARK_NONE, N_("a nonterminal")},
    {"id", ROLE_TERMINAL, MARK_NONE, N_("a terminal")},
    {"ε $", ROLE_SPECIAL, MARK_NONE, N_("the empty string, and the end of the input")},
    {"T E'", ROLE_FROM_FIRST, MARK_NONE, N_("a cell filled from FIRST of its rule")},
    {"ε", ROLE_FROM_FOLLOW, MARK_NONE,
     N_("a cell filled from FOLLOW, because its rule can vanish")},
    {"! 4 | 5", ROLE_CONFLICT, MARK_NONE, N_("a conflict: two rules or more in one cell")},
    {"·", ROLE_FAINT, MARK_NONE, N_("an empty cell: a syntax error")},
    {"F → id", ROLE_PLAIN, MARK_CURRENT, N_("the selection, or what this step is about")},
    {"F → id", ROLE_PLAIN, MARK_LINKED, N_("what that rests on, or leads to")},
    {"id +", ROLE_FAINT, MARK_NONE, N_("input that has been matched")},
    {"▲ ▼ ◀ ▶", ROLE_STRONG, MARK_NONE, N_("there is more that way; with !, there are conflicts")},
};

static Table *add_two_columns(Document *document, const char *left, const char *right) {
    Table *table = add_table(document, 0);
    table_row(table);
    table_cell(table, plain_text(document->arena, left));
    table_cell(table, plain_text(document->arena, right));
    return table;
}

static void add_legend(Document *document) {
    Arena *arena = document->arena;
    Table *table = add_two_columns(document, _("Sign"), _("Meaning"));
    for (size_t i = 0; i < COUNT_OF(LEGEND); i++) {
        table_row(table);
        table_cell(table, text_with_mark(arena, text_of(arena, LEGEND[i].role, LEGEND[i].sample),
                                         LEGEND[i].mark));
        table_cell(table, plain_text(arena, _(LEGEND[i].meaning)));
    }
}

static Text keys_text(Arena *arena, const Binding *binding) {
    enum { MOST_KEYS = 2 };
    const StringList keys = binding_keys(arena, binding);
    TextList labels = {0};
    for (size_t i = 0; i < keys.count; i++) {
        if (keys.count <= MOST_KEYS || i == 0 || i + 1 == keys.count) {
            ARRAY_PUSH(arena, &labels, text_of(arena, ROLE_STRONG, key_label(keys.items[i])));
        }
    }
    return text_join(arena, labels, keys.count <= MOST_KEYS ? " " : "–");
}

static void add_keys(Document *document) {
    Arena *arena = document->arena;
    Table *table = add_two_columns(document, _("Key"), _("Action"));
    for (size_t i = 0; i < BINDING_COUNT; i++) {
        const KeyGroup group = BINDINGS[i].group;
        if (i > 0 && group != BINDINGS[i - 1].group) {
            table_row(table);
        }
        if (i == 0 || group != BINDINGS[i - 1].group) {
            table_row(table);
            table_cell(table, (Text){0});
            table_cell(table, text_of(arena, ROLE_NONTERMINAL, _(KEY_GROUP_TITLES[group])));
        }
        table_row(table);
        table_cell(table, keys_text(arena, &BINDINGS[i]));
        table_cell(table, plain_text(arena, _(BINDINGS[i].help)));
    }
}

static void add_views(const App *app, Document *document) {
    Arena *arena = document->arena;
    add_heading(document, 3, plain_text(arena, _("The views of each pane")));
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        TextList names = {0};
        for (size_t i = 0; i < app->offered_views.count; i++) {
            if (app->offered_views.items[i]->pane == pane) {
                ARRAY_PUSH(arena, &names, plain_text(arena, _(app->offered_views.items[i]->name)));
            }
        }
        add_item(document, 0,
                 SAY(arena, "{0}: {1}", (size_t)pane + 1, text_join(arena, names, ", ")));
    }
}

static const Hint HINTS[] = {{N_("more"), ACTION_PAGE_DOWN, 0}, {0}};

void open_help(App *app) {
    if (top_viewer(app) != NULL && top_viewer(app)->is_help) {
        close_mode(app);
        return;
    }
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    viewer->hints = HINTS;
    viewer->is_help = true;
    viewer->note =
        plain_text(document->arena, _("The mouse works too: click a cell, a step, a "
                                      "view's name or a hint, and scroll with the wheel."));
    add_heading(document, 2, plain_text(document->arena, _("Help")));
    add_legend(document);
    add_keys(document);
    add_views(app, document);
}
