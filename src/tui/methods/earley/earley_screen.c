#include "tui/methods/earley/earley_screen.h"

#include "report/methods/earley/earley_report.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/top_down/animation.h"
#include "tui/views/views.h"

static const View CHART_VIEW;

enum { COLUMN_SET, COLUMN_ITEM, COLUMN_FROM, COLUMN_HOW, COLUMN_COUNT };
enum { MOST_ITEM_SYMBOLS = 24, WIDEST_ITEM = 56 };

typedef struct {
    Player player; /* its position is the set */
    size_t item;   /* the cursor */
    GridPlace scroll;
} ChartRows;

static bool applies(const App *app) {
    return earley_chart(app->run.parse) != NULL &&
           chart_item_count(earley_chart(app->run.parse)) > 0;
}

static void prepare(App *app, void *state, Arena *arena) {
    (void)arena;
    ChartRows *rows = state;
    const Chart *chart = earley_chart(app->run.parse);
    rows->player.count = chart_item(chart, chart_item_count(chart) - 1).set;
}

/* After a step the cursor goes to the top of that set, and the set to the top of the pane. */
static ChartItem current_item(const App *app, ChartRows *rows) {
    const Chart *chart = earley_chart(app->run.parse);
    if (chart_item(chart, rows->item).set != rows->player.position) {
        rows->scroll.row = rows->item = chart_set_start(chart, rows->player.position);
    }
    return chart_item(chart, rows->item);
}

static GridCell cell(const void *context, size_t row, size_t column) {
    static const char *const HEADINGS[] = {N_("Set"), N_("Item"), N_("From"), N_("How")};
    const Scene *scene = context;
    if (row == NONE) {
        return heading_cell(scene->arena, _(HEADINGS[column]));
    }
    const Chart *chart = earley_chart(scene->app->run.parse);
    const ChartItem item = chart_item(chart, row);
    if (column == COLUMN_SET) {
        const bool begins_set = row == chart_set_start(chart, item.set);
        return (GridCell){.text = text_with_role(scene->arena, number_text(scene->arena, item.set),
                                                 begins_set ? ROLE_STRONG : ROLE_FAINT),
                          .light = begins_set ? LIGHT_LINKED : LIGHT_NONE};
    }
    if (column == COLUMN_ITEM) {
        return (GridCell){.text = item_text(scene->arena, item.rule, item.dot, MOST_ITEM_SYMBOLS)};
    }
    return (GridCell){.text = column == COLUMN_FROM ? number_text(scene->arena, item.origin)
                                                    : chart_origin_text(scene->arena, item)};
}

static void click(App *app, size_t row, size_t column) {
    (void)column;
    ChartRows *rows = view_state(app, &CHART_VIEW);
    rows->item = row;
    player_seek(&rows->player, chart_item(earley_chart(app->run.parse), row).set);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    ChartRows *rows = state;
    current_item(scene->app, rows);
    const size_t digits = digit_count(rows->player.count);
    size_t widths[COLUMN_COUNT] = {larger(digits, string_width(_("Set"))), 0,
                                   larger(digits, string_width(_("From"))), area.width};
    widths[COLUMN_ITEM] = smaller(area.width / 2, WIDEST_ITEM);
    const Grid grid = {.row_count = chart_item_count(earley_chart(scene->app->run.parse)),
                       .column_count = COLUMN_COUNT,
                       .fixed_columns = COLUMN_COUNT,
                       .widths = widths,
                       .cell = cell,
                       .context = scene,
                       .cursor = {rows->item, NONE},
                       .on_click = click};
    return draw_grid(area, &grid, &rows->scroll).overflow;
}

static Text status(const Scene *scene, const void *state) {
    const ChartRows *rows = state;
    return SAY(scene->arena, _("set {0} of {1}"), rows->player.position, rows->player.count);
}

static bool act(App *app, void *state, Action action) {
    const ChartRows *rows = state;
    if (action != ACTION_UP && action != ACTION_DOWN) {
        return false;
    }
    click(app, move_in_list(rows->item, chart_item_count(earley_chart(app->run.parse)), 1, action),
          0);
    return true;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const ChartItem item = current_item(app, state);
    const Input *input = app->run.parse->input;
    const Text where =
        item.set == 0
            ? plain_text(arena, _("Set 0 holds the rules that can be under way before any input."))
            : SAY(arena, _("Set {0} holds the rules that can be under way once {1} is read."),
                  item.set, token_with_lexeme(arena, input, input->tokens.items[item.set - 1]));
    Spotlight on = spotlight_on(arena, rule_subject(item.rule), where);
    ARRAY_PUSH(arena, &on.note,
               SAY(arena, _("This one began in set {0}, and what is before the • has been found."),
                   item.origin));
    return on;
}

static const View CHART_VIEW = {
    .name = N_("Chart"),
    .pane = PANE_TRACE,
    .needs = NEEDS_HEIGHT,
    .hints = PLAYING_HINTS,
    .state_size = sizeof(ChartRows),
    .applies = applies,
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .has_player = true,
};

static Text introduction(Arena *arena, const Parse *parse) {
    if (final_effect(parse) != EFFECT_ACCEPTS) {
        return plain_text(arena, _("Earley's parser follows all rules at once, so it works for any "
                                   "grammar. The steps show how far the input gets."));
    }
    return SAY(arena,
               _("Earley's parser works for any grammar. It found {0}; the steps replay tree {1}."),
               tree_count_text(arena, parse->tree_count), (size_t)parse->tree_index + 1);
}

const MethodScreen EARLEY_SCREEN = {
    .report = &EARLEY_REPORT,
    .table = &LL1_TABLE_SCREEN,
    .views = (const View *const[]){&TRACE_VIEW, &TREE_VIEW, &TWO_TREES_VIEW, &OUTLINE_VIEW,
                                   &CHART_VIEW, SENTENCE_VIEWS, NULL},
    .introduction = introduction,
    .phase_count = top_down_phase_count,
    .stack = top_down_stack_picture,
};
