/* An exercise as a sheet, as its key, and in JSON. */
#pragma once

#include "engine/exercise/exercise.h"
#include "report/format/json.h"
#include "report/model/document.h"

/* Translated. The title gives no answer away, so two topics may share one; the summary may. */
const char *exercise_title(ExerciseTopic topic);
const char *exercise_summary(ExerciseTopic topic);

/* It starts a new page, unless the document is empty. */
void add_exercise(Document *document, const Exercise *exercise, bool is_key);
void stream_exercise(JsonStream *stream, const Exercise *exercise, bool with_answers);
