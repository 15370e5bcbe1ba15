/* Making an exercise, by drawing and checking.
 *
 *     draw one of the topic's themes
 *     repeat
 *         draw a grammar from the theme
 *     until it is presentable, has the topic's property, and has a good input
 *
 * The theme is drawn first, so that those which rarely have the property come up as often as the
 * rest. A good input is a short random sentence that uses as many of the rules as it can. */
#include "engine/exercise/exercise.h"

#include "engine/base/string_builder.h"
#include "engine/exercise/topics.h"
#include "engine/methods/methods.h"
#include "engine/read/read.h"
#include "engine/read/write.h"

enum {
    DRAWS_PER_THEME = 2000,
    SENTENCE_DRAWS = 60,
    FEWEST_TOKENS = 4,
    /* With the tokens, this bounds the steps of any parser. */
    MOST_EXPANSIONS = 11,
};

typedef struct {
    SymbolList tokens;
    size_t rules_used;
} DrawnSentence;

/* A leftmost derivation by random rules. It uses no rules if it went on for too long. */
static DrawnSentence draw_sentence(Arena *arena, const Grammar *grammar, Random *random) {
    DrawnSentence sentence = {0};
    bool *is_used = NEW_ARRAY(arena, bool, grammar->productions.count);
    SymbolList stack = {0};
    ARRAY_PUSH(arena, &stack, grammar->start);
    for (size_t expansions = 0; stack.count > 0;) {
        const Symbol *top = ARRAY_POP(&stack);
        if (top->is_terminal) {
            ARRAY_PUSH(arena, &sentence.tokens, top);
            continue;
        }
        if (++expansions > MOST_EXPANSIONS) {
            return (DrawnSentence){0};
        }
        const Production *rule = top->rules.items[random_below(random, top->rules.count)];
        sentence.rules_used += !is_used[rule->index];
        is_used[rule->index] = true;
        for (size_t i = rule->rhs.count; i-- > 0;) {
            ARRAY_PUSH(arena, &stack, rule->rhs.items[i]);
        }
    }
    return sentence;
}

static bool has_wanted_trees(Arena *arena, const TopicDemands *demands, const Analysis *analysis,
                             SymbolList tokens) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Input *input = input_of_sentence(arena, analysis->grammar, tokens);
    const TreeCount trees =
        parse_generally(arena, analysis, input, (ParseOptions){0}, &budget)->tree_count;
    return !trees.is_infinite && trees.exact >= demands->fewest_trees &&
           trees.exact <= demands->most_trees;
}

/* NULL if no sentence of the right length and trees uses half of the rules, or nearly. */
static const char *draw_input(Arena *arena, const TopicDemands *demands, const Analysis *analysis,
                              Random *random) {
    const Grammar *grammar = analysis->grammar;
    DrawnSentence best = {.rules_used = (grammar->productions.count - 2) / 2};
    for (size_t i = 0; i < SENTENCE_DRAWS; i++) {
        const DrawnSentence drawn = draw_sentence(arena, grammar, random);
        if (drawn.rules_used > best.rules_used && drawn.tokens.count >= FEWEST_TOKENS &&
            drawn.tokens.count <= demands->most_tokens &&
            has_wanted_trees(arena, demands, analysis, drawn.tokens)) {
            best = drawn;
        }
    }
    return best.tokens.count == 0 ? NULL : sentence_as_input(arena, grammar, best.tokens);
}

/* Fills in the exercise's text and input, if the grammar that is drawn will do. */
static void try_theme(Arena *arena, Exercise *exercise, const ThemeRow *theme, Random *random) {
    const TopicDemands *demands = &TOPIC_DEMANDS[exercise->topic];
    Arena *scratch = arena_create();
    const Analysis *analysis = analyse(scratch, draw_grammar(scratch, theme, random));
    const Analysis *parsed =
        is_presentable(scratch, analysis) ? demands->check(scratch, analysis) : NULL;
    const char *input = parsed != NULL ? draw_input(scratch, demands, parsed, random) : NULL;
    if (input != NULL) {
        exercise->text = write_grammar(arena, analysis->grammar);
        exercise->input = string_copy(arena, input);
    }
    arena_destroy(scratch);
}

static const ThemeRow *draw_theme(const TopicDemands *demands, Random *random) {
    size_t count = 0;
    while (demands->themes[count] != NULL) {
        count++;
    }
    return demands->themes[random_below(random, count)];
}

const Exercise *make_exercise(Arena *arena, ExerciseTopic topic, uint32_t seed) {
    Exercise *exercise = NEW(arena, Exercise);
    *exercise = (Exercise){topic, seed, .method = TOPIC_DEMANDS[topic].method};
    Random random = {(uint64_t)topic << 32U | seed};
    while (exercise->text == NULL) {
        const ThemeRow *theme = draw_theme(&TOPIC_DEMANDS[topic], &random);
        for (size_t i = 0; i < DRAWS_PER_THEME && exercise->text == NULL; i++) {
            try_theme(arena, exercise, theme, &random);
        }
    }
    const Reading *reading = read_grammar(arena, bytes_of(exercise->text), (ReadOptions){0});
    exercise->analysis = analyse(arena, reading->grammar);
    const Analysis *parsed = TOPIC_DEMANDS[topic].check(arena, exercise->analysis);
    exercise->rewritten = parsed == exercise->analysis ? NULL : parsed;
    return exercise;
}

/* The rules with numbers for names, which a renaming leaves alike. */
static const char *shape_of(Arena *arena, const Grammar *grammar) {
    StringBuilder shape = {.arena = arena};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        string_append_format(&shape, ";%zu", rule->lhs->index);
        for (size_t at = 0; at < rule->rhs.count; at++) {
            const Symbol *symbol = rule->rhs.items[at];
            string_append_format(&shape, "%c%zu", symbol->is_terminal ? 't' : 'n', symbol->index);
        }
    }
    return string_built(&shape);
}

ExerciseList make_exercises(Arena *arena, ExerciseTopic topic, uint32_t seed, size_t count) {
    ExerciseList exercises = {0};
    const char **shapes = NEW_ARRAY(arena, const char *, count);
    while (exercises.count < count) {
        const Exercise *exercise = make_exercise(arena, topic, seed++);
        shapes[exercises.count] = shape_of(arena, exercise->analysis->grammar);
        size_t first = 0;
        while (!string_equals(shapes[first], shapes[exercises.count])) {
            first++;
        }
        if (first == exercises.count) {
            ARRAY_PUSH(arena, &exercises, exercise);
        }
    }
    return exercises;
}

const char *exercise_topic_name(ExerciseTopic topic) {
    return TOPIC_DEMANDS[topic].name;
}
