/* What each topic asks of a grammar and of its input. */
#pragma once

#include "engine/exercise/exercise.h"
#include "engine/exercise/themes.h"

typedef struct {
    const char *name;
    const Method *method;
    /* Ends in NULL. One that stands twice is drawn twice as often. */
    const ThemeRow *const *themes;
    /* For a grammar that is_presentable. If it has the property, and is short work on paper, this
     * gives the grammar whose steps the student will write: most often the same one. Else NULL. */
    const Analysis *(*check)(Arena *arena, const Analysis *analysis);
    /* Of the input. */
    size_t most_tokens;
    uint64_t fewest_trees;
    uint64_t most_trees;
} TopicDemands;

extern const TopicDemands TOPIC_DEMANDS[EXERCISE_TOPIC_COUNT];

/* A few rules, none of them useless, repeated or circular. */
bool is_presentable(Arena *arena, const Analysis *analysis);
