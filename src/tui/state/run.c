#include "tui/state/run.h"

#include <string.h>

#include "engine/sentences/sentences.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"

enum { MOST_ANIMATED_PUSHES = 8 };
/* While text is being typed, a parse gets this small a part of the work, so that keys stay quick.
 */
enum { TYPING_SHARE = 100 };

static const Input *scan(App *app, Arena *arena) {
    const Grammar *grammar = app->analysis->grammar;
    const char *text = app->run.text;
    if (text != NULL) {
        return scan_input(arena, grammar, source_create(arena, text, strlen(text)));
    }
    SymbolList sample = {0};
    const bool has_sample = sample_sentence(arena, app->analysis, &sample);
    return input_of_sentence(arena, grammar, has_sample ? sample : (SymbolList){0});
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
    run->trace = parse(arena, app->analysis, scan(app, arena), run->options, &budget);
    if (budget.cancelled) {
        notify(app, plain_text(app->scratch, _("The search was cancelled.")));
    }
    app_retire(app, run->arena);
    run->arena = arena;
    run->player.count = run->trace->steps.count;
    player_seek(&run->player, run->player.position);
    forget_views(app, PANE_TRACE);
}

void parse_afresh(App *app) {
    app->run.options.choices = (ProductionList){0};
    app->run.options.ask_always = false;
    if (app->analysis != NULL) {
        parse_again(app);
    }
}

static void replace_text(App *app, const char *text) {
    Run *run = &app->run;
    app_retire(app, run->input_arena);
    run->input_arena = arena_create();
    run->text = text == NULL ? NULL : string_copy(run->input_arena, text);
    run->options.tree_index = 0;
    player_seek(&run->player, 0);
}

void set_input(App *app, const char *text) {
    replace_text(app, text);
    parse_afresh(app);
}

void rewind_table_parser(App *app) {
    app->run.options.parser = PARSER_TABLE;
    app->run.options.recover = false;
    player_seek(&app->run.player, 0);
    parse_afresh(app);
}

bool gives_up(const Step *step) {
    return step->kind == STEP_CONFLICT || step->kind == STEP_LOOP || step->kind == STEP_LIMIT;
}

const Step *current_step(const App *app) {
    const size_t position = app->run.player.position;
    return position == 0 ? NULL : &app->run.trace->steps.items[position - 1];
}

size_t resting_step(const App *app) {
    return smaller(app->run.player.position, app->run.player.count - 1);
}

StackSide stack_side(const App *app) {
    return (StackSide)app->settings.of[SETTING_STACK_TOP];
}

static size_t phase_count(const Step *step) {
    if (step->kind == STEP_PREDICT) {
        return PHASE_POP + smaller(step->rule->rhs.count, MOST_ANIMATED_PUSHES);
    }
    return PHASE_CELL;
}

static void take_back_choices(App *app) {
    Run *run = &app->run;
    size_t made = 0;
    for (size_t i = 0; i < run->player.position && made < run->options.choices.count; i++) {
        made += run->trace->steps.items[i].basis == BASIS_CHOICE ? 1 : 0;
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
        app->run.player.phase_count = phase_count(current_step(app));
    }
}

bool run_awaits_choice(const App *app) {
    const Step *step = current_step(app);
    return step != NULL && step->kind == STEP_CONFLICT;
}

void choose_rule(App *app, const Production *rule) {
    ARRAY_PUSH(app->run.arena, &app->run.options.choices, rule);
    parse_again(app);
    run_moved(app, PLAYER_STEPPED);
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

void load_witness(App *app, const Ll1Witness *witness, size_t sentence) {
    Run *run = &app->run;
    const Grammar *grammar = app->analysis->grammar;
    replace_text(app, sentence_as_input(app->scratch, grammar, witness->sentences[sentence]));
    run->options.parser = PARSER_TABLE;
    run->options.ask_always = true;
    run->options.choices = earlier_choices(app, witness, sentence);
    parse_again(app);
    player_seek(&run->player, run->player.count);
}
