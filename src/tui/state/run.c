#include "tui/state/run.h"

#include <string.h>

#include "engine/methods/methods.h"
#include "engine/sentences/sentences.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

/* While text is being typed, a parse gets this small a part of the work, so that keys stay quick.
 */
enum { TYPING_SHARE = 100 };

static const Input *scan(App *app, Arena *arena, const Parser *parser) {
    const Grammar *grammar = parser->analysis->grammar;
    const char *text = app->run.text;
    if (text != NULL) {
        return scan_input(arena, grammar, source_create(arena, text, strlen(text)));
    }
    /* All methods get the same sample, though some see a grammar with more rules. */
    SymbolList sample = {0};
    SymbolList own = {0};
    const bool has_sample = sample_sentence(arena, app->workspace->good->analysis, &sample);
    for (size_t i = 0; has_sample && i < sample.count; i++) {
        ARRAY_PUSH(arena, &own, grammar->terminals.items[sample.items[i]->index]);
    }
    return input_of_sentence(arena, grammar, own);
}

static void show_parse(App *app, Arena *arena, const Parse *parse) {
    Run *run = &app->run;
    app_retire(app, run->arena);
    run->arena = arena;
    run->parse = parse;
    run->player.count = parse->recorded_count;
    player_seek(&run->player, run->player.position);
    forget_views(app, PANE_TRACE);
}

static void parse_again(App *app) {
    Run *run = &app->run;
    Arena *arena = arena_create();
    const ProductionList choices = run->options.choices;
    run->options.choices = (ProductionList){0};
    for (size_t i = 0; i < choices.count; i++) {
        ARRAY_PUSH(arena, &run->options.choices, choices.items[i]);
    }
    Budget budget = app_budget(app);
    budget.limit /= is_typing(app) ? TYPING_SHARE : 1;
    const Parser *parser = app_parser(app, app->method->report->method);
    const Parse *parse =
        parse_input(arena, parser, scan(app, arena, parser), run->options, &budget);
    if (budget.cancelled) {
        notify_plainly(app, _("The search was cancelled."));
    }
    show_parse(app, arena, parse);
}

const Parse *parse_for_several_trees(App *app, const MethodScreen *general) {
    Arena *arena = arena_create();
    Budget budget = app_budget(app);
    const ParseOptions options = {.recover = app->run.options.recover};
    const Parser *parser = app_parser(app, general->report->method);
    const Parse *parse = parse_input(arena, parser, scan(app, arena, parser), options, &budget);
    if (parse->tree_count.exact <= 1) {
        app_retire(app, arena);
        return parse;
    }
    set_method(app, general);
    app->run.options = options;
    player_seek(&app->run.player, 0);
    show_parse(app, arena, parse);
    return parse;
}

void parse_afresh(App *app) {
    app->run.options.choices = (ProductionList){0};
    app->run.options.ask_always = app->method->asks_at_every_conflict;
    if (app->analysis != NULL) {
        parse_again(app);
    }
}

void switch_method(App *app, const MethodScreen *method) {
    app->usual_method = method->report->method;
    Arena *cancelled = workspace_drop_cancelled(app->workspace, app->usual_method);
    if (cancelled != NULL) {
        app_retire(app, cancelled);
        forget_views(app, PANE_GRAMMAR);
    }
    set_method(app, method);
    player_seek(&app->run.player, 0);
    app->focus = PANE_TRACE;
    parse_afresh(app);
    app->views[PANE_TRACE] = shown_view(app, PANE_TRACE);
}

static void replace_text(App *app, const char *text) {
    Run *run = &app->run;
    app_retire(app, run->input_arena);
    run->input_arena = arena_create();
    run->text = text == NULL ? NULL : string_copy(run->input_arena, text);
    run->was_typed = false;
    run->options.tree_index = 0;
    player_seek(&run->player, 0);
}

void set_input(App *app, const char *text) {
    replace_text(app, text);
    parse_afresh(app);
}

void rewind_table_parser(App *app) {
    set_method(app, app->method->table->owner);
    app->run.options.recover = false;
    player_seek(&app->run.player, 0);
    parse_afresh(app);
}

StepFacts current_step(const App *app) {
    const size_t position = app->run.player.position;
    return position == 0 ? (StepFacts){0} : step_facts(app->run.parse, position - 1);
}

Subject current_cell(const App *app) {
    const size_t position = app->run.player.position;
    return position > 0 && runs_on_table(app) ? app->method->step_cell(app->run.parse, position - 1)
                                              : (Subject){0};
}

size_t resting_step(const App *app) {
    return smaller(app->run.player.position, app->run.player.count - 1);
}

StackSide stack_side(const App *app) {
    return (StackSide)app->settings.of[SETTING_STACK_TOP];
}

static void take_back_choices(App *app) {
    Run *run = &app->run;
    size_t made = 0;
    for (size_t i = 0; i < run->player.position && made < run->options.choices.count; i++) {
        made += step_facts(run->parse, i).basis == BASIS_CHOICE ? 1 : 0;
    }
    if (made < run->options.choices.count) {
        const bool is_playing = run->player.is_playing;
        run->options.choices.count = made;
        parse_again(app);
        run->player.is_playing = is_playing && run->player.position < run->player.count;
    }
}

void run_moved(App *app, PlayerMove move) {
    if (move == PLAYER_STAYED) {
        return;
    }
    take_back_choices(app);
    if (move == PLAYER_STEPPED && !run_awaits_choice(app)) {
        app->run.player.phase_count =
            app->method->phase_count(app->run.parse, app->run.player.position - 1);
    }
}

bool run_awaits_choice(const App *app) {
    return current_step(app).effect == EFFECT_NEEDS_CHOICE;
}

void choose_rule(App *app, const Production *rule) {
    ARRAY_PUSH(app->run.arena, &app->run.options.choices, rule);
    parse_again(app);
    run_moved(app, PLAYER_STEPPED);
}

void play_to_conflict(App *app, const char *text, ProductionList choices) {
    Run *run = &app->run;
    replace_text(app, text);
    set_method(app, app->method->table->owner);
    run->options.ask_always = true;
    run->options.choices = choices;
    parse_again(app);
    player_seek(&run->player, run->player.count);
}
