/* The automaton as a picture, its building step by step, and the lessons that are made of that. */
#pragma once

#include "engine/methods/lr/construction.h"
#include "tui/lessons/lesson.h"
#include "tui/methods/lr/lr_screen.h"

/* map.c */
extern const View LR_MAP_VIEW;
/* The steps that the map goes through. They are planned once, and kept with it. */
const LrConstruction *mapped_construction(App *app, LrPace pace);

/* kernels.c and building.c */
extern const View LR_KERNELS_VIEW;
extern const View LR_BUILDING_VIEW;

/* merging.c */
extern const View LR_MERGING_VIEW;
extern const LessonStage LR_MERGING_STAGE;

/* states_stage.c: at the pace of a lecture, and with every closure item by item. */
extern const LessonStage LR_STATES_STAGE;
extern const LessonStage LR_ITEMS_STAGE;

/* lesson.c */
enum { MOST_LR_STAGES = 8 };
extern const LessonStage LR_TABLE_STAGE;
extern const LessonStage *const LR_LESSONS[LR_KIND_COUNT][MOST_LR_STAGES];
