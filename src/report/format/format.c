#include "report/format/format.h"

#include <string.h>
#include <strings.h>

#include "report/format/layout.h"
#include "report/format/writers.h"

bool has_block(const Document *document, BlockKind kind) {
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
        return has_block(document, BLOCK_TREES) || has_block(document, BLOCK_DIAGRAM);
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

const char *escape_of(Escapes escapes, char byte) {
    return (unsigned char)byte < 0x80 ? escapes[(unsigned char)byte] : NULL;
}

void append_escaped(StringBuilder *out, const char *string, Escapes escapes) {
    for (; *string != '\0'; string++) {
        const char *escape = escape_of(escapes, *string);
        if (escape == NULL) {
            string_append_bytes(out, string, 1);
        } else {
            string_append(out, escape);
        }
    }
}

const char *bare_string(Arena *arena, Text text, Spelling spelling) {
    return text_string(arena, displayable_text(arena, text, spelling));
}

const size_t *tree_parents(Arena *arena, LabelledTree tree) {
    size_t *parents = NEW_ARRAY(arena, size_t, tree.count);
    for (size_t node = 0; node < tree.count; node++) {
        size_t above = node == 0 ? NONE : node - 1;
        while (above != NONE && tree.items[above].depth >= tree.items[node].depth) {
            above = parents[above];
        }
        parents[node] = above;
    }
    return parents;
}

/* The hues are the screen's. A terminal gets no yellow or blue, which vanish on white and black. */
const RoleStyle ROLE_STYLES[ROLE_COUNT] = {
    [ROLE_PLAIN] = {"plain", "", FACE_PROSE, NULL, NULL},
    [ROLE_FAINT] = {"faint", ";2", FACE_PROSE, "6B7280", "9AA3B2"},
    [ROLE_STRONG] = {"strong", ";1", FACE_BOLD, NULL, NULL},
    [ROLE_HEADING] = {"heading", ";1", FACE_BOLD, NULL, NULL},
    [ROLE_NONTERMINAL] = {"nonterminal", ";36", FACE_ITALIC, "0B5CAD", "7DB9F5"},
    [ROLE_TERMINAL] = {"terminal", ";38;5;166", FACE_MONO, "A8480A", "F5B66E"},
    [ROLE_SPECIAL] = {"special", ";35", FACE_MONO, "B02A72", "F5A3CC"},
    [ROLE_CODE] = {"code", ";1", FACE_MONO, NULL, NULL},
    [ROLE_FROM_FIRST] = {"first", ";32", FACE_PROSE, "13803F", "7BD69B"},
    [ROLE_FROM_FOLLOW] = {"follow", ";4;35", FACE_PROSE, "6A45C8", "BBA6FA"},
    [ROLE_CONFLICT] = {"conflict", ";1;31", FACE_BOLD, "C8102E", "FF8A8A"},
    [ROLE_GOOD] = {"good", ";1;32", FACE_BOLD, "13703A", "7BD69B"},
    [ROLE_NOTE] = {"note", ";1;36", FACE_BOLD, "0B5CAD", "7DB9F5"},
    [ROLE_WARNING] = {"warning", ";1;35", FACE_BOLD, "A15C00", "F0BE6A"},
    [ROLE_ERROR] = {"error", ";1;31", FACE_BOLD, "C8102E", "FF8A8A"},
};

Text styled_runs(Arena *arena, Text text, Spelling spelling) {
    const Text shown = displayable_text(arena, text, spelling);
    Text runs = {0};
    for (size_t next = 0; next < shown.count;) {
        Span run = shown.items[next];
        StringBuilder joined = {.arena = arena};
        while (next < shown.count && shown.items[next].role == run.role &&
               shown.items[next].mark == run.mark) {
            string_append(&joined, shown.items[next++].string);
        }
        run.string = string_built(&joined);
        if (joined.length > 0) {
            ARRAY_PUSH(arena, &runs, run);
        }
    }
    return runs;
}

/* Aligned text, with ANSI colours on request. */

static const char *const MARK_CODES[] = {[MARK_NONE] = "",
                                         [MARK_CURRENT] = ";7",
                                         [MARK_LINKED] = ";4",
                                         [MARK_ADDED] = ";1;4",
                                         [MARK_REMOVED] = ";9"};

typedef struct {
    StringBuilder *out;
    bool colour;
} TextWriter;

static bool looks_plain(Span span) {
    return span.role == ROLE_PLAIN && span.mark == MARK_NONE;
}

static void write_line(void *context, Text line, size_t block) {
    (void)block;
    const TextWriter *writer = context;
    Span style = {0};
    for (size_t i = 0; i < line.count; i++) {
        const Span span = line.items[i];
        if (writer->colour && (span.role != style.role || span.mark != style.mark)) {
            string_append_format(writer->out, "\x1B[0%s%sm", ROLE_STYLES[span.role].ansi,
                                 MARK_CODES[span.mark]);
            style = span;
        }
        string_append(writer->out, span.string);
    }
    string_append(writer->out, looks_plain(style) ? "\n" : "\x1B[0m\n");
}

void write_text(StringBuilder *out, const Document *document, Appearance appearance) {
    TextWriter writer = {out, appearance.colour};
    const size_t width = appearance.width == 0 ? NONE : appearance.width;
    lay_out_document((LineSink){width, appearance.spelling, write_line, &writer, 0}, document);
}
