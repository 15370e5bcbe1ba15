/* One JSON object on one line, written as it is made: a table can have billions of entries.
 * Characters that could steer a terminal are escaped. */
#pragma once

#include <jansson.h>

#include "engine/grammar/grammar.h"

typedef struct {
    /* Receives the line in pieces, each of which lasts only for the call. */
    void (*write)(const char *piece, const void *context);
    const void *context;
    bool ascii; /* escape everything outside ASCII too */
} JsonSink;

typedef struct JsonStream JsonStream;

/* Opens the outer object. */
JsonStream *stream_begin(JsonSink sink);
/* Closes that object, ends the line and frees the stream. */
void stream_end(JsonStream *stream);
/* How many bytes have been made so far. */
size_t stream_length(const JsonStream *stream);

/* Each of these writes a field of the open object or, with a NULL key, an element of the open
 * array. */

void stream_object(JsonStream *stream, const char *key);
void stream_array(JsonStream *stream, const char *key);
void stream_number(JsonStream *stream, const char *key, size_t number);
void stream_symbol(JsonStream *stream, const char *key, const Symbol *symbol);
void stream_symbols(JsonStream *stream, const char *key, SymbolList symbols);
/* Its number, or null. */
void stream_rule(JsonStream *stream, const char *key, const Production *rule);
void stream_rules(JsonStream *stream, const char *key, const Production *const *rules,
                  size_t count);
/* Takes over the reference. */
void stream_value(JsonStream *stream, const char *key, json_t *value);

/* Writes each field of an object into the open one, and takes over the reference. */
void stream_fields(JsonStream *stream, json_t *object);
/* Closes the innermost open array or object. */
void stream_close(JsonStream *stream);

json_t *number_json(uint64_t number);
