#include "report/format/json.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/display.h"

/* Of the ASCII controls, jansson leaves only DEL as it is. */
static int append_chunk(const char *bytes, size_t length, void *builder) {
    for (const char *del = memchr(bytes, 0x7F, length); del != NULL;
         del = memchr(bytes, 0x7F, length)) {
        const size_t before = (size_t)(del - bytes);
        string_append_bytes(builder, bytes, before);
        string_append(builder, "\\u007F");
        bytes += before + 1;
        length -= before + 1;
    }
    string_append_bytes(builder, bytes, length);
    return 0;
}

static StringBuilder dump(Arena *arena, const json_t *json, size_t flags) {
    StringBuilder builder = {.arena = arena};
    json_dump_callback(json, append_chunk, &builder, flags);
    return builder;
}

const char *json_line(Arena *arena, const json_t *json, bool ascii) {
    StringBuilder line = dump(arena, json, ascii ? JSON_ENSURE_ASCII : 0);
    if (displayable(arena, string_built(&line), (Spelling){0}) != string_built(&line)) {
        line = dump(arena, json, JSON_ENSURE_ASCII);
    }
    string_append(&line, "\n");
    return string_built(&line);
}
