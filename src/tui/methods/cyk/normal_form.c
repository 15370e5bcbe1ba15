/* The rules that CYK runs on. If they are the user's own, which pane 1 has already, they are listed
 * by right side, as one looks them up when filling a cell. */
#include "engine/rewrite/difference.h"
#include "report/methods/cyk/normal_form_report.h"
#include "tui/draw/flow.h"
#include "tui/methods/cyk/cyk_screen.h"
#include "tui/views/views.h"

enum { COLUMN_HEAD, COLUMN_ARROW, COLUMN_RULES };
enum { MOST_LONE_RULES_IN_ROW = 24 };

/* The rules of one left side; of one right side; or of several nonterminals that have just one. */
typedef enum { ROW_OF_LEFT_SIDE, ROW_OF_RIGHT_SIDE, ROW_OF_LONE_RULES } RuleRowKind;

typedef struct {
    RuleRowKind kind;
    ProductionList rules;
} RuleRow;

typedef struct {
    const Grammar *grammar;
    ARRAY(RuleRow) rows;
    size_t *row_of_rule;
    bool *is_new; /* by rule: the stage that led here wrote it */
    size_t head_width;
} RuleListing;

typedef struct {
    Arena *arena;
    /* By the number of stages taken, each made when it is first shown. */
    RuleListing *listings;
    size_t row;
    const Production *rule; /* to keep in view within that row, or NULL */
    size_t scroll;
    size_t page;
} NormalRules;

typedef struct {
    const Scene *scene;
    const RuleListing *listing;
    bool marks_new_rules;
} ListingDrawing;

static void add_to_row(Arena *arena, RuleListing *listing, size_t row, RuleRowKind kind,
                       const Production *rule) {
    while (listing->rows.count <= row) {
        ARRAY_PUSH(arena, &listing->rows, (RuleRow){.kind = kind});
    }
    ARRAY_PUSH(arena, &listing->rows.items[row].rules, rule);
    listing->row_of_rule[rule->index] = row;
}

static void list_by_right_side(Arena *arena, RuleListing *listing) {
    const ProductionList all = listing->grammar->productions;
    Map rows = {.arena = arena};
    for (size_t i = 0; i < all.count; i++) {
        const SymbolList rhs = all.items[i]->rhs;
        const Symbol *const key[] = {rhs.count > 0 ? rhs.items[0] : NULL,
                                     rhs.count > 1 ? rhs.items[1] : NULL};
        map_add(&rows, (const void *)key, sizeof key);
        add_to_row(arena, listing, map_get(&rows, (const void *)key, sizeof key), ROW_OF_RIGHT_SIDE,
                   all.items[i]);
    }
}

static void list_by_left_side(Arena *arena, RuleListing *listing) {
    const SymbolList names = listing->grammar->nonterminals;
    ProductionList lone = {0};
    for (size_t i = 0; i < names.count; i++) {
        const ProductionList rules = names.items[i]->rules;
        const size_t row = listing->rows.count;
        if (rules.count == 1 && names.items[i] != listing->grammar->start) {
            ARRAY_PUSH(arena, &lone, rules.items[0]);
            continue;
        }
        for (size_t j = 0; j < rules.count; j++) {
            add_to_row(arena, listing, row, ROW_OF_LEFT_SIDE, rules.items[j]);
        }
    }
    const size_t first = listing->rows.count;
    for (size_t i = 0; i < lone.count; i++) {
        add_to_row(arena, listing, first + (i / MOST_LONE_RULES_IN_ROW), ROW_OF_LONE_RULES,
                   lone.items[i]);
    }
}

static Text head_of(Arena *arena, RuleRow row) {
    return row.kind == ROW_OF_RIGHT_SIDE ? right_side_text(arena, row.rules.items[0])
                                         : symbol_text(arena, row.rules.items[0]->lhs);
}

