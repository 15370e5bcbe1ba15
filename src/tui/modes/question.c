#include "tui/modes/question.h"

#include <string.h>

#include "report/grammar/diagnostics.h"
#include "report/grammar/doubts.h"
#include "report/methods/methods.h"
#include "tui/dialogs/popup.h"
#include "tui/edit/source_text.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/state/view.h"
#include "tui/views/views.h"

enum {
    WIDEST_QUESTION = 110,
    MOST_RULES_SHOWN = 40,
    CARD_MARGINS = 4, /* its borders, and a column inside each */
    CARD_HEAD = 3,    /* what it writes, the verdict and a gap */
};

/* One of the two readings. */
typedef struct {
    DoubtAnswer answer;
    const Reading *reading; /* NULL if only the user can write it */
    Text label;
    Text effect;
    Text verdict;
    TextList rules;
} AnswerCard;

typedef struct {
    const Diagnostic *doubt;
    Text message;
    TextList excerpt;
    AnswerCard cards[ANSWER_COUNT];
    size_t cursor;
} DoubtQuestion;

static const Grammar *grammar_of(const AnswerCard *card) {
    return card->reading != NULL ? card->reading->grammar : NULL;
}

static Text effect_of(Arena *arena, DoubtAnswer answer, AnswerSide side) {
    if (answer.text == NULL) {
        return plain_text(arena, side == ANSWER_AS_READ ? _("Leaves the doubt open")
                                                        : _("Opens the editor there"));
    }
    return *answer.written == '\0'
               ? plain_text(arena, _("Changes the text"))
               : SAY(arena, _("Writes {0}"), text_of(arena, ROLE_CODE, answer.written));
}

static AnswerCard card_for(Arena *arena, App *app, const Diagnostic *doubt, AnswerSide side) {
    const Reading *present = app->workspace->good->reading;
    const DoubtAnswer answer = answer_doubt(arena, present, doubt, side);
    AnswerCard card = {
        answer, side == ANSWER_AS_READ ? present : NULL,
        .label = SAY(arena, "{0} {1}", (size_t)side + 1, answer_label(arena, doubt, side)),
        .effect = effect_of(arena, answer, side)};
    if (answer.text != NULL) {
        card.reading =
            read_grammar(arena, bytes_of(answer.text), workspace_read_options(app->workspace));
    }
    if (grammar_of(&card) != NULL) {
        const MethodReport *report = table_report(app);
        Budget budget = app_budget(app);
        const Analysis *analysis = analyse(arena, grammar_of(&card));
        card.verdict =
            verdict_text(arena, report, build_parser(arena, report->method, analysis, &budget));
    }
    return card;
}

static const char *spelling_of_rule(Arena *arena, const Production *rule) {
    return text_string(arena, rule_text(arena, rule));
}

/* The rules that the other reading lacks. */
static TextList own_rules(Arena *arena, const Grammar *grammar, const Grammar *other) {
    Arena *scratch = arena_create();
    Map shared = {.arena = scratch};
    for (size_t i = 0; i < other->productions.count; i++) {
        const char *spelling = spelling_of_rule(scratch, other->productions.items[i]);
        map_add(&shared, spelling, strlen(spelling));
    }
    TextList rules = {0};
    for (size_t i = 0; i < grammar->productions.count && rules.count < MOST_RULES_SHOWN; i++) {
        const char *spelling = spelling_of_rule(scratch, grammar->productions.items[i]);
        if (map_get(&shared, spelling, strlen(spelling)) == NONE) {
            ARRAY_PUSH(arena, &rules, short_rule_text(arena, grammar->productions.items[i]));
        }
    }
    arena_destroy(scratch);
    return rules;
}

/* The rules of the nonterminal that is written nearest above the doubt. */
static TextList nearby_rules(Arena *arena, const Reading *reading, size_t line) {
    const ProductionList all = reading->grammar->productions;
    const Symbol *left = all.items[0]->lhs;
    for (size_t i = 0; i < all.count; i++) {
        if (!all.items[i]->lhs->is_helper &&
            source_line_at(reading->source, all.items[i]->range.offset) <= line) {
            left = all.items[i]->lhs;
        }
    }
    TextList rules = {0};
    for (size_t i = 0; i < smaller(left->rules.count, MOST_RULES_SHOWN); i++) {
        ARRAY_PUSH(arena, &rules, short_rule_text(arena, left->rules.items[i]));
    }
    return rules;
}

static void list_rules(Arena *arena, AnswerCard *card, const Grammar *other, size_t line) {
    if (card->reading == NULL) {
        return;
    }
    if (grammar_of(card) == NULL) {
        ARRAY_PUSH(arena, &card->rules,
                   diagnostic_note(arena, card->reading, gravest_diagnostic(card->reading)));
        return;
    }
    card->rules = other != NULL ? own_rules(arena, grammar_of(card), other) : (TextList){0};
    card->rules = card->rules.count > 0 ? card->rules : nearby_rules(arena, card->reading, line);
}

static void write_answer(App *app, const DoubtQuestion *question, const char *text) {
    Workspace *workspace = app->workspace;
    if (question->doubt->kind == DOUBT_GARBLED) {
        /* Saved as UTF-8, the file needs no option from now on. */
        workspace_set_format(workspace, workspace->kind,
                             (Encoding){.line_ends = workspace->encoding.line_ends});
    }
    buffer_set(&workspace->buffer, text);
    app_refresh(app);
    notify_plainly(app, _("The answer is in the text. Press u to undo it."));
    if (!workspace_is_stale(workspace) && app->analysis->grammar->is_doubtful) {
        open_question(app);
    }
}

