#include "tui/modes/modes.h"

#include <string.h>

#include "engine/methods/methods.h"
#include "engine/sentences/sentences.h"
#include "report/grammar/diagnostics.h"
#include "report/grammar/doubts.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "tui/dialogs/file_browser.h"
#include "tui/edit/typing.h"
#include "tui/frame/frame.h"
#include "tui/modes/disk.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"

enum { OFFERED_SENTENCES = 20, OFFER_SHARE = 40, MOST_TOKENS_SHOWN = 40, MOST_SCANNED = 200000 };
/* The part of the work that judging the text may take after each key. */
enum { VERDICT_SHARE = 50 };

/* What would come of parsing the text. It is empty where that would take too long to tell. */
typedef struct {
    size_t revision; /* of the buffer */
    Text brief;
    Text reason;
    SourceRange error;
} Verdict;

typedef struct {
    Buffer buffer;
    TextArea area;
    StringList offers;
    size_t offer; /* the one last taken, or NONE */
    size_t scroll;
    /* The text is a sample, which the first thing typed replaces. */
    bool is_selected;
    Verdict verdict;
} InputLine;

static void replace_all(InputLine *line, const char *text) {
    buffer_replace(&line->buffer, 0, line->buffer.text.length, text);
}

static void parse_own_input(App *app, const char *text) {
    set_input(app, text);
    app->run.was_typed = true;
}

static bool has_several_lines(const void *state) {
    const InputLine *line = state;
    return strchr(buffer_text(&line->buffer), '\n') != NULL;
}

static void take_offer(App *app, size_t index, size_t column) {
    (void)column;
    InputLine *line = mode_state(app);
    if (line->offers.count > 0) {
        line->offer = index % line->offers.count;
        replace_all(line, line->offers.items[line->offer]);
        line->is_selected = false;
    }
}

static void load_input_file(App *app, const char *path) {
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
    parse_own_input(app, decoded.source->text);
    if (decoded.diagnostic != NULL) {
        notify(app, diagnostic_message(app->scratch, decoded.diagnostic));
    }
}

static bool erases_all(const InputLine *line, Action action) {
    if (line->is_selected && action >= ACTION_ERASE_BEFORE && action <= ACTION_ERASE_TO_END) {
        return true;
    }
    return action == ACTION_ERASE_TO_BEGIN && line->buffer.caret == line->buffer.text.length;
}

static bool edit(App *app, InputLine *line, Action action) {
    if (erases_all(line, action)) {
        replace_all(line, "");
    } else if (!text_area_act(&line->area, &line->buffer, app_spelling(app), action)) {
        return false;
    }
    line->is_selected = false;
    return true;
}

static bool act(App *app, void *state, Action action) {
    InputLine *line = state;
    const bool is_one_line = !has_several_lines(line);
    if (action == ACTION_ENTER || action == ACTION_BACK) {
        close_mode(app);
        if (action == ACTION_ENTER) {
            parse_own_input(app, buffer_text(&line->buffer));
        }
    } else if (action == ACTION_OPEN) {
        open_file_browser(app, _("Load an input"), app->workspace->path, load_input_file);
    } else if (action == ACTION_NEXT_PANE || (action == ACTION_DOWN && is_one_line)) {
        take_offer(app, line->offer == NONE ? 0 : line->offer + 1, 0);
    } else if (action == ACTION_PREVIOUS_PANE || (action == ACTION_UP && is_one_line)) {
        take_offer(app, line->offer == NONE ? 0 : line->offer + line->offers.count - 1, 0);
    } else {
        return edit(app, line, action);
    }
    return true;
}

static void take_text(App *app, void *state, const char *text) {
    (void)app;
    InputLine *line = state;
    if (line->is_selected) {
        replace_all(line, text);
    } else {
        buffer_insert(&line->buffer, text);
    }
    line->is_selected = false;
}

