/* Aligned text, with ANSI colours on request. */
#include "report/format/layout.h"
#include "report/format/writers.h"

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
