#include "engine/read/answers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/garbled.h"

typedef enum {
    EDIT_NONE,
    EDIT_DIRECTIVE, /* a new first line */
    EDIT_INSERT,    /* before the doubt's range */
    EDIT_REPLACE,   /* the range */
    EDIT_QUOTE,     /* each bare word in the range */
    EDIT_DECODE,    /* again, in the encoding that is the subject */
} AnswerEditKind;

typedef enum { WITH_NOTHING, WITH_SUBJECT, WITH_DETAIL } AnswerArgument;

/* What is written is the text and then the argument. */
typedef struct {
    AnswerEditKind kind;
    const char *text;
    AnswerArgument argument;
} AnswerEdit;

#define DIRECTIVE(text)                                                                            \
    { EDIT_DIRECTIVE, text, WITH_NOTHING }
#define QUOTE                                                                                      \
    { EDIT_QUOTE, "", WITH_NOTHING }
#define NO_EDIT                                                                                    \
    { EDIT_NONE, "", WITH_NOTHING }
#define BY_CLASS                                                                                   \
    { EDIT_REPLACE, "", WITH_DETAIL }
#define AS_EPSILON                                                                                 \
    { EDIT_DIRECTIVE, "%epsilon ", WITH_SUBJECT }
#define AS_TOKEN                                                                                   \
    { EDIT_DIRECTIVE, "%token ", WITH_SUBJECT }
#define AS_EBNF                                                                                    \
    { EDIT_DIRECTIVE, "%notation ", WITH_DETAIL }

static const AnswerEdit EDITS[DIAGNOSTIC_KIND_COUNT][ANSWER_COUNT] = {
    [DOUBT_LINE_JOINED] = {DIRECTIVE("%notation wrapped"), DIRECTIVE("%notation lines")},
    [DOUBT_LINE_SKIPPED] = {{EDIT_INSERT, "# ", WITH_NOTHING}, NO_EDIT},
    [DOUBT_LOOKS_LIKE_EBNF] = {DIRECTIVE("%notation bnf"), AS_EBNF},
    [DOUBT_BAR_CUTS_BRACKETS] = {DIRECTIVE("%notation bnf"), AS_EBNF},
    [DOUBT_SIGN_STOPS_EBNF] = {DIRECTIVE("%notation bnf"), AS_EBNF},
    [DOUBT_UNKNOWN_FORM] = {DIRECTIVE("%notation ebnf"), NO_EDIT},
    [DOUBT_BARE_SIGN] = {QUOTE, NO_EDIT},
    [DOUBT_LEADING_BAR] = {{EDIT_INSERT, "ε ", WITH_NOTHING}, {EDIT_REPLACE, " ", WITH_NOTHING}},
    [DOUBT_TAKEN_AS_EPSILON] = {AS_EPSILON, DIRECTIVE("%epsilon none")},
    [DOUBT_MAY_BE_EPSILON] = {DIRECTIVE("%epsilon none"), AS_EPSILON},
    [DOUBT_EPSILON_INSIDE] = {{EDIT_REPLACE, "", WITH_NOTHING}, QUOTE},
    [DOUBT_RANGE] = {QUOTE, BY_CLASS},
    [DOUBT_BRACKETED_RANGE] = {NO_EDIT, BY_CLASS},
    [DOUBT_LOOKS_COMPACT] = {DIRECTIVE("%notation spaced"), DIRECTIVE("%notation compact")},
    [DOUBT_SECOND_ARROW] = {QUOTE, NO_EDIT},
    [DOUBT_UNCLOSED_QUOTE] = {QUOTE, NO_EDIT},
    [DOUBT_COMMENT] = {{EDIT_INSERT, "  ", WITH_NOTHING}, QUOTE},
    [DOUBT_REMARK] = {AS_TOKEN, {EDIT_REPLACE, "  # ", WITH_NOTHING}},
    [DOUBT_ACTION] = {AS_TOKEN, NO_EDIT},
    [DOUBT_MAY_BE_BAR] = {AS_TOKEN, NO_EDIT},
    [DOUBT_BAR_MAY_BE_TERMINAL] = {DIRECTIVE("%notation bnf"), QUOTE},
    [DOUBT_GARBLED] = {NO_EDIT, {EDIT_DECODE, "", WITH_SUBJECT}},
};

const Diagnostic *first_doubt(const Reading *reading) {
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        if (diagnostic_level(&reading->diagnostics.items[i]) == LEVEL_DOUBT) {
            return &reading->diagnostics.items[i];
        }
    }
    return NULL;
}

static const char *quoted_words(Arena *arena, const Source *source, SourceRange range) {
    const char *begin = source->text + range.offset;
    StringBuilder quoted = {.arena = arena};
    /* A quote that is glued to a name would be a prime. */
    string_append(&quoted, range.offset > 0 && !is_space(begin[-1]) ? " " : "");
    const char *at = string_copy_bytes(arena, begin, range.length);
    while (*at != '\0') {
        const size_t length = strcspn(at, " \t\n");
        const char *quote = memchr(at, '\'', length) != NULL ? "\"" : "'";
        quote = length > 2 && is_one_of(*at, "'\"") ? "" : quote;
        const size_t gap = strspn(at + length, " \t\n");
        string_append_format(&quoted, "%s%.*s%s%.*s", quote, (int)length, at, quote, (int)gap,
                             at + length);
        at += length + gap;
    }
    return string_built(&quoted);
}

static const char *replaced(Arena *arena, const Source *source, SourceRange range,
                            const char *with) {
    return string_format(arena, "%.*s%s%s", (int)range.offset, source->text, with,
                         source->text + range.offset + range.length);
}

DoubtAnswer answer_doubt(Arena *arena, const Reading *reading, const Diagnostic *doubt,
                         AnswerSide side) {
    const AnswerEdit edit = EDITS[doubt->kind][side];
    const char *const arguments[] = {
        [WITH_NOTHING] = "", [WITH_SUBJECT] = doubt->subject, [WITH_DETAIL] = doubt->detail};
    if (edit.kind == EDIT_NONE || arguments[edit.argument] == NULL ||
        reading_is_imported(reading)) {
        return (DoubtAnswer){0};
    }
    const Source *source = reading->source;
    const char *written = edit.kind == EDIT_QUOTE
                              ? quoted_words(arena, source, doubt->range)
                              : string_format(arena, "%s%s", edit.text, arguments[edit.argument]);
    switch (edit.kind) {
    case EDIT_DIRECTIVE:
        return (DoubtAnswer){string_format(arena, "%s\n%s", written, source->text), written};
    case EDIT_DECODE:
        return (DoubtAnswer){ungarbled(arena, source->text, written), ""};
    default: {
        const SourceRange range = {doubt->range.offset,
                                   edit.kind == EDIT_INSERT ? 0 : doubt->range.length};
        return (DoubtAnswer){replaced(arena, source, range, written), skip_blanks(written)};
    }
    }
}
