#include "engine/read/common/normalise.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

enum { MOST_ACCENTS = 8 };

/* In ascending order. With no plain spelling, Unicode's compatibility form is taken. */
static const struct {
    int32_t first;
    int32_t last;
    const char *plain;
} LOOKALIKES[] = {
    {0x0085, 0x0085, "\n"},   /* next line */
    {0x00A0, 0x00A0, " "},    /* no-break space */
    {0x00A6, 0x00A6, "|"},    /* ¦ */
    {0x00AD, 0x00AD, ""},     /* soft hyphen */
    {0x00B4, 0x00B4, "'"},    /* ´ */
    {0x01C0, 0x01C0, "|"},    /* ǀ */
    {0x02B9, 0x02B9, "'"},    /* ʹ */
    {0x02BC, 0x02BC, "'"},    /* ʼ */
    {0x2000, 0x200A, " "},    /* spaces of every width */
    {0x200B, 0x200F, ""},     /* zero-width spaces, joiners and direction marks */
    {0x2010, 0x2015, "-"},    /* hyphens and dashes */
    {0x2018, 0x201B, "'"},    /* ‘ ’ */
    {0x201C, 0x201F, "\""},   /* “ ” */
    {0x2028, 0x2029, "\n"},   /* line and paragraph separators */
    {0x202A, 0x202E, ""},     /* direction marks */
    {0x202F, 0x202F, " "},    /* narrow no-break space */
    {0x2032, 0x2032, "'"},    /* ′ */
    {0x2033, 0x2033, "''"},   /* ″ */
    {0x2034, 0x2034, "'''"},  /* ‴ */
    {0x205F, 0x205F, " "},    /* mathematical space */
    {0x2060, 0x2069, ""},     /* invisible operators and direction marks */
    {0x210E, 0x210E, "h"},    /* the italic h, which the mathematical letters lack */
    {0x21FE, 0x21FE, "→"},    /* ⇾ */
    {0x2212, 0x2212, "-"},    /* − */
    {0x2217, 0x2217, "*"},    /* ∗ */
    {0x2223, 0x2223, "|"},    /* ∣ */
    {0x2237, 0x2237, "::"},   /* ∷ */
    {0x2254, 0x2254, ":="},   /* ≔ */
    {0x2329, 0x2329, "<"},    /* left angle bracket */
    {0x232A, 0x232A, ">"},    /* right angle bracket */
    {0x23D0, 0x23D0, "|"},    /* ⏐ */
    {0x2502, 0x2503, "|"},    /* │ ┃ */
    {0x2794, 0x2794, "→"},    /* ➔ */
    {0x2799, 0x27A1, "→"},    /* ➙ to ➡ */
    {0x27E8, 0x27E8, "<"},    /* ⟨ */
    {0x27E9, 0x27E9, ">"},    /* ⟩ */
    {0x2A74, 0x2A74, "::="},  /* ⩴ */
    {0x2B62, 0x2B62, "→"},    /* ⭢ */
    {0x3000, 0x3000, " "},    /* ideographic space */
    {0x3008, 0x3008, "<"},    /* 〈 */
    {0x3009, 0x3009, ">"},    /* 〉 */
    {0xF065, 0xF065, "ε"},    /* e in the Symbol font of slides */
    {0xF06C, 0xF06C, "λ"},    /* Symbol */
    {0xF07C, 0xF07C, "|"},    /* Symbol */
    {0xF0A2, 0xF0A2, "'"},    /* Symbol */
    {0xF0AE, 0xF0AE, "→"},    /* Symbol */
    {0xF0B7, 0xF0B7, "•"},    /* Symbol */
    {0xF0E0, 0xF0E0, "→"},    /* Wingdings */
    {0xFB00, 0xFB06, NULL},   /* ligatures */
    {0xFE00, 0xFE0F, ""},     /* variation selectors */
    {0xFEFF, 0xFEFF, ""},     /* a stray byte order mark */
    {0xFF01, 0xFF5E, NULL},   /* full-width forms */
    {0x1D400, 0x1D7FF, NULL}, /* mathematical letters and digits */
    {0x1F86A, 0x1F86A, "→"},  /* the arrow that Word makes of --> */
};

static Replacement in_unicode_form(Arena *arena, const char *at, size_t length,
                                   utf8proc_option_t form) {
    utf8proc_uint8_t *result = NULL;
    if (utf8proc_map((const uint8_t *)at, (utf8proc_ssize_t)length, &result, form) < 0) {
        out_of_memory();
    }
    const char *text = string_copy(arena, (const char *)result);
    free(result);
    return (Replacement){length, text};
}

static bool is_accent(const char *at) {
    return !is_ascii(*at) && utf8proc_get_property(codepoint_at(at))->combining_class > 0;
}