static void find_new_rules(Arena *arena, RuleListing *listing, const Grammar *before) {
    const SymbolList names = listing->grammar->nonterminals;
    listing->is_new = NEW_ARRAY(arena, bool, listing->grammar->productions.count);
    for (size_t i = 0; i < names.count; i++) {
        const ProductionList rules = names.items[i]->rules;
        const bool *is_shared =
            shared_rules(arena, names.items[i], grammar_nonterminal(before, names.items[i]->text));
        for (size_t j = 0; j < rules.count; j++) {
            listing->is_new[rules.items[j]->index] = !is_shared[j];
        }
    }
}

static RuleListing list_rules(Arena *arena, const App *app, size_t stages) {
    const NormalForm *form = shown_form(app);
    const Rewrite *const *all = form->conversion->stages.items;
    const bool is_final = stages == form->conversion->stages.count;
    RuleListing listing = {.grammar = is_final ? form->grammar : all[stages]->before->grammar};
    if (listing.grammar == NULL) {
        return listing;
    }
    listing.row_of_rule = NEW_ARRAY(arena, size_t, listing.grammar->productions.count);
    (form->grammar == app->analysis->grammar ? list_by_right_side : list_by_left_side)(arena,
                                                                                       &listing);
    find_new_rules(arena, &listing,
                   stages == 0 ? listing.grammar : all[stages - 1]->before->grammar);
    for (size_t i = 0; i < listing.rows.count; i++) {
        listing.head_width =
            larger(listing.head_width, measured_width(app, head_of(arena, listing.rows.items[i])));
    }
    return listing;
}

static size_t stages_shown(const App *app) {
    return smaller(shown_form(app)->conversion->stages.count,
                   app->mask == NULL ? NONE : app->mask->filling_steps);
}

static const RuleListing *listing_of(const App *app, NormalRules *rules) {
    RuleListing *listing = &rules->listings[stages_shown(app)];
    if (listing->grammar == NULL) {
        *listing = list_rules(rules->arena, app, stages_shown(app));
    }
    return listing;
}

static void prepare(App *app, void *state, Arena *arena) {
    NormalRules *rules = state;
    rules->arena = arena;
    rules->listings = NEW_ARRAY(arena, RuleListing, shown_form(app)->conversion->stages.count + 1);
}

static FlowItem item_of(Arena *arena, const ListingDrawing *drawing, RuleRowKind kind,
                        const Production *rule) {
    const Text text = kind == ROW_OF_LEFT_SIDE    ? right_side_text(arena, rule)
                      : kind == ROW_OF_RIGHT_SIDE ? symbol_text(arena, rule->lhs)
                                                  : short_rule_text(arena, rule);
    const bool is_added = drawing->marks_new_rules && drawing->listing->is_new[rule->index];
    return (FlowItem){.text = text,
                      .column = COLUMN_RULES,
                      .light =
                          is_added ? LIGHT_ADDED : light_for(drawing->scene, rule_subject(rule)),
                      .choice = rule->index};
}

static FlowRow row_of(Arena *arena, const void *context, size_t index) {
    const ListingDrawing *drawing = context;
    const RuleRow row = drawing->listing->rows.items[index];
    FlowRow items = {0};
    flow_add(arena, &items, COLUMN_HEAD, head_of(arena, row));
    flow_add(arena, &items, COLUMN_ARROW,
             plain_text(arena, row.kind == ROW_OF_RIGHT_SIDE ? "←" : "→"));
    for (size_t i = 0; i < row.rules.count; i++) {
        const bool follows_head = i == 0 && row.kind == ROW_OF_LONE_RULES;
        if (i > 0) {
            flow_add(arena, &items, COLUMN_RULES,
                     row.kind == ROW_OF_LONE_RULES ? text_of(arena, ROLE_FAINT, "·")
                                                   : plain_text(arena, "|"));
        }
        ARRAY_PUSH(arena, &items,
                   item_of(arena, drawing, follows_head ? ROW_OF_LEFT_SIDE : row.kind,
                           row.rules.items[i]));
    }
    return items;
}

static void click(App *app, size_t row, size_t choice) {
    (void)choice;
    NormalRules *rules = view_state(app, &NORMAL_FORM_VIEW);
    rules->row = row;
    rules->rule = NULL;
}

