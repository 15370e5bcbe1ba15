/* Exercises: a small grammar that has the property asked for, and an input to parse. */
#pragma once

#include "engine/parse/method.h"

enum { MAX_EXERCISES = 500 };

typedef enum {
    EXERCISE_SETS,
    EXERCISE_LL1,
    EXERCISE_LL1_CONFLICT,
    EXERCISE_LEFT_RECURSION,
    EXERCISE_FACTORING,
    EXERCISE_AMBIGUITY,
    EXERCISE_SLR1,
    EXERCISE_LALR1,
    EXERCISE_LR1,
    EXERCISE_CYK,
    EXERCISE_TOPIC_COUNT,
} ExerciseTopic;

typedef struct {
    ExerciseTopic topic;
    uint32_t seed;
    const char *text; /* the grammar, in the plain notation */
    const Analysis *analysis;
    /* For a topic that asks for a rewriting step: the LL(1) grammar that it gives. Else NULL. */
    const Analysis *rewritten;
    /* A sentence. It has one tree; under EXERCISE_AMBIGUITY two, and under EXERCISE_CYK either. */
    const char *input;
    const Method *method;
} Exercise;

/* As --topic takes it. */
const char *exercise_topic_name(ExerciseTopic topic);
/* A topic and a seed give the same exercise on every machine. */
const Exercise *make_exercise(Arena *arena, ExerciseTopic topic, uint32_t seed);

typedef ARRAY(const Exercise *) ExerciseList;

/* Those of this seed and of the next ones, passing over any whose grammar is an earlier one's,
 * even renamed. Each topic has grammars enough for MAX_EXERCISES. */
ExerciseList make_exercises(Arena *arena, ExerciseTopic topic, uint32_t seed, size_t count);
