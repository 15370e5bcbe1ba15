#include "engine/read/text/tidy.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/text/latex.h"
#include "engine/read/text/markdown.h"
#include "engine/read/text/typography.h"

/* How far into its line a pattern is looked for. */
enum { LATEST_PATTERN = 256 };

typedef struct {
    Sketch *sketch;
    Replacement (*typography)(Arena *arena, const char *at);
    Latex latex;
    Markdown markdown;
    StringBuilder text;
    size_t copied; /* of the source */
    ARRAY(Anchor) anchors;
} Tidier;

static bool is_in_pattern(const Source *source, size_t offset) {
    const SourceRange line = source_line(source, source_line_at(source, offset));
    const char *begin = source->text + line.offset;
    if (memchr(begin, '/', smaller(offset - line.offset, LATEST_PATTERN)) == NULL) {
        return false;
    }
    begin = skip_blanks(begin);
    return string_starts_with(begin, "%token") || string_starts_with(begin, "%skip");
}

static Replacement replacement_at(Tidier *tidier, const char *at) {
    Replacement replacement = tidier->typography(tidier->sketch->arena, at);
    if (replacement.length == 0 && tidier->latex.is_present) {
        replacement = latex_replacement(&tidier->latex, at);
    }
    if (replacement.length == 0 && tidier->markdown.is_possible) {
        replacement = markdown_replacement(&tidier->markdown, at);
    }
    return replacement;
}

static void add_anchor(Tidier *tidier) {
    ARRAY_PUSH(tidier->sketch->arena, &tidier->anchors,
               (Anchor){(uint32_t)tidier->text.length, (uint32_t)tidier->copied});
}

static void copy_up_to(Tidier *tidier, size_t offset) {
    string_append_bytes(&tidier->text, tidier->sketch->text + tidier->copied,
                        offset - tidier->copied);
    tidier->copied = offset;
}

static void replace(Tidier *tidier, size_t offset, Replacement replacement) {
    copy_up_to(tidier, offset);
    add_anchor(tidier);
    string_append(&tidier->text, replacement.text);
    tidier->copied += replacement.length;
    add_anchor(tidier);
}

/* Returns the offset to go on from. */
static size_t tidy_at(Tidier *tidier, size_t offset) {
    const char *at = tidier->sketch->text + offset;
    const Replacement replacement = replacement_at(tidier, at);
    if (replacement.length == 0) {
        return offset + codepoint_length(at);
    }
    if (is_in_pattern(tidier->sketch->source, offset)) {
        return offset + larger(line_length(at), 1);
    }
    replace(tidier, offset, replacement);
    return offset + replacement.length;
}

static void tidy_with(Tidier tidier) {
    Sketch *sketch = tidier.sketch;
    tidier.text.arena = sketch->arena;
    const bool has_markup = tidier.latex.is_present || tidier.markdown.is_possible;
    const size_t length = sketch->source->length;
    for (size_t offset = 0; offset < length; offset = tidy_at(&tidier, offset)) {
        if (!has_markup) {
            /* The last ASCII character is looked at, as an accent may follow it. */
            offset += larger(ascii_length(sketch->text + offset, length - offset), 1) - 1;
        }
    }
    if (tidier.anchors.count > 0) {
        copy_up_to(&tidier, length);
        sketch->text = string_built(&tidier.text);
        sketch->anchors.items = tidier.anchors.items;
        sketch->anchors.count = tidier.anchors.count;
    }
}

void tidy(Sketch *sketch) {
    tidy_with((Tidier){sketch, typography_replacement, latex_in(sketch),
                       .markdown = markdown_in(sketch)});
}

void tidy_invisibly(Sketch *sketch) {
    tidy_with((Tidier){sketch, .typography = invisible_replacement});
}
