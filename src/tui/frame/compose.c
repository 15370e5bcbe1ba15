#include "tui/frame/frame.h"

#include "report/methods/methods.h"
#include "report/model/display.h"
#include "tui/edit/source_text.h"
#include "tui/frame/layouts.h"
#include "tui/state/ambiguity.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { VERDICT_MARGIN = 4, ROOM_FOR_TITLE = 12, ROOM_FOR_LONG_VERDICT = 100 };
enum { LONGEST_SHORT_NAME = sizeof "LALR(1)" - 1 };

/* On a narrow screen both would cover a pane's title, and the count matters less. */
static Text ambiguous_verdict(const Scene *scene, Text conflicts) {
    Arena *arena = scene->arena;
    const Text word = text_of(arena, ROLE_CONFLICT, _("ambiguous"));
    return scene->arrangement.body.width < ROOM_FOR_LONG_VERDICT ||
                   shows_two_trees_alone(scene->app)
               ? SAY(arena, "{0} {1}", text_of(arena, ROLE_CONFLICT, "✗"), word)
               : SAY(arena, "{0} · {1}", conflicts, word);
}

/* A count of conflicts does not say whose table has them, and that may not be the method in use. */
static Text table_verdict(const Scene *scene) {
    const MethodReport *report = table_report(scene->app);
    const Parser *parser = shown_table(scene->app);
    const Text text = verdict_text(scene->arena, report, parser);
    const Text name = text_of(scene->arena, ROLE_FAINT, _(report->title));
    const bool has_room = text_width(name) <= LONGEST_SHORT_NAME ||
                          scene->arrangement.body.width >= ROOM_FOR_LONG_VERDICT;
    return parser->conflict_count > 0 && has_room ? SAY(scene->arena, "{0} {1}", name, text) : text;
}

static Text verdict(const Scene *scene) {
    Arena *arena = scene->arena;
    const App *app = scene->app;
    if (scene->analysis == NULL) {
        return (Text){0};
    }
    if (app->mask != NULL) {
        return text_of(arena, ROLE_FAINT,
                       string_format(arena, "%s?", _(table_report(app)->class_name)));
    }
    Text text = table_verdict(scene);
    if (!scene->analysis->productive[scene->analysis->grammar->start->index]) {
        text = SAY(arena, "{0} {1}", text_of(arena, ROLE_WARNING, _("no sentences!")), text);
    } else if (shows_two_trees_alone(app) || ambiguous_sentence(app) != NULL) {
        text = ambiguous_verdict(scene, text);
    }
    if (!workspace_is_stale(app->workspace)) {
        return text;
    }
    return SAY(arena, "{0} {1}", text_of(arena, ROLE_WARNING, _("stale:")),
               text_with_role(arena, text, ROLE_FAINT));
}

static Area top_line(const Scene *scene) {
    const Arrangement *boxes = &scene->arrangement;
    if (boxes->tabs.height > 0) {
        return boxes->tabs;
    }
    /* Where the stack stands at the top, the verdict goes with the table, if both fit there. */
    const size_t wanted =
        shown_width(boxes->body, verdict(scene)) + VERDICT_MARGIN + ROOM_FOR_TITLE;
    const bool stops_at_stack =
        boxes->stack.y == 0 && boxes->stack.height > 0 && boxes->panes[PANE_TABLE].width >= wanted;
    return stops_at_stack ? area_part(boxes->body, 0, 0, boxes->stack.x + 1, 1) : boxes->body;
}

static size_t verdict_column(const Scene *scene) {
    const Area body = top_line(scene);
    return minus(body.width, shown_width(body, verdict(scene)) + VERDICT_MARGIN);
}

static void show_conflicts(App *app, size_t row, size_t column) {
    (void)row;
    (void)column;
    if (app->analysis->grammar->is_doubtful) {
        request_action(app, ACTION_ANSWER_DOUBT);
    } else {
        show_view(app, app->method->table->problems_view);
    }
}

static void draw_verdict(const Scene *scene) {
    const Area body = top_line(scene);
    const size_t x = verdict_column(scene);
    const size_t end = draw_box_label(body, x, verdict(scene), LIGHT_NONE);
    if (ruling_mode(scene->app) == NULL) {
        add_target(area_part(body, x, 0, end - x, 1), show_conflicts, 0, 0);
    }
}