static Flow flow_for(const ListingDrawing *drawing, const NormalRules *rules, Area area) {
    const size_t head = smaller(drawing->listing->head_width, area.width / 2);
    const size_t arrow = shown_width(area, plain_text(drawing->scene->arena, "→"));
    return (Flow){.row_count = drawing->listing->rows.count,
                  .widths = {head, arrow, minus(area.width, head + arrow + 3)},
                  .gaps = {1, 1},
                  .row = row_of,
                  .context = drawing,
                  .cursor = {rules->row, rules->rule == NULL ? NONE : rules->rule->index},
                  .marks_cursor =
                      drawing->scene->app->focus == PANE_SETS && !drawing->marks_new_rules,
                  .on_click = click};
}

static size_t height(const Scene *scene, void *state, Area area) {
    const ListingDrawing drawing = {scene, listing_of(scene->app, state), false};
    const Flow flow = flow_for(&drawing, state, area);
    return flow_height(area, &flow, area.height);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    NormalRules *rules = state;
    const App *app = scene->app;
    const bool is_converting =
        app->mask != NULL && app->focus == PANE_SETS && !scene->spotlight.is_secret;
    const ListingDrawing drawing = {scene, listing_of(app, rules), is_converting};
    if (drawing.listing->grammar == NULL) {
        draw_wrapped(area_right_of(area, 1), conversion_text(scene->arena, shown_table(app)));
        return (Overflow){0};
    }
    const Flow flow = flow_for(&drawing, rules, area);
    rules->page = area.height;
    return draw_flow(area, &flow, &rules->scroll);
}

static Text status(const Scene *scene, const void *state) {
    (void)state;
    const NormalForm *form = shown_form(scene->app);
    const size_t count = form->conversion->stages.count;
    if (form->grammar == scene->analysis->grammar) {
        return plain_text(scene->arena, _("by right side"));
    }
    return stages_shown(scene->app) == count
               ? (Text){0}
               : SAY(scene->arena, "{0}/{1}", stages_shown(scene->app), count);
}

static bool act(App *app, void *state, Action action) {
    NormalRules *rules = state;
    rules->rule = NULL;
    return move_cursor(&rules->row, listing_of(app, rules)->rows.count, rules->page, action);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)state;
    return note_alone(arena, conversion_text(arena, shown_table(app)));
}

static void explain(App *app, void *state, Document *document, Budget *budget) {
    (void)state;
    (void)budget;
    add_plain_heading(document, 2, _("Chomsky normal form"));
    add_conversion(document, shown_table(app), 3);
}

/* A rule that the note cites; or else the first that is left of the user's nonterminal. */
static const Production *rule_to_show(const Grammar *grammar, const Spotlight *on) {
    if (on->cited.count > 0 && grammar_has_rule(grammar, on->cited.items[0])) {
        return on->cited.items[0];
    }
    const Symbol *own = on->subject.nonterminal;
    const Symbol *twin = own == NULL ? NULL : grammar_nonterminal(grammar, own->text);
    return twin == NULL || twin->rules.count == 0 ? NULL : twin->rules.items[0];
}

static void aim(const App *app, void *state, const Spotlight *on) {
    NormalRules *rules = state;
    const RuleListing *listing = listing_of(app, rules);
    rules->rule = listing->grammar == NULL ? NULL : rule_to_show(listing->grammar, on);
    rules->row = rules->rule == NULL ? rules->row : listing->row_of_rule[rules->rule->index];
}

const View NORMAL_FORM_VIEW = {
    .name = N_("Normal form"),
    .pane = PANE_SETS,
    .hints = (const Hint[]){{N_("scroll"), ACTION_UP, ACTION_DOWN},
                            {N_("why"), ACTION_ENTER, 0},
                            {N_("rewrite"), ACTION_REWRITE, 0},
                            {0}},
    .state_size = sizeof(NormalRules),
    .prepare = prepare,
    .draw = draw,
    .height = height,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .explain = explain,
    .aim = aim,
};
