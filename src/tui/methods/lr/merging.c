/* The states of LR(1) that have the same items, over the state of LALR(1) that they merge into. */
#include "engine/methods/lr/shift_reduce.h"
#include "report/methods/lr/construction_text.h"
#include "tui/methods/lr/building.h"
#include "tui/methods/lr/state_box.h"
#include "tui/views/views.h"

enum { LINES_BETWEEN = 2 };

typedef struct {
    /* Of the merged states. There are none if either automaton takes too long to build. */
    RowList rows;
    const LrTable *canonical;
    const LrTable *merged;
    const size_t *numbers; /* see lr_merged_states */
    IndexList *members;    /* by merged state */
} Merging;

static bool applies(const App *app) {
    return shown_automaton(app)->kind >= LR_LALR;
}

static const LrTable *quick_table(const App *app, LrKind kind) {
    const Parser *parser = quick_parser(app, &LR_METHODS[kind]);
    return parser == NULL || !automaton_of(parser)->is_complete ? NULL : parser->table;
}

static void prepare(App *app, void *state, Arena *arena) {
    Merging *merging = state;
    merging->canonical = quick_table(app, LR_CANONICAL);
    merging->merged = quick_table(app, LR_LALR);
    if (merging->canonical == NULL || merging->merged == NULL) {
        return;
    }
    const LrAutomaton *canonical = merging->canonical->automaton;
    merging->rows = (RowList){.count = merging->merged->automaton->states.count, .page = 1};
    merging->numbers = lr_merged_states(arena, canonical, merging->merged->automaton);
    merging->members = NEW_ARRAY(arena, IndexList, merging->rows.count);
    for (size_t i = 0; i < canonical->states.count; i++) {
        ARRAY_PUSH(arena, &merging->members[merging->numbers[i]], i);
    }
}

/* The kernel, whose lookaheads decide the closure's; and what the closure adds that reduces. */
static StateBox box_of(Arena *arena, const LrTable *table, size_t state) {
    const LrItemList all = lr_state_items(arena, table->automaton, state);
    StateBox box = {.title = SAY(arena, "{0} {1}",
                                 text_of(arena, ROLE_FAINT, lr_kind_name(table->automaton->kind)),
                                 text_with_role(arena, number_text(arena, state), ROLE_STRONG)),
                    .border = ROLE_FAINT,
                    .lookaheads = NONE};
    for (size_t i = 0; i < all.count; i++) {
        if (all.items[i].is_kernel || all.items[i].rule->rhs.count == 0) {
            ARRAY_PUSH(arena, &box.items, all.items[i]);
        }
    }
    return box;
}

/* The members stand one over another, and a line at their left leads down to the merged state. */
static Overflow draw(const Scene *scene, void *state, Area area) {
    const Merging *merging = state;
    Arena *arena = scene->arena;
    area = area_right_of(area, 1);
    if (merging->rows.count == 0) {
        draw_wrapped(area, plain_text(arena, _("The LR(1) automaton is large, and has not been "
                                               "built. Press m and choose LR(1) to build it.")));
        return (Overflow){0};
    }
    const IndexList members = merging->members[merging->rows.cursor];
    StateBox result = box_of(arena, merging->merged, merging->rows.cursor);
    result.border = ROLE_STRONG;
    result.title_light = LIGHT_CURRENT;
    const size_t room = minus(area.height, LINES_BETWEEN);
    const size_t height = smaller(result.items.count + BOX_EDGES,
                                  larger(room / (smaller(members.count, 2) + 1), BOX_EDGES + 1));
    const size_t count = smaller(members.count, larger(minus(room, height) / height, 1));
    const size_t width = state_box_width(scene, &result, height) + 1;
    const size_t bottom = count * height + LINES_BETWEEN;
    for (size_t i = 0; i < count; i++) {
        const StateBox member = box_of(arena, merging->canonical, members.items[i]);
        draw_state_box(scene, area_part(area, BOX_MARGINS, i * height, width, height), &member);
        draw_line(area_part(area, 2, i * height + 1, 3, 1), ROLE_FAINT);
    }
    draw_line(area_part(area, 2, 1, 1, bottom - 1), ROLE_FAINT);
    draw_string(area_part(area, 2, bottom - 1, 1, 1), "▼", ROLE_FAINT);
    if (count < members.count) {
        draw_text(area_part(area, BOX_MARGINS, bottom - LINES_BETWEEN, area.width, 1),
                  SAY(arena, _("{0} more"), members.count - count), LIGHT_NONE);
    }
    draw_state_box(scene, area_part(area, 0, bottom, width + BOX_MARGINS, height), &result);
    return (Overflow){0};
}

static Text status(const Scene *scene, const void *state) {
    const Merging *merging = state;
    return merging->rows.count == 0
               ? (Text){0}
               : SAY(scene->arena, _("{0} states into {1}"),
                     merging->canonical->automaton->states.count, merging->rows.count);
}

static Spotlight merge_spotlight(Arena *arena, const App *app, const Merging *merging,
                                 size_t state) {
    const IndexList members = merging->members[state];
    return spotlight_on(
        arena, state_subject(shown_automaton(app)->kind == LR_LALR ? state : members.items[0]),
        merging_text(arena, merging->canonical, members, merging->merged, state));
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Merging *merging = state;
    return merging->rows.count == 0 ? (Spotlight){0}
                                    : merge_spotlight(arena, app, merging, merging->rows.cursor);
}

static void aim(const App *app, void *state, const Spotlight *on) {
    Merging *merging = state;
    const LrAutomaton *automaton = shown_automaton(app);
    if (merging->rows.count > 0 && has_state(on->subject)) {
        const size_t number = state_for_subject(automaton, on->subject, 0);
        merging->rows.cursor = automaton->kind == LR_LALR ? number : merging->numbers[number];
    }
}

const View LR_MERGING_VIEW = {
    .name = N_("Merging"),
    .pane = PANE_TABLE,
    .needs = NEEDS_HEIGHT,
    .hints = (const Hint[]){{N_("state"), ACTION_UP, ACTION_DOWN}, {0}},
    .state_size = sizeof(Merging),
    .applies = applies,
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act_on_rows,
    .spotlight = spotlight,
    .aim = aim,
    .obeys_mask = true,
};

static size_t merge_count(const Lesson *lesson) {
    if (shown_automaton(lesson->app)->kind != LR_LALR) {
        return 0;
    }
    const Merging *merging = view_state(lesson->app, &LR_MERGING_VIEW);
    return merging->rows.count;
}

static Spotlight merge_step(Arena *arena, const Lesson *lesson, size_t index) {
    return merge_spotlight(arena, lesson->app, view_state(lesson->app, &LR_MERGING_VIEW), index);
}

static void uncover_merges(Lesson *lesson, size_t count) {
    lesson->mask.merged_states = count;
}

const LessonStage LR_MERGING_STAGE = {.view = &LR_MERGING_VIEW,
                                      .step_count = merge_count,
                                      .step = merge_step,
                                      .uncover_steps = uncover_merges};
