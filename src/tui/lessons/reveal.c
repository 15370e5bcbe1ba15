#include "tui/lessons/reveal.h"

#include "engine/explain/passes.h"
#include "report/analysis/set_text.h"
#include "report/explain/set_reasons.h"
#include "report/methods/ll1/table_report.h"

#include "report/methods/ll1/explain/cell_text.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/pieces.h"
#include "tui/views/views.h"

typedef enum { PART_START, PART_FIRST, PART_FOLLOW, PART_TABLE, PART_VERDICT, PART_PARSE } Part;

typedef struct {
    SymbolList order[2];
    size_t rule_count;
    size_t revision; /* of the text that all this is about */
    size_t position;
    Veil veil;
    /* The table's cursor has the spotlight, to answer a question from the room. */
    bool is_pointing;
} Reveal;

typedef struct {
    Part part;
    size_t index;
} Beat;

static Beat beat_at(const Reveal *reveal, size_t position) {
    const size_t sets = reveal->order[SET_FIRST].count;
    const size_t lengths[] = {1, sets, sets, reveal->rule_count, 1, NONE};
    Beat beat = {PART_START, position};
    while (beat.index >= lengths[beat.part]) {
        beat.index -= lengths[beat.part++];
    }
    return beat;
}

static size_t parse_position(const Reveal *reveal) {
    return 2 * reveal->order[SET_FIRST].count + reveal->rule_count + 2;
}

/* How many of a part's things are shown at this beat. */
static size_t shown_count(Beat beat, Part part, size_t count) {
    return beat.part == part ? beat.index + 1 : beat.part > part ? count : 0;
}

static Subject subject_of(const App *app, const Reveal *reveal, Beat beat) {
    if (beat.part == PART_FIRST || beat.part == PART_FOLLOW) {
        const SetKind set = beat.part == PART_FIRST ? SET_FIRST : SET_FOLLOW;
        return (Subject){set == SET_FIRST ? SUBJECT_FIRST : SUBJECT_FOLLOW,
                         reveal->order[set].items[beat.index], NULL, NULL};
    }
    if (beat.part == PART_TABLE) {
        return rule_subject(app->analysis->grammar->productions.items[beat.index]);
    }
    Cell conflict = {0};
    const bool shows_conflict =
        beat.part == PART_VERDICT && next_conflict(ll1_table(app), &conflict);
    return shows_conflict ? cell_subject(conflict) : (Subject){0};
}

static void go_to(App *app, Reveal *reveal, size_t position) {
    reveal->position = smaller(position, parse_position(reveal));
    reveal->is_pointing = false;
    if (position == 0) {
        reveal->veil = veil_create(reveal->veil.uncovered.arena, app->analysis->grammar);
    }
    const Beat beat = beat_at(reveal, reveal->position);
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        const SymbolList order = reveal->order[set];
        const size_t count =
            shown_count(beat, set == SET_FIRST ? PART_FIRST : PART_FOLLOW, order.count);
        bitset_clear(reveal->veil.sets[set]);
        for (size_t i = 0; i < count; i++) {
            bitset_add(reveal->veil.sets[set], order.items[i]->index);
        }
    }
    reveal->veil.entered_rules = shown_count(beat, PART_TABLE, reveal->rule_count);
    app->veil = beat.part < PART_VERDICT ? &reveal->veil : NULL;
    show_first_views(app);
    static const View *const VIEW_OF_PART[] = {&RULES_VIEW, &SETS_VIEW, &SETS_VIEW, &TABLE_VIEW,
                                               &TABLE_VIEW};
    if (beat.part == PART_PARSE) {
        app->focus = PANE_TRACE;
    } else {
        show_subject(app, VIEW_OF_PART[beat.part], subject_of(app, reveal, beat));
    }
}

static bool stands_aside(const void *state) {
    const Reveal *reveal = state;
    return reveal->position == parse_position(reveal);
}

static Spotlight table_spotlight(App *app, Arena *arena) {
    return TABLE_VIEW.spotlight(app, view_state(app, &TABLE_VIEW), arena);
}

static void uncover_selected_cell(App *app, void *state) {
    Reveal *reveal = state;
    if (app->focus == PANE_TABLE) {
        const Subject subject = table_spotlight(app, app->scratch).subject;
        veil_uncover_cell(&reveal->veil, (Cell){subject.nonterminal, subject.terminal});
        reveal->is_pointing = true;
    } else {
        player_seek(&app->run.player, 0);
        go_to(app, reveal, reveal->position);
    }
}

/* During the parse, stepping back from its start returns to the lesson. */
static bool act_during_parse(App *app, Reveal *reveal, Action action) {
    if (app->workspace->buffer.revision != reveal->revision) {
        close_mode(app);
        return false;
    }
    const bool returns = (action == ACTION_BACKWARD || action == ACTION_PAGE_UP) &&
                         app->focus == PANE_TRACE && focused_view(app)->player == NULL &&
                         app->run.player.position == 0;
    if (returns) {
        go_to(app, reveal, reveal->position - 1);
    }
    return returns;
}

