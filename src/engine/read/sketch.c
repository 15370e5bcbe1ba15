#include "engine/read/sketch.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"

enum { MOST_OF_A_KIND = 50, MOST_WORDS_QUOTED = 12 };

Sketch sketch_create(Arena *scratch, Arena *result_arena, const Source *source) {
    return (Sketch){.arena = scratch,
                    .result_arena = result_arena,
                    .source = source,
                    .text = source->text,
                    .word_by_spelling = {.arena = scratch},
                    .recent = NEW_ARRAY(scratch, RecentWord, 1U << RECENT_WORD_BITS)};
}

static Word *intern(Sketch *sketch, WordKind kind, const char *spelling, size_t length) {
    size_t *index = map_slot(&sketch->word_by_spelling, spelling, length);
    if (*index == NONE) {
        *index = sketch->words.count;
        Word *word = NEW(sketch->arena, Word);
        word->text = string_copy_bytes(sketch->arena, spelling, length);
        word->kind = kind;
        ARRAY_PUSH(sketch->arena, &sketch->words, word);
    }
    return sketch->words.items[*index];
}

Word *sketch_word(Sketch *sketch, WordKind kind, const char *spelling, size_t length) {
    if (length == 0 || length > sizeof(uint64_t)) {
        return intern(sketch, kind, spelling, length);
    }
    uint64_t packed = 0;
    for (size_t i = 0; i < length; i++) {
        packed = packed << 8U | (unsigned char)spelling[i];
    }
    RecentWord *recent =
        &sketch->recent[packed * UINT64_C(0x9e3779b97f4a7c15) >> (64U - RECENT_WORD_BITS)];
    if (recent->packed != packed) {
        *recent = (RecentWord){packed, intern(sketch, kind, spelling, length)};
    }
    return recent->word;
}

Word *find_word(const Sketch *sketch, const char *spelling) {
    const size_t index = map_get(&sketch->word_by_spelling, spelling, strlen(spelling));
    return index == NONE ? NULL : sketch->words.items[index];
}

const char *folded_text(const Sketch *sketch, Word *word) {
    if (word->folded == NULL) {
        word->folded = folded(sketch->arena, word->text);
    }
    return word->folded;
}

bool is_used(const Sketch *sketch, const char *spelling) {
    const Word *word = find_word(sketch, spelling);
    return word != NULL && word->uses > 0;
}

void count_uses(Sketch *sketch) {
    for (size_t i = 0; i < sketch->words.count; i++) {
        sketch->words.items[i]->uses = 0;
    }
    for (size_t i = 0; i < sketch->rules.count; i++) {
        const Phrase body = sketch->rules.items[i].body;
        for (const Token *token = body.begin; token != body.end; token++) {
            if (token->word->uses++ == 0) {
                token->word->first_use = token->range;
            }
        }
    }
}

Word *define(Token left) {
    if (!left.word->has_rules) {
        left.word->has_rules = true;
        left.word->definition = left.range;
    }
    return left.word;
}

Associativity associativity_of(const char *directive) {
    if (string_equals(directive, "%left")) {
        return ASSOCIATES_LEFT;
    }
    return string_equals(directive, "%right") ? ASSOCIATES_RIGHT : ASSOCIATES_NOT;
}

SourceRange range_of(const Sketch *sketch, const char *begin, size_t length) {
    return (SourceRange){(uint32_t)(begin - sketch->text), (uint32_t)length};
}

SourceRange range_between(SourceRange first, SourceRange last) {
    const size_t end = larger(last.offset + last.length, first.offset + first.length);
    return (SourceRange){first.offset, (uint32_t)end - first.offset};
}

/* Where text was deleted, a range begins after the gap and ends before it. */
static uint32_t source_offset(const Sketch *sketch, uint32_t offset, bool is_end) {
    const Anchor *anchors = sketch->anchors.items;
    size_t low = 0;
    size_t high = sketch->anchors.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (anchors[middle].in_text < offset + (is_end ? 0 : 1)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    const Anchor before = low > 0 ? anchors[low - 1] : (Anchor){0, 0};
    const uint32_t moved = before.in_source + (offset - before.in_text);
    if (low == sketch->anchors.count) {
        return moved;
    }
    const Anchor after = anchors[low];
    return after.in_text == offset || after.in_source < moved ? after.in_source : moved;
}

SourceRange source_range(const Sketch *sketch, SourceRange range) {
    if (sketch->anchors.count == 0) {
        return range;
    }
    const uint32_t begin = source_offset(sketch, range.offset, false);
    const uint32_t end = source_offset(sketch, range.offset + range.length, true);
    return (SourceRange){begin, end > begin ? end - begin : 0};
}

const char *range_text(const Sketch *sketch, SourceRange range) {
    return string_copy_bytes(sketch->arena, sketch->text + range.offset, range.length);
}

static const char *kept(const Sketch *sketch, const char *string) {
    return string == NULL ? NULL : string_copy(sketch->result_arena, string);
}

void report_diagnostic(Sketch *sketch, Diagnostic diagnostic) {
    sketch->failed = sketch->failed || diagnostic_level(&diagnostic) == LEVEL_ERROR;
    if (++sketch->reported[diagnostic.kind] > MOST_OF_A_KIND) {
        sketch->left_out++;
        return;
    }
    diagnostic.range = source_range(sketch, diagnostic.range);
    diagnostic.subject = kept(sketch, diagnostic.subject);
    diagnostic.detail = kept(sketch, diagnostic.detail);
    ARRAY_PUSH(sketch->result_arena, &sketch->diagnostics, diagnostic);
}

void report_at(Sketch *sketch, DiagnosticKind kind, SourceRange range) {
    report_diagnostic(sketch, (Diagnostic){kind, range, .subject = range_text(sketch, range)});
}

void report_once(Sketch *sketch, DiagnosticKind kind, SourceRange range) {
    if (sketch->reported[kind] == 0) {
        report_at(sketch, kind, range);
    }
}

Phrase phrase_of(TokenList tokens) {
    return tokens.count == 0 ? (Phrase){0} : (Phrase){tokens.items, tokens.items + tokens.count};
}

SourceRange phrase_range(Phrase phrase) {
    return range_between(phrase.begin->range, phrase.end[-1].range);
}

const char *phrase_text(const Sketch *sketch, Phrase phrase) {
    StringBuilder text = {.arena = sketch->arena};
    for (size_t i = 0; i < smaller(phrase_length(phrase), MOST_WORDS_QUOTED); i++) {
        string_append(&text, i > 0 ? " " : "");
        string_append(&text, phrase.begin[i].word->text);
    }
    string_append(&text, phrase_length(phrase) > MOST_WORDS_QUOTED ? " ..." : "");
    return string_built(&text);
}

bool is_sign_in(const Word *word, const char *signs) {
    return word->kind == WORD_SIGN && word->text[1] == '\0' && strchr(signs, word->text[0]) != NULL;
}