Area title_edge(const Scene *scene, Area box) {
    const bool meets_verdict = box.y == 0 && box.x + 1 < top_line(scene).width;
    const size_t room = meets_verdict ? minus(verdict_column(scene), box.x) : box.width;
    return area_part(box, 0, 0, room, 1);
}

static const char *numbered_name(Arena *arena, PaneId pane, const char *name) {
    return string_format(arena, "%d %s", pane + 1, name);
}

size_t draw_pane_title(const Scene *scene, PaneId pane, const char *name, Text status) {
    Arena *arena = scene->arena;
    const Area edge = title_edge(scene, scene->arrangement.panes[pane]);
    const Text title = text_of(arena, ROLE_STRONG, numbered_name(arena, pane, name));
    const bool is_focused = scene->app->focus == pane;
    const size_t x = draw_box_label(edge, 1, title, is_focused ? LIGHT_FOCUS : LIGHT_NONE);
    return draw_box_label(edge, x + 1, status, LIGHT_NONE);
}

static void click_tab(App *app, size_t pane, size_t column) {
    (void)column;
    app->focus = (PaneId)pane;
}

/* Every pane has its tab, shown or not, so that each keeps its place. */
static void draw_tabs(const Scene *scene) {
    const App *app = scene->app;
    Area room = area_right_of(title_edge(scene, scene->arrangement.tabs), 1);
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        const bool is_shown = scene->arrangement.panes[pane].height > 0;
        const View *view = is_shown ? shown_view(app, pane) : chosen_view(app, pane);
        const char *name = numbered_name(scene->arena, pane, _(view->name));
        const Text tab = text_of(scene->arena, is_shown ? ROLE_STRONG : ROLE_PLAIN,
                                 string_format(scene->arena, " %s ", name));
        const size_t used = draw_text(room, tab, pane == app->focus ? LIGHT_FOCUS : LIGHT_NONE);
        if (ruling_mode(app) == NULL) {
            add_target(area_part(room, 0, 0, used, 1), click_tab, pane, 0);
        }
        room = area_right_of(room, used);
        if (pane + 1 < PANE_COUNT) {
            room = area_right_of(room, draw_string(room, "│", ROLE_FAINT));
        }
    }
}

static void click_view(App *app, size_t index, size_t column) {
    (void)column;
    show_view(app, app->offered_views.items[index]);
}

/* Names the pane's other views at the right of its title, as many as fit. */
static void draw_other_views(const Scene *scene, PaneId pane, size_t x) {
    const Area edge = title_edge(scene, scene->arrangement.panes[pane]);
    const View *current = shown_view(scene->app, pane);
    const View *const *views = scene->app->offered_views.items;
    const size_t count = scene->app->offered_views.count;
    IndexList others = {0};
    size_t width = sizeof " v:" - 1;
    size_t at = 0;
    while (views[at] != current) {
        at++;
    }
    for (size_t i = (at + 1) % count; i != at; i = (i + 1) % count) {
        if (views[i]->pane != pane || !view_applies(scene->app, views[i])) {
            continue;
        }
        const size_t more = shown_width(edge, plain_text(scene->arena, _(views[i]->name))) + 2;
        if (x + width + more + 4 > edge.width) {
            break;
        }
        ARRAY_PUSH(scene->arena, &others, i);
        width += more;
    }
    Area rest = area_right_of(edge, minus(edge.width, width + 2));
    if (others.count > 0) {
        const char *key = key_of_action(scene->arena, ACTION_NEXT_VIEW, false);
        rest = area_right_of(
            rest, draw_string(rest, string_format(scene->arena, " %s:", key), ROLE_FAINT));
    }
    for (size_t i = 0; i < others.count; i++) {
        const char *name = string_format(scene->arena, " %s ", _(views[others.items[i]]->name));
        const size_t used = draw_string(rest, name, ROLE_FAINT);
        add_target(area_part(rest, 0, 0, used, 1), click_view, others.items[i], 0);
        rest = area_right_of(rest, used);
    }
}

static Overflow draw_pane(const Scene *scene, PaneId pane) {
    App *app = scene->app;
    const Area interior = box_interior(scene->arrangement.panes[pane]);
    const View *view = shown_view(app, pane);
    if (scene->analysis == NULL) {
        draw_pane_title(scene, pane, _(view->name), (Text){0});
        return (Overflow){0};
    }
    void *state = view_state(app, view);
    const Overflow overflow = view->draw(scene, state, interior);
    if (workspace_is_stale(app->workspace)) {
        fade_area(interior);
    }
    const Text status = view->status == NULL ? (Text){0} : view->status(scene, state);
    const size_t x = draw_pane_title(scene, pane, _(view->name), status);
    if (pane == app->focus && ruling_mode(app) == NULL) {
        draw_other_views(scene, pane, x);
    }
    return overflow;
}

