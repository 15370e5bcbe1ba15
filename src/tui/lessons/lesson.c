#include "tui/lessons/lesson.h"

#include "report/analysis/set_text.h"
#include "report/explain/hints.h"
#include "report/explain/set_reasons.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

#include <stdlib.h>
#include <string.h>

Lesson start_lesson(App *app, Arena *arena) {
    return (Lesson){.app = app,
                    .mask = reveal_mask_create(arena, app->analysis->grammar),
                    .order = {teaching_order(arena, app->analysis, SET_FIRST),
                              teaching_order(arena, app->analysis, SET_FOLLOW)}};
}

size_t uncover_lesson(Lesson *lesson, const LessonStage *const *stages, size_t count) {
    const LessonStage *at_hand = NULL;
    size_t passed = 0;
    for (; *stages != NULL; stages++) {
        const LessonStage *stage = lesson->stage = *stages;
        const size_t steps = stage->step_count == NULL ? 0 : stage->step_count(lesson);
        if (stage->uncover_steps != NULL) {
            stage->uncover_steps(lesson, smaller(minus(count, passed), steps));
        }
        if (count > passed && count <= passed + steps) {
            at_hand = stage;
            lesson->step = count - passed - 1;
        }
        passed += steps;
    }
    lesson->stage = at_hand;
    return passed;
}

void show_stage(const Lesson *lesson, Subject subject) {
    if (lesson->stage->companion != NULL) {
        show_view(lesson->app, lesson->stage->companion);
    }
    show_subject(lesson->app, lesson->stage->view, subject);
}

size_t one_step(const Lesson *lesson) {
    (void)lesson;
    return 1;
}

/* A step at which the parser gives up has no right answer. */
size_t move_count(const Lesson *lesson) {
    const Parse *parse = lesson->app->run.parse;
    return parse->recorded_count - (final_effect(parse) >= EFFECT_NEEDS_CHOICE ? 1 : 0);
}

Question move_question(Arena *arena, const Lesson *lesson, size_t index) {
    return (Question){.subject = lesson->app->method->step_cell(lesson->app->run.parse, index),
                      .label = SAY(arena, _("Move {0}:"), index + 1)};
}

void uncover_moves(Lesson *lesson, size_t count) {
    player_seek(&lesson->app->run.player, count);
    run_moved(lesson->app, count > 0 ? PLAYER_STEPPED : PLAYER_JUMPED);
}

Text early_end_remark(Arena *arena, const Lesson *lesson) {
    const Parser *parser = shown_table(lesson->app);
    if (parser->fit == FIT_UNDECIDED) {
        return table_verdict_reason(arena, lesson->app);
    }
    return parser->fit == FIT_YES || move_count(lesson) == lesson->app->run.player.count
               ? (Text){0}
               : SAY(arena,
                     _("The moves ended early: the table cannot decide the next one, since the "
                       "grammar is not {0}."),
                     _(table_report(lesson->app)->class_name));
}

static SetKind set_of(const Lesson *lesson) {
    return lesson->stage == &FIRST_STAGE ? SET_FIRST : SET_FOLLOW;
}

static size_t set_count(const Lesson *lesson) {
    return lesson->order[set_of(lesson)].count;
}

static Subject set_subject(const Lesson *lesson, size_t index) {
    const SetKind set = set_of(lesson);
    return (Subject){.kind = set == SET_FIRST ? SUBJECT_FIRST : SUBJECT_FOLLOW,
                     .nonterminal = lesson->order[set].items[index]};
}

static void uncover_sets(Lesson *lesson, size_t count) {
    const Bitset shown = lesson->mask.sets[set_of(lesson)];
    bitset_clear(shown);
    for (size_t i = 0; i < count; i++) {
        bitset_add(shown, set_subject(lesson, i).nonterminal->index);
    }
}

static Text set_solution(Arena *arena, const Lesson *lesson, size_t index) {
    return whole_set_reason(arena, lesson->app->analysis, set_of(lesson),
                            set_subject(lesson, index).nonterminal);
}

static Spotlight set_step(Arena *arena, const Lesson *lesson, size_t index) {
    return spotlight_on(arena, set_subject(lesson, index), set_solution(arena, lesson, index));
}

static Question set_question(Arena *arena, const Lesson *lesson, size_t index) {
    const Subject subject = set_subject(lesson, index);
    return (Question){subject,
                      SAY(arena, "{0} =", set_name(arena, set_of(lesson), subject.nonterminal)),
                      .shows_progress = true};
}

static Marking mark_set(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                        Text *remark) {
    const Analysis *analysis = lesson->app->analysis;
    Members members;
    *remark = read_members(arena, analysis->grammar, typed, &members);
    if (remark->count > 0) {
        return MARKED_UNREADABLE;
    }
    const Symbol *name = set_subject(lesson, index).nonterminal;
    const SetMistake mistake = find_set_mistake(analysis, set_of(lesson), name, members);
    *remark = set_hint(arena, analysis, set_of(lesson), name, mistake);
    return mistake.kind == MISTAKE_NONE ? MARKED_RIGHT : MARKED_WRONG;
}

#define SET_STAGE                                                                                  \
    .view = &SETS_VIEW, .step_count = set_count, .step = set_step, .uncover_steps = uncover_sets,  \
    .keeps_wrong_answer = true, .question_count = set_count, .question = set_question,             \
    .uncover_answers = uncover_sets, .mark = mark_set, .solution = set_solution

const LessonStage FIRST_STAGE = {
    SET_STAGE,
    .title = "FIRST",
    .instructions = N_("Type the members of the set, with spaces between them; eps stands for ε."),
};

