/* The table parser at a conflict: leading it there, and asking which rule to take. */
#include "engine/base/string_builder.h"
#include "engine/methods/ll1/conflicts/witness.h"
#include "engine/methods/methods.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "tui/dialogs/choice_menu.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { ADVICE_SHARE = 50 };

/* The rule that Earley's parser takes here, if it has come the same way to an accepted input. */
static const Production *winning_rule(const App *app) {
    const Parse *own = app->run.parse;
    const size_t here = app->run.player.position - 1;
    Budget budget = budget_of(app->work / ADVICE_SHARE);
    const Parse *general =
        parse_generally(app->scratch, app->analysis, own->input, (ParseOptions){0}, &budget);
    if (general->outcome != OUTCOME_ACCEPTED || general->recorded_count <= here) {
        return NULL;
    }
    for (size_t i = 0; i < here; i++) {
        if (step_facts(general, i).rule != step_facts(own, i).rule) {
            return NULL;
        }
    }
    return step_facts(general, here).rule;
}

/* Always taking the rule under the cursor leads to acceptance where it can, and never loops. */
static size_t suggested_choice(const App *app, ProductionList rules, Cell cell) {
    const Production *winner = winning_rule(app);
    for (size_t i = 0; i < rules.count; i++) {
        if (winner != NULL ? rules.items[i] == winner
                           : !choice_loops(app->analysis, rules.items[i], cell.terminal)) {
            return i;
        }
    }
    return 0;
}

void ask_for_rule(App *app) {
    const Cell cell = subject_cell(current_cell(app));
    Menu *menu = open_choice_menu(app);
    Arena *arena = menu->arena;
    const ProductionList rules = cell_rules(arena, app->analysis, cell);
    menu->title = SAY(arena, _("Which rule for {0}?"), cell_name(arena, cell));
    menu->spotlight = parse_spotlight(app, NULL, arena);
    menu->cursor = suggested_choice(app, rules, cell);
    for (size_t i = 0; i < rules.count; i++) {
        const Production *rule = rules.items[i];
        const bool loops = choice_loops(app->analysis, rule, cell.terminal);
        add_rule_choice(menu, rule, rule_text(arena, rule),
                        SAY(arena, loops ? _("rule {0}, left-recursive") : _("rule {0}"),
                            production_number(rule)));
    }
}

/* The rules that the witness takes at conflicts on the way to its own. */
static ProductionList earlier_choices(App *app, const Ll1Witness *witness, size_t side) {
    const Grammar *grammar = app->analysis->grammar;
    const SymbolList sentence = witness->sentences[side];
    ProductionList choices = {0};
    SymbolList stack = {0};
    size_t matched = 0;
    for (size_t i = 0; i < witness->choice; i++) {
        const Production *rule = witness->derivations[side].items[i];
        while (stack.count > 0 && ARRAY_POP(&stack)->is_terminal) {
            matched++;
        }
        const Symbol *next = matched < sentence.count ? sentence.items[matched] : grammar->end;
        if (is_conflict(app->analysis, (Cell){rule->lhs, next})) {
            ARRAY_PUSH(app->scratch, &choices, rule);
        }
        for (size_t position = rule->rhs.count; position-- > 0;) {
            ARRAY_PUSH(app->scratch, &stack, rule->rhs.items[position]);
        }
    }
    return choices;
}

void watch_ll1_conflict(App *app, Subject conflict) {
    const Cell cell = subject_cell(conflict);
    Arena *arena = app->scratch;
    Budget budget = app_budget(app);
    const Ll1Witness *witness =
        find_ll1_witness(arena, find_shortest_contexts(arena, app->analysis), cell, &budget);
    if (witness == NULL) {
        const char *pattern =
            budget_is_over(&budget)
                ? _("The search for an input that leads to {0} stopped before it found one.")
                : _("No sentence of workable length brings the parser to a real choice at {0}.");
        NOTIFY(app, pattern, cell_name(arena, cell));
        return;
    }
    const char *first = sentence_as_input(arena, app->analysis->grammar, witness->sentences[0]);
    const size_t side = app->run.options.ask_always && string_equals(app->run.text, first) ? 1 : 0;
    close_all_modes(app);
    play_to_conflict(app,
                     sentence_as_input(arena, app->analysis->grammar, witness->sentences[side]),
                     earlier_choices(app, witness, side));
    show_view(app, &TRACE_VIEW);
    if (run_awaits_choice(app)) {
        ask_for_rule(app);
    }
}
