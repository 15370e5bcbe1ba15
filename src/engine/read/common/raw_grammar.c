#include "engine/read/common/raw_grammar.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

enum { MOST_OF_A_KIND = 50, MOST_WORDS_QUOTED = 12 };

RawGrammar raw_grammar_create(Arena *scratch, Arena *result_arena, const Source *source) {
    return (RawGrammar){.arena = scratch,
                        .result_arena = result_arena,
                        .source = source,
                        .text = source->text,
                        .expected_shift_reduce = NONE,
                        .expected_reduce_reduce = NONE,
                        .word_by_spelling = {.arena = scratch},
                        .recent = NEW_ARRAY(scratch, RecentWord, 1U << RECENT_WORD_BITS)};
}

static Word *intern(RawGrammar *raw, WordKind kind, const char *spelling, size_t length) {
    size_t *index = map_slot(&raw->word_by_spelling, spelling, length);
    if (*index == NONE) {
        *index = raw->words.count;
        Word *word = NEW(raw->arena, Word);
        word->text = string_copy_bytes(raw->arena, spelling, length);
        word->kind = kind;
        ARRAY_PUSH(raw->arena, &raw->words, word);
    }
    return raw->words.items[*index];
}

Word *intern_word(RawGrammar *raw, WordKind kind, const char *spelling, size_t length) {
    if (length == 0 || length > sizeof(uint64_t)) {
        return intern(raw, kind, spelling, length);
    }
    uint64_t packed = 0;
    for (size_t i = 0; i < length; i++) {
        packed = packed << 8U | (unsigned char)spelling[i];
    }
    RecentWord *recent =
        &raw->recent[packed * UINT64_C(0x9e3779b97f4a7c15) >> (64U - RECENT_WORD_BITS)];
    if (recent->packed != packed) {
        *recent = (RecentWord){packed, intern(raw, kind, spelling, length)};
    }
    return recent->word;
}

Word *find_word(const RawGrammar *raw, const char *spelling) {
    const size_t index = map_get(&raw->word_by_spelling, spelling, strlen(spelling));
    return index == NONE ? NULL : raw->words.items[index];
}

const char *folded_text(const RawGrammar *raw, Word *word) {
    if (word->folded == NULL) {
        word->folded = folded(raw->arena, word->text);
    }
    return word->folded;
}

bool is_used(const RawGrammar *raw, const char *spelling) {
    const Word *word = find_word(raw, spelling);
    return word != NULL && word->uses > 0;
}

void count_uses(RawGrammar *raw) {
    for (size_t i = 0; i < raw->words.count; i++) {
        raw->words.items[i]->uses = 0;
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        const TokenSpan body = raw->rules.items[i].body;
        for (const GrammarToken *token = body.begin; token != body.end; token++) {
            if (token->word->uses++ == 0) {
                token->word->first_use = token->range;
            }
        }
    }
}

Word *define(GrammarToken left) {
    if (!left.word->has_rules) {
        left.word->has_rules = true;
        left.word->definition = left.range;
    }
    return left.word;
}

const Word *first_used(const RawGrammar *raw, WordKind kind) {
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->kind == kind && word->uses > 0) {
            return word;
        }
    }
    return NULL;
}

void drop_actions(RawGrammar *raw) {
    const Word *action = first_used(raw, WORD_ACTION);
    if (action == NULL) {
        return;
    }
    report_at(raw, NOTE_ACTIONS_DROPPED, action->first_use);
    for (size_t i = 0; i < raw->rules.count; i++) {
        TokenSpan *body = &raw->rules.items[i].body;
        GrammarToken *kept = body->begin;
        for (const GrammarToken *token = body->begin; token != body->end; token++) {
            if (token->word->kind != WORD_ACTION) {
                *kept++ = *token;
            }
        }
        body->end = kept;
    }
    count_uses(raw);
}

/* An empty alternative lies at the arrow or the bar before it. */
static void add_alternatives(Arena *arena, RawRuleList *alternatives, RawRule rule) {
    GrammarToken *const end = rule.body.end;
    for (GrammarToken *token = rule.body.begin;; token++) {
        if (token != end && token->word->kind != WORD_BAR) {
            continue;
        }
        rule.body.end = token;
        rule.range = token_count(rule.body) > 0 ? token_span_range(rule.body) : rule.range;
        ARRAY_PUSH(arena, alternatives, rule);
        if (token == end) {
            return;
        }
        rule.body.begin = token + 1;
        rule.range = token->range;
    }
}

void split_alternatives(RawGrammar *raw) {
    const Word *bar = find_word(raw, "|");
    const RawRuleList whole = raw->rules;
    raw->rules.count = 0;
    /* With no bars, each rule takes its own place again. */
    if (bar != NULL) {
        raw->rules = (RawRuleList){0};
        ARRAY_RESERVE(raw->arena, &raw->rules, whole.count + bar->uses);
    }
    for (size_t i = 0; i < whole.count; i++) {
        add_alternatives(raw->arena, &raw->rules, whole.items[i]);
    }
}

