#include "tui/modes/modes.h"

#include <string.h>

#include "engine/sentences/sentences.h"
#include "report/grammar/diagnostics.h"
#include "report/parse/brief.h"
#include "tui/dialogs/path_prompt.h"
#include "tui/edit/typing.h"
#include "tui/frame/frame.h"
#include "tui/modes/disk.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"

enum { OFFERED_SENTENCES = 20, OFFER_SHARE = 40, MOST_TOKENS_SHOWN = 40, MOST_SCANNED = 200000 };

typedef struct {
    Buffer buffer;
    TextArea area;
    StringList offers;
    size_t offer; /* the one last taken, or NONE */
    size_t scroll;
} InputLine;

static bool has_several_lines(const void *state) {
    const InputLine *line = state;
    return strchr(buffer_text(&line->buffer), '\n') != NULL;
}

static void take_offer(App *app, size_t index, size_t column) {
    (void)column;
    InputLine *line = mode_state(app);
    if (line->offers.count > 0) {
        line->offer = index % line->offers.count;
        buffer_replace(&line->buffer, 0, line->buffer.text.length, line->offers.items[line->offer]);
    }
}

static void load_input_file(App *app, void *context, const char *path) {
    (void)context;
    if (refuse_special_file(app, path)) {
        return;
    }
    Decoded decoded = {0};
    const Diagnostic *failure =
        decode_file(app->scratch, path, MAX_INPUT_MEBIBYTES, NULL, &decoded);
    if (failure != NULL) {
        notify_failure(
            app, SAY(app->scratch, "{0}: {1}", path, diagnostic_message(app->scratch, failure)));
        return;
    }
    close_mode(app);
    set_input(app, decoded.source->text);
    if (decoded.diagnostic != NULL) {
        notify(app, diagnostic_message(app->scratch, decoded.diagnostic));
    }
}

