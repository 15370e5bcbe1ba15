#include "tui/views/playback.h"

#include "engine/methods/earley/earley.h"
#include "report/parse/outcome.h"
#include "report/parse/reason.h"
#include "tui/state/run.h"
#include "tui/views/pieces.h"

enum { NARROWEST_FULL_STATUS = 60 };

const Hint PARSE_HINTS[] = {{N_("play"), ACTION_PLAY, 0},
                            {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                            {N_("input"), ACTION_INPUT, 0},
                            {0}};

bool parse_is_accepted(const App *app) {
    const Trace *trace = app->run.trace;
    return ARRAY_LAST(&trace->steps).kind == STEP_ACCEPT;
}

size_t cursor_token(const App *app) {
    const Run *run = &app->run;
    const Step *step = player_is_animating(&run->player)
                           ? current_step(app)
                           : &run->trace->steps.items[resting_step(app)];
    return smaller(step->position, run->trace->input->tokens.count - 1);
}

static Text tape_token(const Scene *scene, size_t index, size_t cursor) {
    const Input *input = scene->app->run.trace->input;
    const Step *step = current_step(scene->app);
    const Text text = token_with_lexeme(scene->arena, input, input->tokens.items[index]);
    if (index < cursor) {
        return text_with_role(scene->arena, text, ROLE_FAINT);
    }
    if (index > cursor) {
        return text;
    }
    const bool has_failed =
        step != NULL && (step->kind == STEP_ERROR || step->kind == STEP_MISMATCH);
    return has_failed
               ? text_with_role(scene->arena, SAY(scene->arena, "✗ {0}", text), ROLE_CONFLICT)
               : text_with_mark(scene->arena, text, MARK_CURRENT);
}

/* All of the input if it fits; otherwise the cursor keeps to the first half of the line. */
static size_t first_token_shown(const Scene *scene, Area row, size_t cursor) {
    const size_t count = scene->app->run.trace->input->tokens.count;
    size_t ahead = 0;
    for (size_t i = cursor; i < count && ahead < row.width * 2 / 3; i++) {
        ahead += shown_width(row, tape_token(scene, i, cursor)) + 1;
    }
    size_t room = minus(row.width, ahead + sizeof "... ");
    size_t first = cursor;
    for (; first > 0; first--) {
        const size_t width = shown_width(row, tape_token(scene, first - 1, cursor)) + 1;
        if (width > room) {
            break;
        }
        room -= width;
    }
    return first;
}

Area draw_tape(const Scene *scene, Area area) {
    const Area row = area_right_of(area_row(area, 0), 1);
    const size_t count = scene->app->run.trace->input->tokens.count;
    const size_t cursor = cursor_token(scene->app);
    const size_t first = first_token_shown(scene, row, cursor);
    TextList tokens = {0};
    if (first > 0) {
        ARRAY_PUSH(scene->arena, &tokens, text_of(scene->arena, ROLE_FAINT, "…"));
    }
    for (size_t i = first; i < count && i <= first + row.width / 2 + 1; i++) {
        ARRAY_PUSH(scene->arena, &tokens, tape_token(scene, i, cursor));
    }
    draw_text(row, text_join(scene->arena, tokens, " "), LIGHT_NONE);
    return area_below(area, 1);
}

Text parse_status(const Scene *scene, const void *state) {
    (void)state;
    Arena *arena = scene->arena;
    const Run *run = &scene->app->run;
    TextList parts = {0};
    if (scene->app->veil != NULL) {
        return (Text){0};
    }
    const bool is_cramped = scene->arrangement.panes[PANE_TRACE].width < NARROWEST_FULL_STATUS &&
                            run->player.position == run->player.count;
    ARRAY_PUSH(arena, &parts,
               is_cramped ? SAY(arena, "{0}/{0}", run->player.count)
                          : player_status(arena, &run->player));
    if (run->player.position == run->player.count && !player_is_animating(&run->player)) {
        ARRAY_PUSH(arena, &parts, parse_verdict_text(arena, run->trace));
    }
    if (run->options.parser != PARSER_TABLE) {
        const bool backtracks = run->options.parser == PARSER_BACKTRACK;
        ARRAY_PUSH(arena, &parts, plain_text(arena, backtracks ? _("backtracking") : "Earley"));
    } else if (run->options.recover) {
        ARRAY_PUSH(arena, &parts, plain_text(arena, _("recovery on")));
    }
    return text_join(arena, parts, " · ");
}

static Text introduction(App *app, Arena *arena) {
    const Symbol *start = app->analysis->grammar->start;
    const Chart *chart = app->run.trace->chart;
    if (app->run.options.parser == PARSER_BACKTRACK) {
        return SAY(arena,
                   _("Backtracking needs no table: from {0} on, it tries each rule in turn, and "
                     "undoes the choices that fail."),
                   start);
    }
    if (app->run.options.parser == PARSER_TABLE) {
        return SAY(
            arena,
            _("The stack starts as {0} over {1}. Space plays the parse, and n takes one step."),
            start, app->analysis->grammar->end);
    }
    if (chart == NULL || !parse_is_accepted(app)) {
        return plain_text(arena, _("Earley's parser follows all rules at once, so it works for "
                                   "any grammar. The steps show how far the input gets."));
    }
    return SAY(arena,
               _("Earley's parser works for any grammar. It found {0}; the steps replay "
                 "tree {1}."),
               tree_count_text(arena, chart_tree_count(chart)),
               (size_t)app->run.trace->tree_index + 1);
}

static Subject subject_of_step(const App *app, const Step *step) {

    const Cell cell = step_cell(app->run.trace, step);
    if (app->run.options.parser == PARSER_TABLE && cell.nonterminal != NULL) {
        return (Subject){SUBJECT_CELL, cell.nonterminal, cell.terminal, step->rule};
    }
    return step->rule == NULL ? (Subject){0} : rule_subject(step->rule);
}

Spotlight parse_spotlight(App *app, void *state, Arena *arena) {
    (void)state;
    const Step *step = current_step(app);
    if (step == NULL) {
        return spotlight_on(arena, (Subject){0}, introduction(app, arena));
    }
    const Player *player = &app->run.player;
    const Trace *trace = app->run.trace;
    Spotlight spotlight = {.subject = subject_of_step(app, step),
                           .note = step_reasons(arena, trace, player->position - 1),
                           .is_pending = player_is_animating(player) && player->phase < PHASE_CELL};
    if (player->position == player->count && trace->parser == PARSER_BACKTRACK) {
        ARRAY_PUSH(arena, &spotlight.note, table_comparison_text(arena, trace));
    }
    if (step->kind == STEP_FINISH) {
        ARRAY_PUSH(arena, &spotlight.note,
                   plain_text(arena, _("Press Enter for each error's place and cause.")));
    }
    return spotlight;
}
