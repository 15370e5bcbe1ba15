#include "tui/modes/modes.h"

#include <stdlib.h>
#include <string.h>

#include "tui/dialogs/filter_list.h"
#include "tui/dialogs/popup.h"
#include "tui/edit/typing.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { MOST_LISTED = 12 };

typedef enum { MATCH_EXACT, MATCH_WHOLE, MATCH_BEGINNING, MATCH_INSIDE, MATCH_NONE } Match;

typedef struct {
    Buffer buffer;
    SymbolList matches; /* best first */
    size_t current;
    size_t state; /* that the text numbers, or NONE */
    PaneId pane;  /* that had the focus */
} Find;

static Match match_of(Arena *arena, const Symbol *symbol, const char *typed, const char *wanted) {
    const char *name = search_form(arena, symbol->name);
    const char *place = strstr(name, wanted);
    if (place == NULL) {
        return MATCH_NONE;
    }
    if (string_equals(name, wanted)) {
        return string_equals(symbol->name, typed) ? MATCH_EXACT : MATCH_WHOLE;
    }
    return place == name ? MATCH_BEGINNING : MATCH_INSIDE;
}

static const Production *first_use(const Grammar *grammar, const Symbol *terminal) {
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        for (size_t position = 0; position < rule->rhs.count; position++) {
            if (rule->rhs.items[position] == terminal) {
                return rule;
            }
        }
    }
    return NULL;
}

/* Of pane 2. */
static const View *finding_view(const App *app) {
    return shown_view(app, PANE_SETS) == &SETS_VIEW ? &SETS_VIEW : first_view(app, PANE_SETS);
}

static void select_symbol(App *app, PaneId pane, const Symbol *symbol) {
    const TableScreen *table = app->method->table;
    if (!symbol->is_terminal && symbol->rules.count > 0) {
        const View *view = pane == PANE_GRAMMAR ? &RULES_VIEW
                           : pane == PANE_SETS  ? finding_view(app)
                                                : table->table_view;
        show_subject(app, view, rule_subject(symbol->rules.items[0]));
        return;
    }
    const Production *use = pane == PANE_GRAMMAR ? first_use(app->analysis->grammar, symbol) : NULL;
    if (use != NULL) {
        show_subject(app, &RULES_VIEW, rule_subject(use));
    } else if (symbol->is_terminal && table->find_terminal != NULL) {
        show_subject(app, table->table_view, table->find_terminal(shown_table(app), symbol));
    }
}

static void select_match(App *app, Find *find, size_t index) {
    if (find->matches.count > 0) {
        find->current = index % find->matches.count;
        select_symbol(app, find->pane, find->matches.items[find->current]);
    }
}

static size_t numbered_state(const App *app, const char *typed) {
    const TableScreen *table = app->method->table;
    char *end = NULL;
    const size_t number = strtoul(typed, &end, 10);
    const bool is_number = typed[0] >= '0' && typed[0] <= '9' && *end == '\0';
    return is_number && table->has_states && shown_table(app)->fit != FIT_UNDECIDED &&
                   number < table->height(app) - 1
               ? number
               : NONE;
}

static void search(App *app, Find *find) {
    Arena *arena = app->scratch;
    const char *typed = buffer_text(&find->buffer);
    const char *wanted = search_form(arena, typed);
    SymbolList all = {0};
    symbols_append(arena, &all, app->analysis->grammar->nonterminals);
    symbols_append(arena, &all, app->analysis->grammar->terminals);
    SymbolList ranked[MATCH_NONE + 1] = {{0}};
    for (size_t i = 0; i < all.count && typed[0] != '\0'; i++) {
        const Match match = match_of(arena, all.items[i], typed, wanted);
        ARRAY_PUSH(arena, &ranked[match], all.items[i]);
    }
    find->matches.count = 0;
    for (Match match = MATCH_EXACT; match < MATCH_NONE; match++) {
        symbols_append(mode_arena(app), &find->matches, ranked[match]);
    }
    /* A symbol that is spelt as the number comes before the state. */
    find->state = ranked[MATCH_EXACT].count > 0 ? NONE : numbered_state(app, typed);
    if (find->state != NONE) {
        find->matches.count = 0;
        show_subject(app, first_view(app, find->pane == PANE_TABLE ? PANE_TABLE : PANE_SETS),
                     (Subject){.kind = SUBJECT_STATE, .state = find->state});
    }
    select_match(app, find, 0);
}

static bool act(App *app, void *state, Action action) {
    Find *find = state;
    if (action == ACTION_ENTER || action == ACTION_BACK) {
        app->focus = action == ACTION_BACK ? find->pane : app->focus;
        close_mode(app);
    } else if (action == ACTION_DOWN || action == ACTION_NEXT_PANE) {
        select_match(app, find, find->current + 1);
    } else if (action == ACTION_UP || action == ACTION_PREVIOUS_PANE) {
        select_match(app, find, find->current + find->matches.count - 1);
    } else if (typing_act(&find->buffer, action)) {
        search(app, find);
    } else {
        return false;
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    Find *find = state;
    insert_in_line(&find->buffer, text);
    search(app, find);
}

static Text matches_text(Arena *arena, const App *app, const Find *find) {
    if (find->state != NONE) {
        return SAY(arena, _("State {0}"), find->state);
    }
    if (find->buffer.text.length == 0 && app->method->table->has_states) {
        return plain_text(arena, _("Type part of a symbol's name, or a state's number."));
    }
    if (find->matches.count == 0) {
        const bool is_empty = find->buffer.text.length == 0;
        return is_empty ? plain_text(arena, _("Type part of a symbol's name."))
                        : text_of(arena, ROLE_WARNING, _("No symbol has such a name."));
    }
    TextList names = symbol_texts(arena, symbols_from(find->matches, find->current), MOST_LISTED);
    names.items[0] = text_with_mark(arena, names.items[0], MARK_CURRENT);
    return text_join(arena, names, "  ");
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Find *find = state;
    const Subject subject = find->matches.count > 0 || find->state != NONE
                                ? pane_spotlight(app, arena).subject
                                : (Subject){0};
    Spotlight on = spotlight_on(arena, subject, matches_text(arena, app, find));
    on.field = &find->buffer;
    on.field_label = plain_text(arena, _("Find:"));
    return on;
}

static void draw(const Scene *scene, void *state) {
    (void)state;
    close_on_click_outside(scene, scene->arrangement.note);
}

static const ModeType FIND = {
    .state_size = sizeof(Find),
    .is_typing = true,
    .hints = (const Hint[]){{N_("done"), ACTION_ENTER, 0},
                            {N_("other matches"), ACTION_UP, ACTION_DOWN},
                            {N_("cancel"), ACTION_BACK, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .draw = draw,
};

void open_find(App *app) {
    Find *find = open_mode(app, &FIND);
    find->buffer = buffer_create(mode_arena(app), "");
    /* A chart has no place for a symbol, and the grammar has. */
    find->pane =
        app->method->table->has_chart && app->focus > PANE_SETS ? PANE_GRAMMAR : app->focus;
    find->state = NONE;
}
