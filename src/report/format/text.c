/* Aligned text, with ANSI colours on request. */
#include "report/format/page.h"
#include "report/format/writers.h"

/* The terminal's own palette, which its owner has chosen to suit the background. Yellow and blue,
 * which vanish on white and on black, are left to bold labels. */
static const char *const ROLE_CODES[ROLE_COUNT] = {
    [ROLE_FAINT] = "2",        [ROLE_STRONG] = "1",      [ROLE_HEADING] = "1",
    [ROLE_NONTERMINAL] = "36", [ROLE_TERMINAL] = "32",   [ROLE_SPECIAL] = "35",
    [ROLE_CODE] = "1",         [ROLE_FROM_FIRST] = "32", [ROLE_FROM_FOLLOW] = "35",
    [ROLE_CONFLICT] = "1;31",  [ROLE_GOOD] = "1;32",     [ROLE_NOTE] = "1;36",
    [ROLE_WARNING] = "1;35",   [ROLE_ERROR] = "1;31",
};

static const char *const MARK_CODES[] = {
    [MARK_NONE] = "", [MARK_CURRENT] = ";7", [MARK_ADDED] = ";1;4", [MARK_REMOVED] = ";9"};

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
            const char *code = ROLE_CODES[span.role];
            string_append_format(writer->out, "\x1B[0%s%s%sm", code == NULL ? "" : ";",
                                 code == NULL ? "" : code, MARK_CODES[span.mark]);
            style = span;
        }
        string_append(writer->out, span.string);
    }
    string_append(writer->out, looks_plain(style) ? "\n" : "\x1B[0m\n");
}

void write_text(StringBuilder *out, const Document *document, Appearance appearance) {
    TextWriter writer = {out, appearance.colour};
    const size_t width = appearance.width == 0 ? NONE : appearance.width;
    lay_out_page((Page){width, appearance.spelling, write_line, &writer, 0}, document);
}
