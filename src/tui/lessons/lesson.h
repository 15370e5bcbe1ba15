/* A lesson is the method's list of stages. Reveal uncovers them a step per press, and practice asks
 * for them. */
#pragma once

#include "engine/explain/passes.h"
#include "report/model/text.h"
#include "tui/state/view.h"

/* A lesson in progress. */
typedef struct {
    App *app;
    RevealMask mask;
    /* The order in which a teacher works out each kind of set. */
    SymbolList order[2];
    /* The one at hand, and the last of its steps that was uncovered. */
    const LessonStage *stage;
    size_t step;
} Lesson;

typedef struct {
    Subject subject;
    Text label; /* stands before the answer being typed */
    bool is_skipped;
    bool shows_progress;
    /* For yes or no, where a second try would be no question. */
    bool has_one_try;
    /* The answers to choose from, which stay in sight under every hint. */
    Text choices;
    /* What the arrows scroll, if that is not the stage's choice. */
    const View *scrolled_view;
} Question;

/* The last two cost no try. */
typedef enum { MARKED_RIGHT, MARKED_WRONG, MARKED_UNREADABLE, MARKED_UNFINISHED } Marking;

/* A right answer is one that needs no hint. */
static inline Marking marking_of(Text hint) {
    return hint.count == 0 ? MARKED_RIGHT : MARKED_WRONG;
}

/* A stage may have only steps, or only questions. */
struct LessonStage {
    /* Where it takes place; NULL for the pane of the parse. */
    const View *view;
    /* Optional: for another pane, in place of its first view. */
    const View *companion;

    size_t (*step_count)(const Lesson *lesson);
    /* What a step uncovers, and why it is so. */
    Spotlight (*step)(Arena *arena, const Lesson *lesson, size_t index);
    /* Shows just this many. If it is NULL, the stage's steps hide nothing at all. */
    void (*uncover_steps)(Lesson *lesson, size_t count);

    /* Both untranslated. */
    const char *title;
    const char *instructions;
    /* What the arrows scroll during its questions, if that is not the grammar. */
    const View *rules_view;
    /* A wrong answer stays, to be mended. */
    bool keeps_wrong_answer;
    /* The subject comes into view, but the student has to find it. */
    bool hides_subject;
    /* Optional: the answer is a grammar, edited over the panes, and starts as this text. */
    const char *(*draft)(Arena *arena, const Lesson *lesson);
    size_t (*question_count)(const Lesson *lesson);
    Question (*question)(Arena *arena, const Lesson *lesson, size_t index);
    /* Optional. */
    void (*uncover_answers)(Lesson *lesson, size_t count);
    /* Unless the answer is right, `remark` becomes a hint that does not give it away. */
    Marking (*mark)(Arena *arena, const Lesson *lesson, size_t index, const char *typed,
                    Text *remark);
    /* The right answer with its reason. */
    Text (*solution)(Arena *arena, const Lesson *lesson, size_t index);
    /* Optional: for under the tally, if practice came to the end. It may be empty. */
    Text (*closing_remark)(Arena *arena, const Lesson *lesson);
};

extern const LessonStage FIRST_STAGE;
extern const LessonStage FOLLOW_STAGE;

/* Everything is hidden. */
Lesson start_lesson(App *app, Arena *arena);

/* Uncovers just the first `count` steps of the stages, and returns how many they have in all. The
 * stage at hand becomes that of the last, or NULL if there is no such step. */
size_t uncover_lesson(Lesson *lesson, const LessonStage *const *stages, size_t count);
/* Fills the panes for the stage at hand, which must have a view. */
void show_stage(const Lesson *lesson, Subject subject);

/* The `step_count` of a verdict. */
size_t one_step(const Lesson *lesson);

/* What the stages that ask for a parser's moves have in common. */
#define ASKS_FOR_MOVES                                                                             \
    .title = N_("Moves"), .hides_subject = true, .question_count = move_count,                     \
    .question = move_question, .uncover_answers = uncover_moves,                                   \
    .closing_remark = early_end_remark
size_t move_count(const Lesson *lesson);
Question move_question(Arena *arena, const Lesson *lesson, size_t index);
void uncover_moves(Lesson *lesson, size_t count);
Text early_end_remark(Arena *arena, const Lesson *lesson);

/* After the last step, the same keys go through the parse, and on to its tree. */
void open_reveal(App *app);
/* A wrong answer gets a hint before the right one is shown, and a tally ends it. */
void open_practice(App *app);

/* These read what a student types as an answer. Each returns an empty Text, or says which part it
 * could not understand. */

/* Terminals, $ and ε, with or without braces and commas. */
Text read_members(Arena *arena, const Grammar *grammar, const char *typed, Members *members);
/* The same where ε has no place. */
Text read_terminals(Arena *arena, const Grammar *grammar, const char *typed, Bitset *terminals);
/* Nonterminals, in the same way. */
Text read_nonterminals(Arena *arena, const Grammar *grammar, const char *typed, Bitset *members);
/* Rule numbers; nothing at all for an empty cell. */
Text read_rule_numbers(Arena *arena, const Grammar *grammar, const char *typed,
                       ProductionList *rules);