static bool act(App *app, void *state, Action action) {
    Reveal *reveal = state;
    if (stands_aside(reveal)) {
        return act_during_parse(app, reveal, action);
    }
    if (action == ACTION_FORWARD || action == ACTION_PAGE_DOWN || action == ACTION_PLAY) {
        go_to(app, reveal, reveal->position + 1);
    } else if (action == ACTION_BACKWARD || action == ACTION_PAGE_UP) {
        go_to(app, reveal, minus(reveal->position, 1));
    } else if (action == ACTION_HOME || action == ACTION_END) {
        go_to(app, reveal, action == ACTION_HOME ? 0 : parse_position(reveal) - 1);
    } else if (action == ACTION_BACK || action == ACTION_REVEAL) {
        close_mode(app);
    } else if (action == ACTION_ZOOM) {
        app->is_zoomed = !app->is_zoomed;
    } else if (action == ACTION_ENTER && reveal->is_pointing) {
        uncover_selected_cell(app, reveal);
    } else if (TABLE_VIEW.act(app, view_state(app, &TABLE_VIEW), action)) {
        app->focus = PANE_TABLE;
        reveal->is_pointing = true;
    } else {
        return false;
    }
    return true;
}

static Spotlight pointed_cell(App *app, Arena *arena) {
    Spotlight on = table_spotlight(app, arena);
    const Cell cell = {on.subject.nonterminal, on.subject.terminal};
    if (veil_hides_cell(app->veil, cell)) {
        on = spotlight_on(
            arena, on.subject,
            SAY(arena, _("What goes in {0}? Press Enter to uncover it."), cell_name(arena, cell)));
        on.is_secret = true;
    }
    return on;
}

static Text verdict_sentence(Arena *arena, const Ll1Table *table) {
    const size_t count = table->conflict_count;
    if (is_ll1(table)) {
        return plain_text(arena, _("The table is complete, and no cell holds two rules: the "
                                   "grammar is LL(1)."));
    }
    if (count == 0) {
        return plain_text(arena, _("No cell holds two rules, but the grammar is left-recursive, so "
                                   "it is not LL(1)."));
    }
    return SAY(arena,
               PLURAL("The table is complete, and {0} cell holds more than one rule: the grammar "
                      "is not LL(1).",
                      "The table is complete, and {0} cells hold more than one rule: the grammar "
                      "is not LL(1).",
                      count),
               count);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Reveal *reveal = state;
    if (reveal->is_pointing) {
        return pointed_cell(app, arena);
    }
    const Beat beat = beat_at(reveal, reveal->position);
    const Subject subject = subject_of(app, reveal, beat);
    switch (beat.part) {
    case PART_START:
        return spotlight_on(arena, subject,
                            plain_text(arena, _("The sets and the table are hidden. Each press "
                                                "uncovers one step: FIRST, then FOLLOW, then the "
                                                "table, and then the parse.")));
    case PART_FIRST:
    case PART_FOLLOW:
        return spotlight_on(arena, subject,
                            whole_set_reason(arena, app->analysis,
                                             beat.part == PART_FIRST ? SET_FIRST : SET_FOLLOW,
                                             subject.nonterminal));
    case PART_TABLE:
        return spotlight_on(arena, subject, filling_text(arena, app->analysis, subject.rule));
    default:
        return spotlight_on(arena, subject, verdict_sentence(arena, ll1_table(app)));
    }
}

static const ModeType REVEAL = {
    .state_size = sizeof(Reveal),
    .clicked = uncover_selected_cell,
    .hints = (const Hint[]){{N_("next"), ACTION_PAGE_DOWN, 0},
                            {N_("back"), ACTION_PAGE_UP, 0},
                            {N_("point at a cell"), ACTION_LEFT, ACTION_RIGHT},
                            {N_("show all"), ACTION_BACK, 0},
                            {N_("theme"), ACTION_THEME, 0},
                            {0}},
    .stands_aside = stands_aside,
    .act = act,
    .spotlight = spotlight,
    .owns_veil = true,
};

void open_reveal(App *app) {
    close_all_modes(app);
    Reveal *reveal = open_mode(app, &REVEAL);
    Arena *arena = mode_arena(app);
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        reveal->order[set] = teaching_order(arena, app->analysis, set);
    }
    reveal->rule_count = app->analysis->grammar->productions.count;
    reveal->revision = app->workspace->buffer.revision;
    reveal->veil = veil_create(arena, app->analysis->grammar);
    rewind_table_parser(app);
    go_to(app, reveal, 0);
}
