#include "report/format/format.h"

#include <string.h>
#include <strings.h>

#include "report/format/writers.h"

static bool has_block(const Document *document, BlockKind kind) {
    for (size_t i = 0; i < document->blocks.count; i++) {
        if (document->blocks.items[i].kind == kind) {
            return true;
        }
    }
    return false;
}

static const struct {
    const char *name;
    const char *extension;
    FormatWriter *write;
} FORMATS[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {"text", ".txt", write_text},
    [FORMAT_JSON] = {"json", ".json", NULL},
    [FORMAT_MARKDOWN] = {"markdown", ".md", write_markdown},
    [FORMAT_CSV] = {"csv", ".csv", write_csv},
    [FORMAT_LATEX] = {"latex", ".tex", write_latex},
    [FORMAT_HTML] = {"html", ".html", write_html},
    [FORMAT_DOT] = {"dot", ".dot", write_dot},
};

const char *format_name(Format format) {
    return FORMATS[format].name;
}

const char *format_extension(Format format) {
    return FORMATS[format].extension;
}

Format format_of_path(const char *path) {
    const char *extension = strrchr(path, '.');
    for (Format format = 0; extension != NULL && format < FORMAT_COUNT; format++) {
        if (strcasecmp(extension, FORMATS[format].extension) == 0) {
            return format;
        }
    }
    return FORMAT_TEXT;
}

bool format_holds(Format format, const Document *document) {
    switch (format) {
    case FORMAT_CSV:
        return has_block(document, BLOCK_TABLE);
    case FORMAT_DOT:
        return has_block(document, BLOCK_TREES);
    default:
        return FORMATS[format].write != NULL;
    }
}

const char *format_document(Arena *arena, Format format, const Document *document,
                            Appearance appearance) {
    StringBuilder out = {.arena = arena};
    appearance.spelling.ascii = appearance.spelling.ascii && format == FORMAT_TEXT;
    FORMATS[format].write(&out, document, appearance);
    return string_built(&out);
}
