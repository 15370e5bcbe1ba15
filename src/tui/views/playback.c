#include "tui/views/playback.h"

#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

enum { NARROWEST_FULL_STATUS = 60 };

const Hint PARSE_HINTS[] = {{N_("play"), ACTION_PLAY, 0},
                            {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                            {N_("input"), ACTION_INPUT, 0},
                            {0}};

bool parse_is_accepted(const App *app) {
    return final_effect(app->run.parse) == EFFECT_ACCEPTS;
}

size_t cursor_token(const App *app) {
    const Run *run = &app->run;
    const StepFacts step = player_is_animating(&run->player)
                               ? current_step(app)
                               : step_facts(run->parse, resting_step(app));
    return smaller(step.position, run->parse->input->tokens.count - 1);
}

static Text input_token(const Scene *scene, size_t index, size_t cursor) {
    const Input *input = scene->app->run.parse->input;
    const Text text = token_with_lexeme(scene->arena, input, input->tokens.items[index]);
    if (index < cursor) {
        return text_with_role(scene->arena, text, ROLE_FAINT);
    }
    if (index > cursor) {
        return text;
    }
    return current_step(scene->app).effect == EFFECT_FAILS
               ? text_with_role(scene->arena, SAY(scene->arena, "✗ {0}", text), ROLE_CONFLICT)
               : text_with_mark(scene->arena, text, MARK_CURRENT);
}

/* All of the input if it fits; otherwise the cursor keeps to the first half of the line. */
static size_t first_token_shown(const Scene *scene, Area row, size_t cursor) {
    const size_t count = scene->app->run.parse->input->tokens.count;
    size_t ahead = 0;
    for (size_t i = cursor; i < count && ahead < row.width * 2 / 3; i++) {
        ahead += shown_width(row, input_token(scene, i, cursor)) + 1;
    }
    size_t room = minus(row.width, ahead + sizeof "... ");
    size_t first = cursor;
    for (; first > 0; first--) {
        const size_t width = shown_width(row, input_token(scene, first - 1, cursor)) + 1;
        if (width > room) {
            break;
        }
        room -= width;
    }
    return first;
}

static void click_input(App *app, size_t row, size_t column) {
    (void)row;
    (void)column;
    request_action(app, ACTION_INPUT);
}

Area draw_input_row(const Scene *scene, Area area) {
    const Area row = area_right_of(area_row(area, 0), 1);
    const size_t count = scene->app->run.parse->input->tokens.count;
    const size_t cursor = cursor_token(scene->app);
    const size_t first = first_token_shown(scene, row, cursor);
    TextList tokens = {0};
    if (first > 0) {
        ARRAY_PUSH(scene->arena, &tokens, text_of(scene->arena, ROLE_FAINT, "…"));
    }
    for (size_t i = first; i < count && i <= first + row.width / 2 + 1; i++) {
        ARRAY_PUSH(scene->arena, &tokens, input_token(scene, i, cursor));
    }
    draw_text(row, text_join(scene->arena, tokens, " "), LIGHT_NONE);
    if (scene->app->mask == NULL) {
        add_target(row, click_input, 0, 0);
    }
    return area_below(area, 1);
}

Text parse_status(const Scene *scene, const void *state) {
    (void)state;
    Arena *arena = scene->arena;
    const Run *run = &scene->app->run;
    TextList parts = {0};
    if (scene->app->mask != NULL) {
        return (Text){0};
    }
    const bool is_cramped = scene->arrangement.panes[PANE_TRACE].width < NARROWEST_FULL_STATUS &&
                            run->player.position == run->player.count;
    ARRAY_PUSH(arena, &parts,
               is_cramped ? SAY(arena, "{0}/{0}", run->player.count)
                          : player_status(scene, &run->player));
    if (run->player.position == run->player.count && !player_is_animating(&run->player)) {
        ARRAY_PUSH(arena, &parts, parse_verdict_text(arena, run->parse));
    }
    if (!runs_on_table(scene->app)) {
        ARRAY_PUSH(arena, &parts, plain_text(arena, _(scene->app->method->report->title)));
    } else if (run->options.recover) {
        ARRAY_PUSH(arena, &parts, plain_text(arena, _("recovery on")));
    }
    return text_join(arena, parts, " · ");
}

static Subject subject_of_step(const App *app) {
    const Production *rule = current_step(app).rule;
    Subject subject = current_cell(app);
    subject.rule = rule;
    return subject.kind == SUBJECT_NONE && rule != NULL ? rule_subject(rule) : subject;
}

Spotlight parse_spotlight(App *app, void *state, Arena *arena) {
    (void)state;
    const Player *player = &app->run.player;
    const Parse *parse = app->run.parse;
    const MethodReport *report = app->method->report;
    if (player->position == 0) {
        return note_alone(arena, app->method->introduction(arena, parse));
    }
    Spotlight spotlight = {.subject = subject_of_step(app),
                           .note = step_reasons(arena, report, parse, player->position - 1),
                           .is_pending = player_is_animating(player) && player->phase < PHASE_CELL};
    if (player->position == player->count && report->afterword != NULL) {
        ARRAY_PUSH(arena, &spotlight.note, report->afterword(arena, parse));
    }
    if (current_step(app).effect == EFFECT_ENDS_RECOVERY) {
        ARRAY_PUSH(arena, &spotlight.note,
                   plain_text(arena, _("Press Enter for each error's place and cause.")));
    }
    return spotlight;
}

bool update_growth(Growth *growth, const App *app, size_t step) {
    const Parse *parse = app->run.parse;
    const size_t fullest = parse->method->fullest_step(parse, step);
    growth->done = step_facts(parse, step).nodes_done;
    if (growth->arena != NULL && growth->fullest_step == fullest) {
        return false;
    }
    release_growth(growth);
    growth->arena = arena_create();
    growth->fullest_step = fullest;
    growth->tree = parse->method->tree_at_step(growth->arena, parse, fullest);
    return true;
}

void release_growth(void *state) {
    Growth *growth = state;
    arena_destroy(growth->arena);
    growth->arena = NULL;
}

bool has_drawable_tree(const App *app) {
    return app->run.player.count <= MOST_STEPS_WITH_TREE;
}

bool refuse_large_tree(const App *app, Area area) {
    if (!has_drawable_tree(app)) {
        draw_wrapped(area_right_of(area, 1),
                     SAY(area.surface->arena, _("This view shows parses of up to {0} steps."),
                         (size_t)MOST_STEPS_WITH_TREE));
    }
    return !has_drawable_tree(app);
}
