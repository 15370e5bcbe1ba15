#include "engine/scan/pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "engine/base/string_builder.h"

enum {
    FIRST_NON_ASCII = 0x80,
    MESSAGE_SIZE = 256,
    LEAST_STACK_BYTES = 32 * 1024,
    MOST_STACK_BYTES = 128 * 1024 * 1024,
};

struct Pattern {
    pcre2_code *code;
    bool is_native;
    bool looks_behind;
};

struct Matcher {
    Arena *arena;
    const Source *source;
    pcre2_match_data *match;
    const PCRE2_SIZE *bounds;
    pcre2_match_context *context;
    pcre2_jit_stack *stack;
    ARRAY(Pattern *) patterns;
};

static pcre2_code *compile(const char *pattern, int *fault, size_t *offset) {
    const uint32_t options =
        PCRE2_ANCHORED | PCRE2_UTF | PCRE2_UCP | PCRE2_MULTILINE | PCRE2_NEVER_BACKSLASH_C;
    pcre2_code *code =
        pcre2_compile((PCRE2_SPTR)pattern, PCRE2_ZERO_TERMINATED, options, fault, offset, NULL);
    if (code == NULL && *fault == PCRE2_ERROR_HEAP_FAILED) {
        out_of_memory();
    }
    return code;
}

const char *pattern_fault(Arena *arena, const char *pattern, size_t *offset) {
    int fault = 0;
    pcre2_code *code = compile(pattern, &fault, offset);
    if (code != NULL) {
        pcre2_code_free(code);
        return NULL;
    }
    PCRE2_UCHAR message[MESSAGE_SIZE] = {0};
    pcre2_get_error_message(fault, message, sizeof message);
    return string_copy(arena, (const char *)message);
}

Matcher *matcher_create(Arena *arena, const Source *source) {
    Matcher *matcher = NEW(arena, Matcher);
    *matcher = (Matcher){.arena = arena,
                         .source = source,
                         .match = pcre2_match_data_create(1, NULL),
                         .context = pcre2_match_context_create(NULL)};
    if (matcher->match == NULL || matcher->context == NULL) {
        out_of_memory();
    }
    matcher->bounds = pcre2_get_ovector_pointer(matcher->match);
    pcre2_set_heap_limit(matcher->context, MOST_STACK_BYTES / 1024);
    return matcher;
}

void matcher_destroy(Matcher *matcher) {
    for (size_t i = 0; i < matcher->patterns.count; i++) {
        pcre2_code_free(matcher->patterns.items[i]->code);
    }
    pcre2_jit_stack_free(matcher->stack);
    pcre2_match_context_free(matcher->context);
    pcre2_match_data_free(matcher->match);
}

/* A repeated group, as in most patterns for strings, takes stack for every repetition. */
static void provide_stack(Matcher *matcher) {
    if (matcher->stack == NULL) {
        matcher->stack = pcre2_jit_stack_create(LEAST_STACK_BYTES, MOST_STACK_BYTES, NULL);
        pcre2_jit_stack_assign(matcher->context, NULL, matcher->stack);
    }
}

const Pattern *pattern_compile(Matcher *matcher, const char *pattern) {
    int fault = 0;
    size_t offset = 0;
    pcre2_code *code = compile(pattern, &fault, &offset);
    if (code == NULL) {
        return NULL;
    }
    uint32_t behind = 0;
    pcre2_pattern_info(code, PCRE2_INFO_MAXLOOKBEHIND, &behind);
    size_t native_size = 0;
    pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
    pcre2_pattern_info(code, PCRE2_INFO_JITSIZE, &native_size);
    provide_stack(matcher);

    Pattern *compiled = NEW(matcher->arena, Pattern);
    *compiled = (Pattern){code, native_size > 0, behind > 0};
    ARRAY_PUSH(matcher->arena, &matcher->patterns, compiled);
    return compiled;
}

bool pattern_may_begin(const Matcher *matcher, const Pattern *pattern, unsigned char byte) {
    if (byte >= FIRST_NON_ASCII || pattern->looks_behind) {
        return true;
    }
    return pcre2_match(pattern->code, &byte, 1, 0, PCRE2_PARTIAL_HARD | PCRE2_NOTEMPTY_ATSTART,
                       matcher->match, matcher->context) != PCRE2_ERROR_NOMATCH;
}

size_t pattern_match(const Matcher *matcher, const Pattern *pattern, size_t offset) {
    const int result = (pattern->is_native ? pcre2_jit_match : pcre2_match)(
        pattern->code, (PCRE2_SPTR)matcher->source->text, matcher->source->length, offset,
        PCRE2_NOTEMPTY_ATSTART | PCRE2_NO_UTF_CHECK, matcher->match, matcher->context);
    return result < 0 || matcher->bounds[1] < offset ? 0 : matcher->bounds[1] - offset;
}