static void choose(App *app, size_t side, size_t column) {
    (void)column;
    const DoubtQuestion *question = mode_state(app);
    const char *text = question->cards[side].answer.text;
    close_mode(app);
    if (text != NULL) {
        write_answer(app, question, text);
    } else if (side == ANSWER_OTHERWISE) {
        const size_t place = question->doubt->range.offset;
        open_editor(app);
        app->workspace->buffer.caret = smaller(place, app->workspace->buffer.text.length);
    }
}

static bool act(App *app, void *state, Action action) {
    DoubtQuestion *question = state;
    if (action_number(action) < ANSWER_COUNT) {
        choose(app, action_number(action), 0);
    } else if (action == ACTION_ENTER) {
        choose(app, question->cursor, 0);
    } else if (action == ACTION_BACK) {
        close_mode(app);
    } else if (action == ACTION_NEXT_PANE) {
        question->cursor = (question->cursor + 1) % ANSWER_COUNT;
    } else {
        return move_in_row(&question->cursor, ANSWER_COUNT, action) ||
               move_cursor(&question->cursor, ANSWER_COUNT, 1, action);
    }
    return true;
}

static size_t wrapped_height(const Scene *scene, Text text, size_t width) {
    return text_wrapped(scene->arena, shown(scene->arrangement.body, text), larger(width, 1)).count;
}

static size_t card_height(const Scene *scene, const AnswerCard *card, size_t width) {
    size_t height = 2 + CARD_HEAD;
    for (size_t i = 0; i < card->rules.count; i++) {
        height += wrapped_height(scene, card->rules.items[i], minus(width, CARD_MARGINS));
    }
    return height;
}

static void draw_card(const Scene *scene, Area box, const AnswerCard *card, bool is_current) {
    draw_box(box, is_current ? ROLE_STRONG : ROLE_FAINT);
    draw_box_label(box, 1, card->label, is_current ? LIGHT_CURRENT : LIGHT_NONE);
    const Area inside = area_inset(box, CARD_MARGINS / 2, 1);
    draw_text(area_row(inside, 0), card->effect, LIGHT_NONE);
    draw_text(area_row(inside, 1), card->verdict, LIGHT_NONE);
    Area rest = area_below(inside, CARD_HEAD);
    for (size_t i = 0; i < card->rules.count; i++) {
        rest = area_below(rest, draw_wrapped(rest, card->rules.items[i]));
    }
    Overflow overflow = {0};
    overflow.past[SIDE_DOWN] =
        card_height(scene, card, box.width) > box.height ? BEYOND_MORE : BEYOND_NOTHING;
    draw_overflow(box, overflow);
}

static void draw(const Scene *scene, void *state) {
    const DoubtQuestion *question = state;
    if (mode_state(scene->app) != state) {
        return;
    }
    const size_t width = popup_area(scene, WIDEST_QUESTION, 1).width;
    const size_t inner = minus(width, CARD_MARGINS);
    const size_t head =
        question->excerpt.count + wrapped_height(scene, question->message, inner) + 1;
    const size_t cards = larger(card_height(scene, &question->cards[0], inner / 2),
                                card_height(scene, &question->cards[1], inner / 2));
    const Area box = popup_area(scene, width, 2 + head + cards);
    draw_popup(scene, box, plain_text(scene->arena, _("Which did you mean?")));
    const Area inside = area_inset(box, CARD_MARGINS / 2, 1);
    for (size_t i = 0; i < question->excerpt.count; i++) {
        draw_text(area_row(inside, i), question->excerpt.items[i], LIGHT_NONE);
    }
    draw_wrapped(area_below(inside, question->excerpt.count), question->message);
    for (size_t side = 0; side < ANSWER_COUNT; side++) {
        const Area card =
            area_part(inside, side * (inner / 2), head, inner / 2, minus(inside.height, head));
        draw_card(scene, card, &question->cards[side], side == question->cursor);
        add_target(card, choose, side, 0);
    }
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    (void)state;
    return note_alone(
        arena,
        plain_text(
            arena,
            _("Until this is answered, every verdict is doubtful. Press d to come back to it.")));
}

static const ModeType QUESTION = {
    .state_size = sizeof(DoubtQuestion),
    .hints = (const Hint[]){{N_("move"), ACTION_LEFT, ACTION_RIGHT},
                            {N_("choose"), ACTION_ENTER, 0},
                            {N_("later"), ACTION_BACK, 0},
                            {0}},
    .act = act,
    .spotlight = spotlight,
    .draw = draw,
};

void open_question(App *app) {
    const Reading *reading = app->workspace->good->reading;
    const Diagnostic *doubt = first_doubt(reading);
    if (doubt == NULL) {
        notify_plainly(app, _("There is no doubt about how the text was read."));
        return;
    }
    DoubtQuestion *question = open_mode(app, &QUESTION);
    Arena *arena = mode_arena(app);
    *question = (DoubtQuestion){doubt, diagnostic_message(arena, doubt),
                                .excerpt = excerpt_lines(arena, reading->source, doubt->range)};
    for (AnswerSide side = ANSWER_AS_READ; side < ANSWER_COUNT; side++) {
        question->cards[side] = card_for(arena, app, doubt, side);
    }
    const size_t line = source_line_at(reading->source, doubt->range.offset);
    list_rules(arena, &question->cards[0], grammar_of(&question->cards[1]), line);
    list_rules(arena, &question->cards[1], grammar_of(&question->cards[0]), line);
}