static const char CUSTOMARY_TOKENS[] =
    "id ident identifier identificador name num number numero digit digito letter letra literal "
    "int integer real float double char string bool boolean void const var op relop addop mulop "
    "if then else elif while do for begin end return print read write true false not and or div "
    "mod eof other stmt expr cond se entao senao enquanto faca outra";

bool is_customary_token(Arena *arena, const char *name) {
    return is_listed(folded(arena, name), CUSTOMARY_TOKENS);
}

Associativity associativity_of(const char *directive) {
    if (string_equals(directive, "%left")) {
        return ASSOCIATES_LEFT;
    }
    if (string_equals(directive, "%precedence")) {
        return ASSOCIATES_UNSET;
    }
    return string_equals(directive, "%right") ? ASSOCIATES_RIGHT : ASSOCIATES_NOT;
}

SourceRange range_of(const RawGrammar *raw, const char *begin, size_t length) {
    return (SourceRange){(uint32_t)(begin - raw->text), (uint32_t)length};
}

SourceRange range_between(SourceRange first, SourceRange last) {
    const size_t end = larger(last.offset + last.length, first.offset + first.length);
    return (SourceRange){first.offset, (uint32_t)end - first.offset};
}

/* Where text was deleted, a range begins after the gap and ends before it. */
static uint32_t source_offset(const RawGrammar *raw, uint32_t offset, bool is_end) {
    const OffsetPair *offsets = raw->offsets.items;
    size_t low = 0;
    size_t high = raw->offsets.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (offsets[middle].in_text < offset + (is_end ? 0 : 1)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    const OffsetPair before = low > 0 ? offsets[low - 1] : (OffsetPair){0, 0};
    const uint32_t moved = before.in_source + (offset - before.in_text);
    if (low == raw->offsets.count) {
        return moved;
    }
    const OffsetPair after = offsets[low];
    return after.in_text == offset || after.in_source < moved ? after.in_source : moved;
}

SourceRange source_range(const RawGrammar *raw, SourceRange range) {
    if (raw->offsets.count == 0) {
        return range;
    }
    const uint32_t begin = source_offset(raw, range.offset, false);
    const uint32_t end = source_offset(raw, range.offset + range.length, true);
    return (SourceRange){begin, end > begin ? end - begin : 0};
}

const char *range_text(const RawGrammar *raw, SourceRange range) {
    return string_copy_bytes(raw->arena, raw->text + range.offset, range.length);
}

static const char *kept(const RawGrammar *raw, const char *string) {
    return string == NULL ? NULL : string_copy(raw->result_arena, string);
}

void report_diagnostic(RawGrammar *raw, Diagnostic diagnostic) {
    raw->failed = raw->failed || diagnostic_level(&diagnostic) == LEVEL_ERROR;
    if (++raw->reported[diagnostic.kind] > MOST_OF_A_KIND) {
        raw->left_out++;
        return;
    }
    diagnostic.range = source_range(raw, diagnostic.range);
    diagnostic.subject = kept(raw, diagnostic.subject);
    diagnostic.detail = kept(raw, diagnostic.detail);
    ARRAY_PUSH(raw->result_arena, &raw->diagnostics, diagnostic);
}

void report_at(RawGrammar *raw, DiagnosticKind kind, SourceRange range) {
    report_diagnostic(raw, (Diagnostic){kind, range, .subject = range_text(raw, range)});
}

void report_once(RawGrammar *raw, DiagnosticKind kind, SourceRange range) {
    if (raw->reported[kind] == 0) {
        report_at(raw, kind, range);
    }
}

TokenSpan token_span_of(GrammarTokenList tokens) {
    return tokens.count == 0 ? (TokenSpan){0}
                             : (TokenSpan){tokens.items, tokens.items + tokens.count};
}

SourceRange token_span_range(TokenSpan span) {
    return range_between(span.begin->range, span.end[-1].range);
}

const char *token_span_text(const RawGrammar *raw, TokenSpan span) {
    StringBuilder text = {.arena = raw->arena};
    for (size_t i = 0; i < smaller(token_count(span), MOST_WORDS_QUOTED); i++) {
        string_append(&text, i > 0 ? " " : "");
        string_append(&text, span.begin[i].word->text);
    }
    string_append(&text, token_count(span) > MOST_WORDS_QUOTED ? " ..." : "");
    return string_built(&text);
}

bool is_sign_in(const Word *word, const char *signs) {
    return word->kind == WORD_SIGN && word->text[1] == '\0' && strchr(signs, word->text[0]) != NULL;
}