static void click_detail(App *app, size_t action, size_t column) {
    (void)column;
    request_action(app, (Action)action);
}

static void click_section(App *app, size_t line, size_t column) {
    (void)column;
    const View *view = focused_view(app);
    Page *page = view->detail == NULL ? NULL : view->detail(app, view_state(app, view));
    if (page != NULL) {
        page->top = line;
    }
}

/* The label of the paragraph that begins on this line, such as "Fix."; or nothing. */
static Text section_label(const Page *page, size_t line) {
    const size_t index = page->lines.items[line].block;
    if (index == NONE || (line > 0 && page->lines.items[line - 1].block == index)) {
        return (Text){0};
    }
    const Block *block = &page->document.blocks.items[index];
    const bool has_label = block->kind == BLOCK_PARAGRAPH && block->text.count > 0 &&
                           block->text.items[0].role == ROLE_STRONG;
    return has_label ? (Text){block->text.items, 1, 0} : (Text){0};
}

/* The bottom edge names the sections that are still out of sight, each a button. */
static void draw_sections_below(Area edge, const Page *page) {
    Arena *arena = edge.surface->arena;
    size_t x = 1;
    for (size_t line = page->top + page->height; line < page->lines.count; line++) {
        const Text label = section_label(page, line);
        const Text button = SAY(arena, "{0} {1}", text_of(arena, ROLE_FAINT, "▼"), label);
        if (label.count > 0 && x + shown_width(edge, button) + 3 < edge.width) {
            const size_t end = draw_box_label(edge, x, button, LIGHT_NONE);
            add_target(area_part(edge, x, 0, end - x, 1), click_section, line, 0);
            x = end + 1;
        }
    }
}

static void draw_detail(const Scene *scene) {
    const Area box = scene->arrangement.detail;
    const View *view = focused_view(scene->app);
    Page *page = view->detail(scene->app, view_state(scene->app, view));
    draw_overflow(box, draw_page(box_interior(box), page, NULL));
    const size_t x =
        draw_box_label(title_edge(scene, box), 1,
                       text_of(scene->arena, ROLE_STRONG, _("Explanation")), LIGHT_NONE);
    if (page->lines.count > page->height) {
        const Text place = SAY(scene->arena, _("lines {0}–{1} of {2}"), page->top + 1,
                               page->top + page->height, page->lines.count);
        draw_box_label(title_edge(scene, box), x + 1,
                       text_with_role(scene->arena, place, ROLE_FAINT), LIGHT_NONE);
    }
    add_target(box_interior(box), click_detail, ACTION_ENTER, 0);
    const Area edge = area_right_of(box, box.width - 1);
    add_target(area_part(edge, 0, 0, 1, box.height / 2), click_detail, ACTION_PAGE_UP, 0);
    add_target(area_below(edge, box.height / 2), click_detail, ACTION_PAGE_DOWN, 0);
    draw_sections_below(area_row(box, box.height - 1), page);
}

static void draw_side_boxes(const Scene *scene) {
    const Arrangement *boxes = &scene->arrangement;
    if (boxes->stack.height > 0) {
        draw_box_label(title_edge(scene, boxes->stack), 1,
                       text_of(scene->arena, ROLE_STRONG, _("Stack")), LIGHT_NONE);
        draw_stack(scene, boxes->stack);
    }
    if (boxes->tree.height > 0) {
        draw_box_label(title_edge(scene, boxes->tree), 1,
                       text_of(scene->arena, ROLE_STRONG, _("Tree")), LIGHT_NONE);
        draw_overflow(boxes->tree, draw_tree_beside(scene, box_interior(boxes->tree)));
    }
    if (boxes->detail.height > 0) {
        draw_detail(scene);
    }
    if (workspace_is_stale(scene->app->workspace)) {
        fade_area(area_inset(boxes->detail, 1, 1));
        fade_area(area_inset(boxes->stack, 1, 1));
        fade_area(area_inset(boxes->tree, 1, 1));
    }
}

