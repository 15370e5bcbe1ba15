#include "report/exercise/exercise_report.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/methods/methods.h"
#include "report/analysis/set_questions.h"
#include "report/analysis/sets_report.h"
#include "report/exercise/questions.h"
#include "report/grammar/listing.h"
#include "report/methods/methods.h"
#include "report/model/say.h"
#include "report/parse/parse_report.h"
#include "report/parse/trees.h"

/* An exercise with what its questions are about. */
typedef struct {
    const Exercise *exercise;
    const Source *input;
    /* Of the grammar after the exercise's rewriting step, if it has one. */
    const Parser *parser;
    Budget budget;
} SetExercise;

typedef void Questions(Worksheet *sheet, SetExercise *set);

typedef struct {
    const char *title;
    const char *summary;
    Questions *ask;
    /* For ask_about_rewriting: what to do. For ask_about_table: a method that falls short, or NULL.
     */
    const char *task;
    const Method *weaker;
} TopicWording;

static const TopicWording WORDINGS[EXERCISE_TOPIC_COUNT];

static void ask_about_sets(Worksheet *sheet, SetExercise *set) {
    ask_for_first_and_follow(sheet, set->exercise->analysis);
    ask_for_lookahead(sheet, set->exercise->analysis);
    ask_for_tree(sheet, set->exercise->analysis, set->input, &set->budget);
}

static void ask_why_not(Worksheet *sheet, SetExercise *set, const Method *weaker) {
    Arena *arena = sheet->document->arena;
    pose(sheet, _("A weaker method"),
         SAY(arena, _("Is the grammar {0}? Say why, or why not."),
             _(report_of(weaker)->class_name)));
    if (sheet->is_key) {
        const Parser *parser = build_parser(arena, weaker, set->exercise->analysis, &set->budget);
        add_verdict_and_problems(sheet->document, parser, &set->budget);
    } else {
        add_room(sheet->document, ROOM_FOR_SENTENCES);
    }
}

static void ask_about_table(Worksheet *sheet, SetExercise *set) {
    const Method *weaker = WORDINGS[set->exercise->topic].weaker;
    ask_for_table_and_verdict(sheet, set->parser, &set->budget);
    if (weaker != NULL) {
        ask_why_not(sheet, set, weaker);
    }
    ask_for_steps(sheet, set->parser, set->input, &set->budget);
}

static void ask_about_conflict(Worksheet *sheet, SetExercise *set) {
    ask_for_table_and_verdict(sheet, set->parser, &set->budget);
    ask_for_tree(sheet, set->exercise->analysis, set->input, &set->budget);
}

/* A table with the new grammar's rows would give that grammar away, so there is only room. */
static void ask_about_rewriting(Worksheet *sheet, SetExercise *set) {
    Document *document = sheet->document;
    const Analysis *after = set->parser->analysis;
    pose(sheet, _("Rewriting"),
         plain_text(document->arena, _(WORDINGS[set->exercise->topic].task)));
    if (sheet->is_key) {
        add_rules(document, after->grammar);
        add_plain_paragraph(document, _("Other grammars for the same language can be right too."));
    } else {
        add_room(document, ROOM_FOR_GRAMMAR);
    }
    pose(sheet, _("The new table"),
         plain_text(document->arena, _("Give FIRST, FOLLOW and the LL(1) table of your grammar.")));
    if (sheet->is_key) {
        add_first_and_follow(document, after);
        report_of(set->parser->method)
            ->table->add_table(document, set->parser, (TableStyle){.numbers = true});
    } else {
        add_room(document, ROOM_FOR_GRAMMAR + ROOM_FOR_SENTENCES);
    }
    ask_for_steps(sheet, set->parser, set->input, &set->budget);
}

static const Parse *parse_for_tree(Arena *arena, SetExercise *set, uint64_t index) {
    const Analysis *analysis = set->parser->analysis;
    return parse_generally(arena, analysis, scan_input(arena, analysis->grammar, set->input),
                           (ParseOptions){.tree_index = index}, &set->budget);
}

static void ask_about_ambiguity(Worksheet *sheet, SetExercise *set) {
    Document *document = sheet->document;
    Arena *arena = document->arena;
    const Parse *parse = parse_for_tree(arena, set, 0);
    const ParseTree trees[2] = {final_tree(arena, parse),
                                final_tree(arena, parse_for_tree(arena, set, 1))};
    pose(sheet, _("Two trees"),
         plain_text(arena,
                    _("Show that the grammar is ambiguous: draw two parse trees of the input.")));
    if (sheet->is_key) {
        add_tree_pair(document, trees, parse->input);
    } else {
        add_room(document, ROOM_FOR_TREE);
    }
    pose(sheet, _("Two derivations"),
         plain_text(arena,
                    _("Give the leftmost derivation of each tree. At which step do they part?")));
    if (sheet->is_key) {
        add_derivation(document, trees[0], DERIVE_LEFTMOST);
        add_derivation(document, trees[1], DERIVE_LEFTMOST);
        add_paragraph(document, parting_text(arena, trees));
    } else {
        add_room(document, ROOM_FOR_TREE);
    }
}

