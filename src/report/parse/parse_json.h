/* Parts of a parse's JSON, for the methods' rows. */
#pragma once

#include "engine/parse/method.h"
#include "report/format/json.h"

/* Writes the fields of one object of an array. */
typedef void ElementWriter(JsonStream *stream, const void *context, size_t index);
/* An array that would be enormous ends early, and a field KEY_omitted counts the rest. */
void stream_elements(JsonStream *stream, const char *key, size_t count, ElementWriter *element,
                     const void *context);
/* The fields that every step has. */
void stream_move(JsonStream *stream, const Parse *parse, size_t step, const char *action,
                 const StackNode *stack);
void stream_tree_count(JsonStream *stream, TreeCount count);
