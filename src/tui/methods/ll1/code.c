/* The generated recursive-descent parser, with the running line and the calls above it lit. */
#include "engine/methods/top_down/trace.h"
#include "report/generate/generate.h"
#include "tui/draw/grid.h"
#include "tui/draw/page.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/views/playback.h"

typedef struct {
    Growth growth;
    const GeneratedParser *parser; /* NULL if there is none */
    Text refusal;
    size_t top;
    size_t left;
    size_t followed_line;
} Code;

static bool applies(const App *app) {
    return !app->run.options.recover;
}

static void prepare(App *app, void *state, Arena *arena) {
    Code *code = state;
    Budget budget = app_budget(app);
    code->followed_line = NONE;
    if (!can_generate(ll1_table(app))) {
        code->refusal = generation_refusal(arena, ll1_table(app));
        return;
    }
    code->parser = generate_parser(arena, ll1_table(app), TARGET_C, app_spelling(app), &budget);
    code->refusal = plain_text(arena, _("This grammar's parser is too large to show."));
}

/* The calls that lead to a node of the tree, the innermost first. */
static OccurrenceList calls_to(Arena *arena, ParseTree tree, size_t node) {
    OccurrenceList calls = {0};
    size_t position = 0;
    for (size_t i = node, depth = node < tree.count ? tree.items[node].depth : 0; depth > 0;) {
        const TreeNode *before = &tree.items[--i];
        if (before->depth == depth) {
            position++;
        } else if (before->depth < depth) {
            ARRAY_PUSH(arena, &calls, (Occurrence){before->rule, position});
            depth = before->depth;
            position = 0;
        }
    }
    return calls;
}

static size_t line_of_call(const GeneratedParser *parser, Occurrence call) {
    return parser->rules[call.production->index].symbols[call.position];
}

static size_t running_line(const GeneratedParser *parser, const Step *step, OccurrenceList calls) {
    if (step == NULL) {
        return parser->start;
    }
    const Symbol *top = step->stack->symbol;
    if (top->is_end) {
        return step->kind == STEP_ACCEPT ? parser->accept : parser->end_check;
    }
    if (top->is_terminal && calls.count > 0) {
        return line_of_call(parser, calls.items[0]);
    }
    return step->rule != NULL ? parser->rules[step->rule->index].label
                              : parser->functions[top->index].error;
}

/* The function that is running, then its callers. */
static SymbolList active_functions(Arena *arena, const Step *step, OccurrenceList calls) {
    SymbolList functions = {0};
    if (step != NULL && !step->stack->symbol->is_terminal) {
        ARRAY_PUSH(arena, &functions, step->stack->symbol);
    }
    for (size_t i = 0; i < calls.count; i++) {
        ARRAY_PUSH(arena, &functions, calls.items[i].production->lhs);
    }
    return functions;
}

static void draw_call_stack(Area row, SymbolList functions) {
    Arena *arena = row.surface->arena;
    Text path = {0};
    size_t count = 0;
    for (; count < functions.count; count++) {
        const Text name = text_with_mark(arena, symbol_text(arena, functions.items[count]),
                                         count == 0 ? MARK_CURRENT : MARK_NONE);
        const Text longer = SAY(arena, " › {0}{1}", name, path);
        if (count > 0 && shown_width(row, longer) + sizeof "Calls: main > ..." > row.width) {
            break;
        }
        path = longer;
    }
    const Text label = text_of(arena, ROLE_FAINT, _("Calls:"));
    draw_text(area_right_of(row, 1),
              SAY(arena, "{0} main{1}{2}", label, count < functions.count ? " › …" : "", path),
              LIGHT_NONE);
}

static bool is_pending_call(const GeneratedParser *parser, OccurrenceList calls, size_t line) {
    for (size_t i = 0; i < calls.count; i++) {
        if (line_of_call(parser, calls.items[i]) == line) {
            return true;
        }
    }
    return calls.count > 0 && line == parser->start;
}

static Overflow draw_lines(Code *code, Area area, size_t running, OccurrenceList calls) {
    const TextList lines = code->parser->lines;
    Overflow overflow = rows_overflow(code->top, area.height, lines.count);
    for (size_t line = code->top; line < smaller(code->top + area.height, lines.count); line++) {
        const Area row = area_row(area, line - code->top);
        const Text text = shown(area, lines.items[line]);
        const Light waiting =
            is_pending_call(code->parser, calls, line) ? LIGHT_LINKED : LIGHT_NONE;
        draw_scrolled_line(area_right_of(row, 1), text, code->left,
                           line == running ? LIGHT_CURRENT : waiting, &overflow);
        if (line == running) {
            draw_row_mark(row);
        }
    }
    return overflow;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Code *code = state;
    if (code->parser == NULL) {
        draw_wrapped(area_right_of(area, 1), code->refusal);
        return (Overflow){0};
    }
    if (refuse_large_tree(scene->app, area)) {
        return (Overflow){0};
    }
    const Run *run = &scene->app->run;
    const Step *step =
        run->player.position == 0 ? NULL : top_down_step(run->parse, run->player.position - 1);
    update_growth(&code->growth, scene->app, minus(run->player.position, 1));
    const OccurrenceList calls =
        step == NULL ? (OccurrenceList){0} : calls_to(scene->arena, code->growth.tree, step->node);
    const SymbolList functions = active_functions(scene->arena, step, calls);
    const size_t running = running_line(code->parser, step, calls);
    area = draw_input_row(scene, area);
    draw_call_stack(area_row(area, 0), functions);
    area = area_below(area, 1);
    const size_t count = code->parser->lines.count;
    if (running != code->followed_line) {
        const size_t head = functions.count == 0
                                ? minus(running, area.height / 2)
                                : code->parser->functions[functions.items[0]->index].comment;
        code->top = scroll_to_show(head, area.height, count, smaller(running + 1, count - 1));
        code->followed_line = running;
    }
    code->top = smaller(code->top, minus(count, area.height));
    return draw_lines(code, area, running, calls);
}

static bool act(App *app, void *state, Action action) {
    (void)app;
    Code *code = state;
    return pan_window(&code->top, &code->left, 1, action);
}

const View CODE_VIEW = {
    .name = N_("Code"),
    FOLLOWS_PARSE,
    .needs = NEEDS_HEIGHT | NEEDS_LONG_LINES,
    .state_size = sizeof(Code),
    .applies = applies,
    .prepare = prepare,
    .release = release_growth,
    .draw = draw,
    .status = parse_status,
    .act = act,
};
