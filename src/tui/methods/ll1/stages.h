/* The stages of the lesson on LL(1) that have files of their own. */
#pragma once

#include "tui/lessons/lesson.h"

extern const LessonStage LL1_TABLE_STAGE;
extern const LessonStage LL1_VERDICT_STAGE;
extern const LessonStage LL1_REWRITING_STAGE;

/* Rule numbers, or right sides with bars between them and perhaps `A ->` in front. Where several
 * rules have a right side, that of `row` is meant. Returns an empty Text, or what it could not
 * understand. */
Text read_rules(Arena *arena, const Grammar *grammar, const Symbol *row, const char *typed,
                ProductionList *rules);
