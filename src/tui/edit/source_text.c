#include "tui/edit/source_text.h"

#include "engine/base/characters.h"
#include "report/grammar/diagnostics.h"
#include "report/grammar/located.h"
#include "report/model/say.h"
#include "tui/edit/typing.h"

enum { MOST_BYTES_PER_COLUMN = 8 };

static Role word_role(Arena *arena, const Grammar *grammar, const char *begin, size_t length) {
    if (grammar == NULL) {
        return ROLE_PLAIN;
    }
    const char *word = string_copy_bytes(arena, begin, length);
    if (grammar_nonterminal(grammar, word) != NULL) {
        return ROLE_NONTERMINAL;
    }
    if (string_equals(word, "ε") || string_equals(word, "λ")) {
        return ROLE_SPECIAL;
    }
    const bool is_quoted = length > 2 && (word[0] == '\'' || word[0] == '"');
    return is_quoted || grammar_terminal(grammar, word) != NULL ? ROLE_TERMINAL : ROLE_PLAIN;
}

/* Styles the span that starts at `begin`, and returns where that style ends, by `end`. */
static size_t apply_accents(AccentList accents, Span *span, size_t begin, size_t end) {
    for (size_t i = 0; i < accents.count; i++) {
        const Accent accent = accents.items[i];
        const size_t accent_end = (size_t)accent.range.offset + accent.range.length;
        if (accent.range.offset > begin) {
            end = smaller(end, accent.range.offset);
        } else if (accent_end > begin) {
            end = smaller(end, accent_end);
            span->role = accent.role == ROLE_PLAIN ? span->role : accent.role;
            span->mark = accent.mark;
        }
    }
    return end;
}

static void add_stretch(Arena *arena, Text *text, const SourceView *view, SourceRange stretch,
                        Role role) {
    const char *source = view->source->text;
    const size_t end = (size_t)stretch.offset + stretch.length;
    for (size_t begin = stretch.offset; begin < end;) {
        Span span = {.role = role};
        const size_t next = apply_accents(view->accents, &span, begin, end);
        span.string = typed_part(arena, source + begin, source + next, view->spelling);
        ARRAY_PUSH(arena, text, span);
        begin = next;
    }
}

Text source_line_text(Arena *arena, const SourceView *view, size_t line, size_t columns) {
    const SourceRange range = source_line(view->source, line);
    const char *source = view->source->text;
    const size_t end = range.offset + smaller(range.length, columns * MOST_BYTES_PER_COLUMN);
    const bool is_comment = view->grammar != NULL && source[range.offset] == '#';
    Text text = {0};
    for (size_t begin = range.offset; begin < end;) {
        size_t next = begin + 1;
        while (next < end && is_blank(source[next]) == is_blank(source[begin])) {
            next++;
        }
        const Role role =
            is_comment ? ROLE_FAINT : word_role(arena, view->grammar, source + begin, next - begin);
        add_stretch(arena, &text, view, (SourceRange){(uint32_t)begin, (uint32_t)(next - begin)},
                    role);
        begin = next;
    }
    return text;
}

static size_t line_of(const Reading *reading, const Diagnostic *diagnostic) {
    return source_line_at(reading->source, diagnostic->range.offset);
}

AccentList diagnostic_accents(Arena *arena, const Reading *reading, size_t first, size_t last) {
    AccentList accents = {0};
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &reading->diagnostics.items[i];
        const Level level = diagnostic_level(diagnostic);
        const size_t line = line_of(reading, diagnostic);
        if (level != LEVEL_NOTE && line >= first && line <= last) {
            ARRAY_PUSH(arena, &accents, (Accent){diagnostic->range, level_role(level), MARK_NONE});
        }
    }
    return accents;
}

const Diagnostic *diagnostic_on_line(const Reading *reading, size_t line) {
    const Diagnostic *found = NULL;
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &reading->diagnostics.items[i];
        if ((found == NULL || diagnostic_level(diagnostic) > diagnostic_level(found)) &&
            (line == NONE || line_of(reading, diagnostic) == line)) {
            found = diagnostic;
        }
    }
    return found;
}

const Diagnostic *gravest_diagnostic(const Reading *reading) {
    return diagnostic_on_line(reading, NONE);
}

Text diagnostic_note(Arena *arena, const Reading *reading, const Diagnostic *diagnostic) {
    const Text message = diagnostic_message(arena, diagnostic);
    Text note = SAY(arena, _("Line {0}: {1}: {2}"), line_of(reading, diagnostic),
                    level_text(arena, diagnostic_level(diagnostic)), message);
    const Span last = ARRAY_LAST(&note);
    if (last.role != ROLE_PLAIN || !string_ends_with(last.string, "?")) {
        text_add(arena, &note, ROLE_PLAIN, ".");
    }
    return note;
}

Text level_sign(Arena *arena, Level level) {
    static const char *const SIGNS[] = {
        [LEVEL_NOTE] = "•", [LEVEL_WARNING] = "!", [LEVEL_DOUBT] = "?", [LEVEL_ERROR] = "✗"};
    return text_of(arena, level_role(level), SIGNS[level]);
}
