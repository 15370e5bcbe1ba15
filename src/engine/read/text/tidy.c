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
    RawGrammar *raw;
    Replacement (*typography)(Arena *arena, const char *at);
    Latex latex;
    Markdown markdown;
    StringBuilder text;
    size_t copied; /* of the source */
    ARRAY(OffsetPair) offsets;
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
    Replacement replacement = tidier->typography(tidier->raw->arena, at);
    if (replacement.length == 0 && tidier->latex.is_present) {
        replacement = latex_replacement(&tidier->latex, at);
    }
    if (replacement.length == 0 && tidier->markdown.is_possible) {
        replacement = markdown_replacement(&tidier->markdown, at);
    }
    return replacement;
}

static void add_anchor(Tidier *tidier) {
    ARRAY_PUSH(tidier->raw->arena, &tidier->offsets,
               (OffsetPair){(uint32_t)tidier->text.length, (uint32_t)tidier->copied});
}

static void copy_up_to(Tidier *tidier, size_t offset) {
    string_append_bytes(&tidier->text, tidier->raw->text + tidier->copied, offset - tidier->copied);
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
    const char *at = tidier->raw->text + offset;
    const Replacement replacement = replacement_at(tidier, at);
    if (replacement.length == 0) {
        return offset + codepoint_length(at);
    }
    if (is_in_pattern(tidier->raw->source, offset)) {
        return offset + larger(line_length(at), 1);
    }
    replace(tidier, offset, replacement);
    return offset + replacement.length;
}

static void tidy_with(Tidier tidier) {
    RawGrammar *raw = tidier.raw;
    tidier.text.arena = raw->arena;
    const bool has_markup = tidier.latex.is_present || tidier.markdown.is_possible;
    const size_t length = raw->source->length;
    for (size_t offset = 0; offset < length; offset = tidy_at(&tidier, offset)) {
        if (!has_markup) {
            /* The last ASCII character is looked at, as an accent may follow it. */
            offset += larger(ascii_length(raw->text + offset, length - offset), 1) - 1;
        }
    }
    if (tidier.offsets.count > 0) {
        copy_up_to(&tidier, length);
        raw->text = string_built(&tidier.text);
        raw->offsets.items = tidier.offsets.items;
        raw->offsets.count = tidier.offsets.count;
    }
}

void tidy(RawGrammar *raw) {
    tidy_with((Tidier){raw, typography_replacement, latex_in(raw), .markdown = markdown_in(raw)});
}

void normalise_invisible(RawGrammar *raw) {
    tidy_with((Tidier){raw, .typography = invisible_replacement});
}