static bool act(App *app, void *state, Action action) {
    InputLine *line = state;
    const bool is_one_line = !has_several_lines(line);
    if (action == ACTION_ENTER || action == ACTION_BACK) {
        close_mode(app);
        if (action == ACTION_ENTER) {
            set_input(app, buffer_text(&line->buffer));
        }
    } else if (action == ACTION_OPEN) {
        open_path_prompt(app, _("Input file:"), "", load_input_file);
    } else if (action == ACTION_NEXT_PANE || (action == ACTION_DOWN && is_one_line)) {
        take_offer(app, line->offer == NONE ? 0 : line->offer + 1, 0);
    } else if (action == ACTION_PREVIOUS_PANE || (action == ACTION_UP && is_one_line)) {
        take_offer(app, line->offer == NONE ? 0 : line->offer + line->offers.count - 1, 0);
    } else if (action == ACTION_ERASE_TO_BEGIN && line->buffer.caret == line->buffer.text.length) {
        buffer_replace(&line->buffer, 0, line->buffer.text.length, "");
    } else {
        return text_area_act(&line->area, &line->buffer, app_spelling(app), action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)app;
    InputLine *line = state;
    buffer_insert(&line->buffer, text);
}

static void click_text(App *app, size_t row, size_t column) {
    InputLine *line = mode_state(app);
    text_area_click(&line->buffer, app_spelling(app), row, column);
}

static Overflow draw_offers(InputLine *line, Area area) {
    Arena *arena = area.surface->arena;
    if (line->offers.count == 0) {
        return (Overflow){0};
    }
    draw_string(area_right_of(area, 1), _("Shortest sentences"), ROLE_FAINT);
    area = area_below(area, 1);
    line->scroll = scroll_to_show(line->scroll, area.height, line->offers.count,
                                  line->offer == NONE ? 0 : line->offer);
    for (size_t i = line->scroll; i < smaller(line->scroll + area.height, line->offers.count);
         i++) {
        const Area row = area_row(area, i - line->scroll);
        const char *sentence = line->offers.items[i];
        draw_text(area_right_of(row, 1),
                  sentence[0] == '\0' ? epsilon_text(arena)
                                      : text_of(arena, ROLE_TERMINAL, sentence),
                  i == line->offer ? LIGHT_LINKED : LIGHT_NONE);
        add_target(row, take_offer, i, 0);
    }
    return rows_overflow(line->scroll, area.height, line->offers.count);
}

static void draw(const Scene *scene, void *state) {
    InputLine *line = state;
    const Area box = scene->arrangement.panes[PANE_TRACE];
    const Area inside = box_interior(box);
    draw_pane_title(scene, PANE_TRACE, _("Editing"), plain_text(scene->arena, _("the input")));
    if (has_several_lines(line)) {
        const Source *source =
            source_create(scene->arena, buffer_text(&line->buffer), line->buffer.text.length);
        const SourceView view = {.source = source, .spelling = app_spelling(scene->app)};
        draw_overflow(box,
                      draw_text_area(inside, &line->area, &line->buffer, view, NULL, click_text));
        return;
    }
    draw_row_mark(inside);
    draw_field(area_right_of(area_row(inside, 0), 1), &line->buffer, click_text);
    draw_overflow(box, draw_offers(line, area_below(inside, 1)));
}

/* Shows how the text splits, and the first part of it that is no token. */
static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const InputLine *line = state;
    if (line->buffer.text.length > MOST_SCANNED) {
        return (Spotlight){0};
    }
    const Source *source =
        source_create(arena, buffer_text(&line->buffer), line->buffer.text.length);
    const Input *input = scan_input(arena, app->analysis->grammar, source);
    TextList tokens = {0};
    for (size_t i = 0; i < input->tokens.count; i++) {
        const Token token = input->tokens.items[i];
        if (token.terminal == NULL) {
            const SymbolList terminals = app->analysis->grammar->terminals;
            const TextList known = symbol_texts(
                arena, symbols_between(terminals, 0, terminals.count - 1), MOST_TOKENS_SHOWN / 2);
            return note_alone(arena,
                              SAY(arena, _("{0} is no terminal of this grammar. It has: {1}"),
                                  token_text(arena, input, token), text_join(arena, known, " ")));
        }
        if (i < MOST_TOKENS_SHOWN) {
            ARRAY_PUSH(arena, &tokens, token_text(arena, input, token));
        }
    }
    const Text all = SAY(arena, _("Tokens: {0}"), text_join(arena, tokens, " "));
    return note_alone(arena,
                      input->tokens.count > MOST_TOKENS_SHOWN ? SAY(arena, "{0} …", all) : all);
}

static const ModeType INPUT_LINE = {
    .state_size = sizeof(InputLine),
    .covers = 1U << PANE_TRACE,
    .is_typing = true,
    .hints = (const Hint[]){{N_("parse"), ACTION_ENTER, 0},
                            {N_("clear"), ACTION_ERASE_TO_BEGIN, 0},
                            {N_("cancel"), ACTION_BACK, 0},
                            {N_("sentences"), ACTION_NEXT_PANE, 0},
                            {N_("file"), ACTION_OPEN, 0},
                            {0}},
    .act = act,
    .take_text = take_text,
    .spotlight = spotlight,
    .draw = draw,
    .needs_height = has_several_lines,
};

void open_input_line(App *app) {
    InputLine *line = open_mode(app, &INPUT_LINE);
    Arena *arena = mode_arena(app);
    app->focus = PANE_TRACE;
    line->buffer = buffer_create(arena, app->run.parse->input->source->text);
    line->buffer.caret = line->buffer.text.length;
    line->offer = NONE;
    Budget budget = budget_of(app->work / OFFER_SHARE);
    const SentenceList list =
        shortest_sentences(app->scratch, app->analysis, OFFERED_SENTENCES, &budget);
    for (size_t i = 0; i < list.sentences.count; i++) {
        ARRAY_PUSH(arena, &line->offers,
                   sentence_as_input(arena, app->analysis->grammar, list.sentences.items[i]));
    }
}
