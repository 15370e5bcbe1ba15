/* The shift-reduce parser at a conflict: leading it there, and asking which action to take. */
#include "engine/methods/lr/conflicts/findings.h"
#include "engine/methods/lr/trace.h"
#include "engine/methods/methods.h"
#include "tui/dialogs/choice_menu.h"
#include "tui/methods/lr/lr_screen.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { ADVICE_SHARE = 50, MOST_TREES_TRIED = 16 };

/* The moves that build a tree from its leaves: each a rule to reduce by, or NULL for a shift. */
static ProductionList moves_of(Arena *arena, ParseTree tree) {
    ProductionList moves = {0};
    ProductionList open = {0}; /* by depth */
    for (size_t i = 0; i <= tree.count; i++) {
        while (open.count > (i < tree.count ? tree.items[i].depth : 0)) {
            ARRAY_PUSH(arena, &moves, ARRAY_POP(&open));
        }
        if (i < tree.count && tree.items[i].symbol != NULL) {
            ARRAY_PUSH(arena, tree.items[i].rule == NULL ? &moves : &open, tree.items[i].rule);
        }
    }
    return moves;
}

/* The action that builds on towards the tree; NONE if the parser has already left it. */
static size_t action_towards(const App *app, ParseTree tree, LrActionList actions) {
    const size_t here = app->run.player.position - 1;
    const ProductionList moves = moves_of(app->scratch, tree);
    for (size_t i = 0; i < here; i++) {
        if (i == moves.count || moves.items[i] != step_facts(app->run.parse, i).rule) {
            return NONE;
        }
    }
    for (size_t i = 0; here < moves.count && i < actions.count; i++) {
        if (actions.items[i].rule == moves.items[here]) {
            return i;
        }
    }
    return NONE;
}

/* The first action that leads to one of the trees that Earley's parser finds; or else the first of
 * all, as yacc has it. */
static size_t suggested_choice(const App *app, LrActionList actions) {
    Arena *arena = app->scratch;
    Budget budget = budget_of(app->work / ADVICE_SHARE);
    const Parse *general =
        parse_generally(arena, app->analysis, app->run.parse->input, (ParseOptions){0}, &budget);
    const uint64_t count = general->outcome == OUTCOME_ACCEPTED ? general->tree_count.exact : 0;
    size_t best = NONE;
    for (uint64_t i = 0; i < count && i < MOST_TREES_TRIED && best != 0; i++) {
        const ParseTree tree = general->method->nth_tree(arena, general, i, &budget);
        best = smaller(best, action_towards(app, tree, actions));
    }
    return best == NONE ? 0 : best;
}

void ask_for_lr_action(App *app) {
    const LrPlace place = subject_place(current_cell(app));
    Menu *menu = open_choice_menu(app);
    Arena *arena = menu->arena;
    const LrActionList actions = lr_cell(arena, shown_table(app)->table, place).actions;
    menu->title = SAY(arena, _("Which action for {0}?"), action_cell_name(arena, place));
    menu->spotlight = parse_spotlight(app, NULL, arena);
    menu->cursor = suggested_choice(app, actions);
    for (size_t i = 0; i < actions.count; i++) {
        add_rule_choice(menu, actions.items[i].rule, lr_action_text(arena, actions.items[i]),
                        plain_text(arena, lr_action_code(arena, actions.items[i])));
    }
}

/* The first action's example; or if that is the input already, the second's. NULL if precedence
 * keeps the parser from the cell with either. */
static const LrExample *example_to_play(const App *app, const LrFindings *findings) {
    const LrExample *const examples[] = {findings->witness.examples[0],
                                         findings->witness.examples[1], findings->shortest};
    const LrExample *loaded = NULL;
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        if (examples[i] == NULL || !examples[i]->reaches_cell) {
            continue;
        }
        const char *text =
            sentence_as_input(app->scratch, app->analysis->grammar, examples[i]->sentence);
        if (app->run.text == NULL || !string_equals(app->run.text, text)) {
            return examples[i];
        }
        loaded = loaded == NULL ? examples[i] : loaded;
    }
    return loaded;
}

void watch_lr_conflict(App *app, Subject conflict) {
    Arena *arena = app->scratch;
    const LrPlace place = subject_place(conflict);
    Budget budget = app_budget(app);
    const LrFindings findings = examine_lr_cell(arena, shown_table(app)->table, place, &budget);
    const LrExample *example = example_to_play(app, &findings);
    if (example == NULL) {
        const char *pattern =
            budget_is_over(&budget)
                ? _("The search for an input that leads to {0} stopped before it found one.")
                : _("No sentence of workable length brings the parser to a real choice at {0}.");
        NOTIFY(app, pattern, action_cell_name(arena, place));
        return;
    }
    close_all_modes(app);
    play_to_conflict(app, sentence_as_input(arena, app->analysis->grammar, example->sentence),
                     (ProductionList){example->choices.items, example->choices_before, 0});
    show_view(app, &TRACE_VIEW);
    if (run_awaits_choice(app)) {
        ask_for_lr_action(app);
    }
}
