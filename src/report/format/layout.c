#include "report/format/layout.h"

#include "engine/base/string_builder.h"
#include "report/format/page.h"

typedef struct {
    Arena *arena;
    const Document *document;
    Layout lines;
} Collector;

static void collect(void *context, Text line, size_t block) {
    Collector *collector = context;
    Arena *arena = collector->arena;
    LaidLine laid = {.text = {NEW_ARRAY(arena, Span, line.count), line.count, 0}, .block = block};
    for (size_t i = 0; i < line.count; i++) {
        laid.text.items[i] = line.items[i];
        laid.text.items[i].string = string_copy(arena, line.items[i].string);
    }
    if (block != NONE) {
        laid.link = collector->document->blocks.items[block].link;
    }
    ARRAY_PUSH(arena, &collector->lines, laid);
}

Layout lay_out(Arena *arena, const Document *document, size_t width, Spelling spelling) {
    Collector collector = {.arena = arena, .document = document};
    lay_out_page((Page){larger(width, 1), spelling, collect, &collector, 0}, document);
    return collector.lines;
}