static Replacement composed(Arena *arena, const char *at) {
    const size_t base = codepoint_length(at);
    size_t length = base;
    for (size_t count = 0; count < MOST_ACCENTS && is_accent(at + length); count++) {
        length += codepoint_length(at + length);
    }
    return length == base ? (Replacement){0} : in_unicode_form(arena, at, length, UTF8PROC_COMPOSE);
}

/* The plain spelling of the character, or of a letter together with the accents after it. */
static Replacement typography_replacement(Arena *arena, const char *at) {
    const int32_t codepoint = is_ascii(*at) ? *at : codepoint_at(at);
    for (size_t i = 0; i < COUNT_OF(LOOKALIKES) && codepoint >= LOOKALIKES[i].first; i++) {
        if (codepoint <= LOOKALIKES[i].last) {
            const size_t length = codepoint_length(at);
            return LOOKALIKES[i].plain != NULL
                       ? (Replacement){length, LOOKALIKES[i].plain}
                       : in_unicode_form(arena, at, length, UTF8PROC_COMPOSE | UTF8PROC_COMPAT);
        }
    }
    return composed(arena, at);
}

/* The same, if the two look alike on any screen. */
static Replacement invisible_replacement(Arena *arena, const char *at) {
    const Replacement plain = typography_replacement(arena, at);
    return plain.length > 0 && is_space(*plain.text) ? plain : composed(arena, at);
}

/* How far into its line a pattern is looked for. */
enum { LATEST_PATTERN = 256 };

typedef struct {
    RawGrammar *raw;
    Replacement (*typography)(Arena *arena, const char *at);
    MarkupReplacer *markup;
    void *context;
    StringBuilder text;
    size_t copied; /* of the source */
    /* Kept apart until the end, as markup reports ranges in the source meanwhile. */
    OffsetPairList offsets;
} Normaliser;

static bool is_in_pattern(const Source *source, size_t offset) {
    const SourceRange line = source_line(source, source_line_at(source, offset));
    const char *begin = source->text + line.offset;
    if (memchr(begin, '/', smaller(offset - line.offset, LATEST_PATTERN)) == NULL) {
        return false;
    }
    begin = skip_blanks(begin);
    return string_starts_with(begin, "%token") || string_starts_with(begin, "%skip");
}

static Replacement replacement_at(Normaliser *normaliser, const char *at) {
    Replacement replacement = normaliser->typography(normaliser->raw->arena, at);
    if (replacement.length == 0 && normaliser->markup != NULL) {
        replacement = normaliser->markup(normaliser->context, at);
    }
    return replacement;
}

static void record_offsets(Normaliser *normaliser) {
    ARRAY_PUSH(normaliser->raw->arena, &normaliser->offsets,
               (OffsetPair){(uint32_t)normaliser->text.length, (uint32_t)normaliser->copied});
}

static void copy_up_to(Normaliser *normaliser, size_t offset) {
    string_append_bytes(&normaliser->text, normaliser->raw->text + normaliser->copied,
                        offset - normaliser->copied);
    normaliser->copied = offset;
}

static void replace(Normaliser *normaliser, size_t offset, Replacement replacement) {
    copy_up_to(normaliser, offset);
    record_offsets(normaliser);
    string_append(&normaliser->text, replacement.text);
    normaliser->copied += replacement.length;
    record_offsets(normaliser);
}

/* Returns the offset to go on from. */
static size_t normalise_at(Normaliser *normaliser, size_t offset) {
    const char *at = normaliser->raw->text + offset;
    const Replacement replacement = replacement_at(normaliser, at);
    if (replacement.length == 0) {
        return offset + codepoint_length(at);
    }
    if (is_in_pattern(normaliser->raw->source, offset)) {
        return offset + larger(line_length(at), 1);
    }
    replace(normaliser, offset, replacement);
    return offset + replacement.length;
}

static void normalise_with(Normaliser normaliser) {
    RawGrammar *raw = normaliser.raw;
    normaliser.text.arena = raw->arena;
    const size_t length = raw->source->length;
    for (size_t offset = 0; offset < length; offset = normalise_at(&normaliser, offset)) {
        if (normaliser.markup == NULL) {
            /* The last ASCII character is looked at, as an accent may follow it. */
            offset += larger(ascii_length(raw->text + offset, length - offset), 1) - 1;
        }
    }
    if (normaliser.offsets.count > 0) {
        copy_up_to(&normaliser, length);
        raw->text = string_built(&normaliser.text);
        raw->offsets = normaliser.offsets;
    }
}

void normalise(RawGrammar *raw, MarkupReplacer *markup, void *context) {
    normalise_with((Normaliser){raw, typography_replacement, markup, .context = context});
}

void normalise_invisible(RawGrammar *raw) {
    normalise_with((Normaliser){raw, .typography = invisible_replacement});
}