const LessonStage FOLLOW_STAGE = {
    SET_STAGE,
    .title = "FOLLOW",
    .instructions = N_("Now FOLLOW. Type the members of the set; $ is the end of the input."),
};

static const char *const EMPTY_STRING_NAMES[] = {"ε",       "ϵ",      "λ",    "eps",
                                                 "epsilon", "lambda", "vazio"};

static StringList split(Arena *arena, const char *text, const char *separators) {
    StringList words = {0};
    for (text += strspn(text, separators); *text != '\0'; text += strspn(text, separators)) {
        const size_t length = strcspn(text, separators);
        ARRAY_PUSH(arena, &words, string_copy_bytes(arena, text, length));
        text += length;
    }
    return words;
}

/* By the name on screen: bare, in the quotes of a set, or as an ASCII screen spells it. */
static const Symbol *terminal_called(Arena *arena, const Grammar *grammar, const char *word) {
    const Symbol *lookalike = NULL;
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const Symbol *terminal = grammar->terminals.items[i];
        if (string_equals(terminal->name, word)) {
            return terminal;
        }
        if (string_equals(displayable(arena, terminal->name, (Spelling){.ascii = true}), word) ||
            string_equals(text_string(arena, set_member(arena, terminal)), word)) {
            lookalike = terminal;
        }
    }
    return lookalike;
}

static bool add_member(Arena *arena, const Grammar *grammar, const char *word, Members *members) {
    const Symbol *terminal = terminal_called(arena, grammar, word);
    if (terminal != NULL) {
        bitset_add(members->terminals, terminal->index);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(EMPTY_STRING_NAMES); i++) {
        if (string_equals(word, EMPTY_STRING_NAMES[i])) {
            members->has_epsilon = true;
            return true;
        }
    }
    return string_equals(word, "∅");
}

/* Spaces come first, since a brace or a comma that stands alone may be a terminal. */
Text read_members(Arena *arena, const Grammar *grammar, const char *typed, Members *members) {
    *members = (Members){terminal_set(arena, grammar), false};
    if (terminal_called(arena, grammar, typed) != NULL) {
        add_member(arena, grammar, typed, members);
        return (Text){0};
    }
    const StringList words = split(arena, typed, " \t");
    for (size_t i = 0; i < words.count; i++) {
        const bool is_member = add_member(arena, grammar, words.items[i], members);
        const StringList parts = is_member ? (StringList){0} : split(arena, words.items[i], "{},");
        for (size_t k = 0; k < parts.count; k++) {
            if (!add_member(arena, grammar, parts.items[k], members)) {
                const char *pattern =
                    grammar_nonterminal(grammar, parts.items[k]) != NULL
                        ? _("{0} is a nonterminal; these sets hold only terminals.")
                        : _("{0} is no terminal of this grammar. Put spaces between the members.");
                return SAY(arena, pattern, text_of(arena, ROLE_CODE, parts.items[k]));
            }
        }
    }
    return (Text){0};
}

Text read_terminals(Arena *arena, const Grammar *grammar, const char *typed, Bitset *terminals) {
    Members members;
    const Text remark = read_members(arena, grammar, typed, &members);
    *terminals = members.terminals;
    return remark.count > 0 || !members.has_epsilon
               ? remark
               : SAY(arena, _("{0} is never the next token. The end of the input is $."),
                     epsilon_text(arena));
}

static const Symbol *nonterminal_called(Arena *arena, const Grammar *grammar, const char *word) {
    const Symbol *bare = grammar_nonterminal(grammar, word);
    return bare != NULL ? bare : grammar_nonterminal(grammar, string_format(arena, "<%s>", word));
}

/* A name in angle brackets may hold spaces, so it takes as many words as it needs. */
Text read_nonterminals(Arena *arena, const Grammar *grammar, const char *typed, Bitset *members) {
    const StringList words = split(arena, typed, " \t{},");
    *members = bitset_create(arena, grammar->nonterminals.count);
    for (size_t i = 0; i < words.count; i++) {
        const char *name = words.items[i];
        while (name[0] == '<' && strchr(name, '>') == NULL && i + 1 < words.count) {
            name = string_format(arena, "%s %s", name, words.items[++i]);
        }
        const Symbol *member = nonterminal_called(arena, grammar, name);
        if (member != NULL) {
            bitset_add(*members, member->index);
        } else if (!string_equals(name, "∅") && !string_equals(name, "-")) {
            return SAY(arena,
                       _("{0} is no nonterminal of these rules. Put spaces between the members."),
                       text_of(arena, ROLE_CODE, name));
        }
    }
    return (Text){0};
}

Text read_rule_numbers(Arena *arena, const Grammar *grammar, const char *typed,
                       ProductionList *rules) {
    const size_t count = grammar->productions.count;
    const StringList words = split(arena, typed, " \t,/|.-");
    *rules = (ProductionList){0};
    for (size_t i = 0; i < words.count; i++) {
        char *end = NULL;
        const size_t number = strtoul(words.items[i], &end, 10);
        if (*end != '\0' || number < 1 || number > count) {
            return SAY(arena, _("{0} is not a rule's number: they go from 1 to {1}, as in pane 1."),
                       text_of(arena, ROLE_CODE, words.items[i]), count);
        }
        if (!holds_rule(*rules, grammar->productions.items[number - 1])) {
            ARRAY_PUSH(arena, rules, grammar->productions.items[number - 1]);
        }
    }
    return (Text){0};
}
