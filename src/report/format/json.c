#include "report/format/json.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "report/model/display.h"

enum { PIECE_BYTES = 64 * 1024 };

enum { FIRST_HIGH_SURROGATE = 0xD800, FIRST_LOW_SURROGATE = 0xDC00, SURROGATES = 0x400 };
enum { FIRST_PAIRED = 0x10000 };

struct JsonStream {
    Arena *arena;
    JsonSink sink;
    StringBuilder piece;
    size_t written;
    StringList closers; /* of what is open, innermost last */
    bool needs_comma;
};

static void flush(JsonStream *stream) {
    stream->sink.write(string_built(&stream->piece), stream->sink.context);
    stream->written += stream->piece.length;
    stream->piece.length = 0;
}

static void append_escape(StringBuilder *piece, unsigned codepoint) {
    if (codepoint < FIRST_PAIRED) {
        string_append_format(piece, "\\u%04X", codepoint);
        return;
    }
    const unsigned rest = codepoint - FIRST_PAIRED;
    string_append_format(piece, "\\u%04X\\u%04X", FIRST_HIGH_SURROGATE + rest / SURROGATES,
                         FIRST_LOW_SURROGATE + rest % SURROGATES);
}

static size_t append_character(JsonStream *stream, const char *bytes) {
    const int32_t codepoint = codepoint_at(bytes);
    if (stream->sink.ascii || could_steer_terminal(codepoint)) {
        append_escape(&stream->piece, (unsigned)codepoint);
    } else {
        string_append_codepoint(&stream->piece, codepoint);
    }
    return codepoint_length(bytes);
}

/* jansson has escaped the controls below the space, and never splits a character. */
static int append_chunk(const char *bytes, size_t length, void *context) {
    JsonStream *stream = context;
    for (size_t done = 0; done < length;) {
        const size_t begin = done;
        while (done < length && (unsigned char)bytes[done] <= '~') {
            done++;
        }
        string_append_bytes(&stream->piece, bytes + begin, done - begin);
        done += done < length ? append_character(stream, bytes + done) : 0;
    }
    if (stream->piece.length >= PIECE_BYTES) {
        flush(stream);
    }
    return 0;
}

static void append(JsonStream *stream, const char *string) {
    append_chunk(string, strlen(string), stream);
}

static void append_value(JsonStream *stream, json_t *value) {
    json_dump_callback(value, append_chunk, stream, JSON_ENCODE_ANY);
    json_decref(value);
}

/* Names are nearly all of a large result, and hardly any needs jansson to escape it. */
static void append_string(JsonStream *stream, const char *string) {
    size_t length = 0;
    while ((unsigned char)string[length] >= ' ' && string[length] != '"' &&
           string[length] != '\\') {
        length++;
    }
    if (string[length] != '\0') {
        append_value(stream, json_string(string));
        return;
    }
    append(stream, "\"");
    append_chunk(string, length, stream);
    append(stream, "\"");
}

static void begin_value(JsonStream *stream, const char *key) {
    if (stream->needs_comma) {
        append(stream, ", ");
    }
    if (key != NULL) {
        append_string(stream, key);
        append(stream, ": ");
    }
    stream->needs_comma = true;
}

static void open_with(JsonStream *stream, const char *key, const char *opener, const char *closer) {
    begin_value(stream, key);
    append(stream, opener);
    ARRAY_PUSH(stream->arena, &stream->closers, closer);
    stream->needs_comma = false;
}

void stream_object(JsonStream *stream, const char *key) {
    open_with(stream, key, "{", "}");
}

void stream_array(JsonStream *stream, const char *key) {
    open_with(stream, key, "[", "]");
}

void stream_close(JsonStream *stream) {
    append(stream, ARRAY_POP(&stream->closers));
    stream->needs_comma = true;
}

JsonStream *stream_begin(JsonSink sink) {
    Arena *arena = arena_create();
    JsonStream *stream = NEW(arena, JsonStream);
    *stream = (JsonStream){.arena = arena, .sink = sink, .piece = {.arena = arena}};
    stream_object(stream, NULL);
    return stream;
}

void stream_end(JsonStream *stream) {
    stream_close(stream);
    append(stream, "\n");
    flush(stream);
    arena_destroy(stream->arena);
}

size_t stream_length(const JsonStream *stream) {
    return stream->written + stream->piece.length;
}

void stream_value(JsonStream *stream, const char *key, json_t *value) {
    begin_value(stream, key);
    append_value(stream, value);
}

void stream_number(JsonStream *stream, const char *key, size_t number) {
    begin_value(stream, key);
    string_append_format(&stream->piece, "%zu", number);
}

void stream_symbol(JsonStream *stream, const char *key, const Symbol *symbol) {
    begin_value(stream, key);
    append_string(stream, symbol->name);
}

void stream_symbols(JsonStream *stream, const char *key, SymbolList symbols) {
    stream_array(stream, key);
    for (size_t i = 0; i < symbols.count; i++) {
        stream_symbol(stream, NULL, symbols.items[i]);
    }
    stream_close(stream);
}

void stream_rule(JsonStream *stream, const char *key, const Production *rule) {
    if (rule == NULL) {
        stream_value(stream, key, json_null());
    } else {
        stream_number(stream, key, production_number(rule));
    }
}

void stream_rules(JsonStream *stream, const char *key, const Production *const *rules,
                  size_t count) {
    stream_array(stream, key);
    for (size_t i = 0; i < count; i++) {
        stream_rule(stream, NULL, rules[i]);
    }
    stream_close(stream);
}

void stream_fields(JsonStream *stream, json_t *object) {
    for (void *field = json_object_iter(object); field != NULL;
         field = json_object_iter_next(object, field)) {
        stream_value(stream, json_object_iter_key(field),
                     json_incref(json_object_iter_value(field)));
    }
    json_decref(object);
}

json_t *number_json(uint64_t number) {
    return json_integer((json_int_t)number);
}
