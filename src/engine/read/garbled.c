#include "engine/read/garbled.h"

#include "engine/base/characters.h"
#include "engine/read/file.h"

/* The upper half of Windows-1252 has signs, and then letters. */
enum { FIRST_SIGN = 0xA1, FIRST_LETTER = 0xC0, LAST_LETTER = 0xFF, LONGEST_ACCENTED_RUN = 2 };

/* From the strictest to the most permissive, as the first that fits is offered. */
static const struct {
    const char *tried;
    const char *offered;
} CANDIDATES[] = {{"UTF-8", "UTF-8"}, {"GB2312", "GBK"}, {"Shift_JIS", "Shift_JIS"},
                  {"Big5", "Big5"},   {"GBK", "GBK"},    {"Windows-1251", "Windows-1251"}};

const char *ungarbled(Arena *arena, const char *text, const char *encoding) {
    Encoded saved = encode(arena, text, (Encoding){.name = "Windows-1252"});
    if (saved.unencodable != NONE) {
        saved = encode(arena, text, (Encoding){.name = "ISO-8859-1"});
    }
    const Decoded decoded = decode(arena, saved.bytes, encoding);
    return saved.unencodable != NONE || decoded.failed ? NULL : decoded.source->text;
}

/* No Western word has three accented letters in a row, nor a sign such as ¡ or ¦ and then one. */
static SourceRange garbled_run(const Source *source, SourceRange line) {
    const char *end = source->text + line.offset + line.length;
    for (const char *at = source->text + line.offset; at < end;) {
        at += ascii_length(at, (size_t)(end - at));
        const char *begin = at;
        size_t count = 0;
        for (; codepoint_at(at) >= FIRST_SIGN && codepoint_at(at) <= LAST_LETTER; count++) {
            at += codepoint_length(at);
        }
        const bool is_sign_and_letter =
            count == 2 && codepoint_at(begin + 2) >= FIRST_LETTER &&
            (string_starts_with(begin, "¡") || string_starts_with(begin, "¦"));
        if (count > LONGEST_ACCENTED_RUN || is_sign_and_letter) {
            return (SourceRange){(uint32_t)(begin - source->text), (uint32_t)(at - begin)};
        }
        at += count == 0 && at < end ? codepoint_length(at) : 0;
    }
    return (SourceRange){0};
}

/* Cyrillic has nothing but letters, where the encodings of two bytes have signs too. */
static bool has_only_letters(const char *text) {
    size_t letters = 0;
    for (; *text != '\0'; text += codepoint_length(text)) {
        const int32_t character = codepoint_at(text);
        if (character >= FIRST_SIGN && character < FIRST_LETTER &&
            !is_one_of(text[1], "\xA8\xB8")) {
            return false;
        }
        letters += character >= FIRST_LETTER ? 1 : 0;
    }
    return letters > 0;
}

/* NULL if the text cannot have come from any. */
static const char *likely_encoding(Arena *arena, const char *text) {
    for (size_t i = has_only_letters(text) ? COUNT_OF(CANDIDATES) - 1 : 0; i < COUNT_OF(CANDIDATES);
         i++) {
        if (ungarbled(arena, text, CANDIDATES[i].tried) != NULL) {
            return CANDIDATES[i].offered;
        }
    }
    return NULL;
}

void doubt_garbled_text(RawGrammar *raw, const Grammar *grammar) {
    const Source *source = raw->source;
    if (ascii_length(source->text, source->length) == source->length) {
        return;
    }
    const size_t count = grammar != NULL ? grammar->productions.count : source->line_starts.count;
    SourceRange run = {0};
    for (size_t i = 0, last_line = 0; i < count && run.length == 0; i++) {
        const size_t line =
            grammar == NULL ? i + 1
                            : source_line_at(source, grammar->productions.items[i]->range.offset);
        run = line != last_line ? garbled_run(source, source_line(source, line)) : run;
        last_line = line;
    }
    const char *encoding = run.length > 0 ? likely_encoding(raw->arena, source->text) : NULL;
    if (encoding != NULL) {
        /* Its range is in the source already. */
        ARRAY_PUSH(raw->result_arena, &raw->diagnostics,
                   (Diagnostic){DOUBT_GARBLED, run, .subject = encoding});
    }
}