static void click_text(App *app, size_t row, size_t column) {
    InputLine *line = mode_state(app);
    line->is_selected = false;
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

static const Input *scan_typed(Arena *arena, const App *app, const InputLine *line) {
    return scan_input(arena, app->analysis->grammar,
                      source_create(arena, buffer_text(&line->buffer), line->buffer.text.length));
}

/* By the parser in use; or, where that cannot tell, by the general one. */
static const Parse *trial_parse(Arena *arena, const App *app, const Input *input) {
    const ParseOptions quiet = {.quiet = true};
    Budget budget = budget_of(app->work / VERDICT_SHARE);
    const Parse *parse = parse_input(arena, app->run.parse->parser, input, quiet, &budget);
    budget = budget_of(app->work / VERDICT_SHARE);
    return is_decided(parse) ? parse : parse_generally(arena, app->analysis, input, quiet, &budget);
}

static Text rejection_text(Arena *arena, const Parse *parse, const ParseError *error) {
    if (error->found.terminal == parse->analysis->grammar->end) {
        return plain_text(arena, _("✗ rejected: it ends too soon"));
    }
    return SAY(arena,
               parse->input->source->line_starts.count > 1 ? _("✗ rejected at line {0}, column {1}")
                                                           : _("✗ rejected at column {1}"),
               error->place.line, error->place.column);
}

static const Verdict *verdict_of(const App *app, InputLine *line, Arena *scratch) {
    Verdict *verdict = &line->verdict;
    Arena *arena = line->buffer.text.arena;
    if (verdict->revision == line->buffer.revision) {
        return verdict;
    }
    *verdict = (Verdict){.revision = line->buffer.revision};
    if (line->buffer.text.length > MOST_SCANNED) {
        return verdict;
    }
    const Parse *parse = trial_parse(scratch, app, scan_typed(scratch, app, line));
    if (parse->outcome == OUTCOME_ACCEPTED) {
        const bool is_own = parse->method == app->run.parse->method;
        verdict->brief = qualified_verdict(
            arena, app->analysis->grammar->is_doubtful,
            text_of(arena, ROLE_GOOD, is_own ? _("✓ accepted") : _("✓ in the language")));
    } else if (parse->outcome == OUTCOME_REJECTED && parse->errors.count > 0) {
        const ParseError *error = &parse->errors.items[0];
        verdict->brief = text_with_role(arena, rejection_text(arena, parse, error), ROLE_ERROR);
        verdict->reason = text_copy(arena, placed_error_text(scratch, parse, error));
        verdict->error = error->found.range;
    }
    return verdict;
}

static Overflow draw_lines(const Scene *scene, InputLine *line, Area area) {
    const size_t length = line->buffer.text.length;
    SourceView view = {.source = source_create(scene->arena, buffer_text(&line->buffer), length),
                       .spelling = app_spelling(scene->app)};
    if (line->is_selected) {
        ARRAY_PUSH(scene->arena, &view.accents,
                   (Accent){{0, (uint32_t)length}, ROLE_PLAIN, MARK_LINKED});
    } else if (line->verdict.error.length > 0) {
        ARRAY_PUSH(scene->arena, &view.accents,
                   (Accent){line->verdict.error, ROLE_CONFLICT, MARK_NONE});
    }
    return draw_text_area(area, &line->area, &line->buffer, view, NULL, click_text);
}

/* Restyles a part of the text in a field, which has scrolled to show the caret. */
static void accent_field(Area field, const Buffer *buffer, SourceRange range, Style style) {
    const Spelling spelling = field.surface->spelling;
    const size_t skipped = minus(column_of(buffer, buffer->caret, spelling) + 1, field.width);
    const size_t end = minus(column_of(buffer, range.offset + range.length, spelling), skipped);
    for (size_t x = minus(column_of(buffer, range.offset, spelling), skipped);
         x < end && area_glyph(field, x, 0) != NULL; x++) {
        area_glyph(field, x, 0)->style = style;
    }
}

static void draw_single_line(InputLine *line, Area row) {
    const Area field = area_right_of(row, 1);
    draw_row_mark(row);
    draw_field(field, &line->buffer, click_text);
    if (line->is_selected) {
        accent_field(field, &line->buffer, (SourceRange){0, (uint32_t)line->buffer.text.length},
                     (Style){ROLE_CODE, LIGHT_LINKED});
    } else {
        accent_field(field, &line->buffer, line->verdict.error, (Style){ROLE_CONFLICT, LIGHT_NONE});
    }
    if (column_of(&line->buffer, line->buffer.caret, row.surface->spelling) >= field.width) {
        draw_string(field, "…", ROLE_FAINT);
    }
}

static void draw(const Scene *scene, void *state) {
    InputLine *line = state;
    const Area box = scene->arrangement.panes[PANE_TRACE];
    const Area inside = box_interior(box);
    const Text verdict = verdict_of(scene->app, line, scene->arena)->brief;
    const Text name = plain_text(scene->arena, _("the input"));
    draw_pane_title(scene, PANE_TRACE, _("Editing"),
                    verdict.count == 0 ? name : SAY(scene->arena, "{0} · {1}", name, verdict));
    if (has_several_lines(line)) {
        draw_overflow(box, draw_lines(scene, line, inside));
    } else {
        draw_single_line(line, area_row(inside, 0));
        draw_overflow(box, draw_offers(line, area_below(inside, 1)));
    }
}

/* How the text splits, or the first part of it that is no token. */
static Text tokens_note(Arena *arena, const Grammar *grammar, const Input *input) {
    TextList tokens = {0};
    for (size_t i = 0; i < input->tokens.count; i++) {
        const Token token = input->tokens.items[i];
        if (token.terminal == NULL) {
            const SymbolList terminals = grammar->terminals;
            const TextList known = symbol_texts(
                arena, symbols_between(terminals, 0, terminals.count - 1), MOST_TOKENS_SHOWN / 2);
            return SAY(arena, _("{0} is no terminal of this grammar. It has: {1}"),
                       token_text(arena, input, token), text_join(arena, known, " "));
        }
        if (i < MOST_TOKENS_SHOWN) {
            ARRAY_PUSH(arena, &tokens, token_text(arena, input, token));
        }
    }
    const Text all = SAY(arena, _("Tokens: {0}"), text_join(arena, tokens, " "));
    return input->tokens.count > MOST_TOKENS_SHOWN ? SAY(arena, "{0} …", all) : all;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    InputLine *line = state;
    if (line->is_selected) {
        return plain_note(arena, _("Type to replace this input, or press ← to edit it."));
    }
    if (line->buffer.text.length > MOST_SCANNED) {
        return (Spotlight){0};
    }
    const Text reason = verdict_of(app, line, arena)->reason;
    Spotlight spotlight = reason.count > 0 ? note_alone(arena, reason) : (Spotlight){0};
    ARRAY_PUSH(arena, &spotlight.note,
               tokens_note(arena, app->analysis->grammar, scan_typed(arena, app, line)));
    return spotlight;
}

static const ModeType INPUT_LINE = {
    .state_size = sizeof(InputLine),
    .covers = 1U << PANE_TRACE,
    .is_typing = true,
    .hints = (const Hint[]){{N_("parse"), ACTION_ENTER, 0},
                            {N_("file"), ACTION_OPEN, 0},
                            {N_("cancel"), ACTION_BACK, 0},
                            {N_("sentences"), ACTION_NEXT_PANE, 0},
                            {N_("clear"), ACTION_ERASE_TO_BEGIN, 0},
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
    line->offer = line->verdict.revision = NONE;
    line->is_selected = !app->run.was_typed && line->buffer.text.length > 0;
    Budget budget = budget_of(app->work / OFFER_SHARE);
    const SentenceList list =
        shortest_sentences(app->scratch, app->analysis, OFFERED_SENTENCES, &budget);
    for (size_t i = 0; i < list.sentences.count; i++) {
        ARRAY_PUSH(arena, &line->offers,
                   sentence_as_input(arena, app->analysis->grammar, list.sentences.items[i]));
    }
}