/* Leaves empty, and without a title, the panes in `covered`: see ModeType. */
static void draw_panes(const Scene *scene, unsigned covered) {
    const Arrangement *boxes = &scene->arrangement;
    /* All borders come first, so that none is drawn over a neighbour's title. */
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        draw_box(boxes->panes[pane], ROLE_FAINT);
    }
    draw_box(boxes->stack, ROLE_FAINT);
    draw_box(boxes->tree, ROLE_FAINT);
    draw_box(boxes->detail, ROLE_FAINT);
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        if (boxes->panes[pane].height > 0 && (covered & 1U << pane) == 0) {
            draw_overflow(boxes->panes[pane], draw_pane(scene, pane));
        }
    }
    draw_side_boxes(scene);
    if (boxes->tabs.height > 0) {
        draw_tabs(scene);
    }
}

static Spotlight workbench_spotlight(App *app, Arena *arena) {
    const Reading *reading = app->workspace->latest->reading;
    if (!workspace_is_stale(app->workspace)) {
        return pane_spotlight(app, arena);
    }
    Spotlight spotlight =
        note_alone(arena, diagnostic_note(arena, reading, gravest_diagnostic(reading)));
    ARRAY_PUSH(arena, &spotlight.note,
               plain_text(arena, _("The panes show the last text that could be read. Press e to "
                                   "correct it, or u to undo.")));
    return spotlight;
}

static Spotlight find_spotlight(App *app, Arena *arena) {
    const Mode *mode = ruling_mode(app);
    Spotlight spotlight = {0};
    if (mode != NULL && mode->type->spotlight != NULL) {
        spotlight = mode->type->spotlight(app, mode->state, arena);
    } else if (mode == NULL && app->analysis != NULL) {
        spotlight = workbench_spotlight(app, arena);
    }
    for (size_t i = 0; i < spotlight.note.count && !spotlight.is_secret; i++) {
        cite_rules_of(arena, &spotlight, spotlight.note.items[i]);
    }
    if (app->message.count > 0) {
        spotlight.note = (TextList){&app->message, 1, 0};
    }
    return spotlight;
}

/* The panes without the focus scroll to whatever is selected. */
static void aim_other_panes(App *app, const Spotlight *spotlight) {
    if (app->analysis == NULL || spotlight->holds_panes_still ||
        (spotlight->subject.kind == SUBJECT_NONE && spotlight->cited.count == 0)) {
        return;
    }
    app->selection = spotlight->subject;
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        const View *view = shown_view(app, pane);
        if (pane != app->focus && view->aim != NULL) {
            view->aim(app, view_state(app, view), spotlight);
        }
    }
}

static void draw_layers(const Scene *scene) {
    const App *app = scene->app;
    size_t first = 0;
    unsigned covered = 0;
    for (size_t i = 0; i < app->modes.count; i++) {
        covered |= app->modes.items[i].type->covers;
        first = (app->modes.items[i].type->covers & COVERS_SCREEN) != 0 ? i : first;
    }
    if ((covered & COVERS_SCREEN) == 0) {
        draw_panes(scene, covered);
    }
    for (size_t i = first; i < app->modes.count; i++) {
        const Mode *mode = &app->modes.items[i];
        if (mode == ruling_mode(app) && mode->type->clicked == NULL) {
            scene->arrangement.body.surface->targets.count = 0;
        }
        if (mode->type->draw != NULL) {
            mode->type->draw(scene, mode->state);
        }
    }
    if ((covered & COVERS_SCREEN) == 0) {
        draw_verdict(scene);
    }
}

void compose(App *app, size_t width, size_t height) {
    Arena *arena = arena_create();
    const Area screen = surface_create(arena, width, height, app_spelling(app));
    Scene scene = {.app = app, .arena = arena, .spotlight = find_spotlight(app, arena)};
    scene.analysis = app->analysis;
    aim_other_panes(app, &scene.spotlight);
    if (scene.spotlight.is_pending) {
        scene.spotlight.subject = (Subject){0};
        scene.spotlight.cited.count = 0;
    }
    scene.arrangement = arrange(&scene, screen, note_lines(screen, &scene.spotlight));
    draw_layers(&scene);
    draw_note(&scene);
    draw_hints(&scene);
    app_retire(app, app->surface == NULL ? NULL : app->surface->arena);
    app->surface = screen.surface;
    app->detail_box = scene.arrangement.detail;
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        app->pane_boxes[pane] = scene.arrangement.panes[pane];
    }
}