static const TopicWording WORDINGS[EXERCISE_TOPIC_COUNT] = {
    [EXERCISE_SETS] = {N_("FIRST and FOLLOW"), N_("with nullable symbols"), .ask = ask_about_sets},
    [EXERCISE_LL1] = {N_("LL(1) parsing"), N_("the table, and a parse"), .ask = ask_about_table},
    [EXERCISE_LL1_CONFLICT] = {N_("LL(1) parsing"), N_("find the conflict"),
                               .ask = ask_about_conflict},
    [EXERCISE_LEFT_RECURSION] = {N_("Left recursion"), N_("remove it, for LL(1)"),
                                 ask_about_rewriting,
                                 .task = N_("Remove the left recursion, and keep the language.")},
    [EXERCISE_FACTORING] =
        {N_("Left factoring"), N_("factor, for LL(1)"), ask_about_rewriting,
         .task = N_("Factor the grammar, so that no two rules of a nonterminal begin alike.")},
    [EXERCISE_AMBIGUITY] = {N_("Ambiguity"), N_("find two trees"), .ask = ask_about_ambiguity},
    [EXERCISE_SLR1] = {N_("SLR(1) parsing"), N_("LR(0) is not enough"), ask_about_table,
                       .weaker = &LR_METHODS[LR_0]},
    [EXERCISE_LALR1] = {N_("LALR(1) parsing"), N_("SLR(1) is not enough"), ask_about_table,
                        .weaker = &LR_METHODS[LR_SLR]},
    [EXERCISE_LR1] = {N_("LR(1) parsing"), N_("LALR(1) is not enough"), ask_about_table,
                      .weaker = &LR_METHODS[LR_LALR]},
    [EXERCISE_CYK] = {N_("CYK parsing"), N_("normal form and triangle"), .ask = ask_about_table},
};

const char *exercise_title(ExerciseTopic topic) {
    return _(WORDINGS[topic].title);
}

const char *exercise_summary(ExerciseTopic topic) {
    return _(WORDINGS[topic].summary);
}

static SetExercise set_exercise(Arena *arena, const Exercise *exercise) {
    SetExercise set = {exercise, source_create(arena, exercise->input, strlen(exercise->input)),
                       .budget = budget_of(DEFAULT_WORK)};
    const Analysis *parsed = exercise->rewritten != NULL ? exercise->rewritten : exercise->analysis;
    set.parser = build_parser(arena, exercise->method, parsed, &set.budget);
    return set;
}

void add_exercise(Document *document, const Exercise *exercise, bool is_key) {
    Arena *arena = document->arena;
    SetExercise set = set_exercise(arena, exercise);
    Worksheet sheet = {document, is_key, 0};
    open_worksheet(&sheet,
                   SAY(arena, is_key ? _("{0}: the key to exercise {1}") : _("{0}: exercise {1}"),
                       exercise_title(exercise->topic),
                       string_format(arena, "%lu", (unsigned long)exercise->seed)),
                   exercise->analysis->grammar, set.input);
    WORDINGS[exercise->topic].ask(&sheet, &set);
}

static void stream_answers(JsonStream *stream, Arena *arena, const Exercise *exercise) {
    SetExercise set = set_exercise(arena, exercise);
    const MethodReport *report = report_of(exercise->method);
    const Parse *parse = parse_for_tree(arena, &set, 0);
    stream_value(stream, "rewritten",
                 exercise->rewritten == NULL ? json_null()
                                             : grammar_json(exercise->rewritten->grammar));
    stream_sets(stream, set.parser->analysis);
    stream_value(stream, "fits", json_boolean(set.parser->fit == FIT_YES));
    if (has_own_table(report)) {
        report->table->stream_table(stream, set.parser, (TableStyle){0});
    }
    stream_tree(stream, "tree", parse, final_tree(arena, parse));
    if (parse->tree_count.exact > 1) {
        stream_tree(stream, "other_tree", parse, final_tree(arena, parse_for_tree(arena, &set, 1)));
    }
}

void stream_exercise(JsonStream *stream, const Exercise *exercise, bool with_answers) {
    stream_value(stream, "topic", json_string(exercise_topic_name(exercise->topic)));
    stream_number(stream, "seed", exercise->seed);
    stream_value(stream, "grammar", grammar_json(exercise->analysis->grammar));
    stream_value(stream, "input", json_string(exercise->input));
    stream_value(stream, "method", json_string(exercise->method->name));
    stream_value(stream, "text", json_string(exercise->text));
    if (with_answers) {
        Arena *scratch = arena_create();
        stream_object(stream, "answers");
        stream_answers(stream, scratch, exercise);
        stream_close(stream);
        arena_destroy(scratch);
    }
}
