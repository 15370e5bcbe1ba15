#include "engine/scan/pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <string.h>

#include "engine/base/string_builder.h"

enum {
    FIRST_NON_ASCII = 0x80,
    MESSAGE_SIZE = 256,
    WORKSPACE_CELLS = 32 * 1024,
    LEAST_STACK_BYTES = 32 * 1024,
    MOST_STACK_BYTES = MAX_PATTERN_STACK_MEBIBYTES * 1024 * 1024,
};

struct Pattern {
    pcre2_code *code;
    bool is_native;
    bool looks_behind;
    bool takes_longest;
    /* For a pattern like \s+ or [a-z]\w*, by ASCII byte: whether a match can begin with it, and go
     * on with it. These match most of a file, and a table is several times as fast as a call. */
    bool is_run;
    bool begins[FIRST_NON_ASCII];
    bool continues[FIRST_NON_ASCII];
};

struct Matcher {
    Arena *arena;
    const Source *source;
    pcre2_match_data *match;
    const PCRE2_SIZE *bounds;
    pcre2_match_context *context;
    pcre2_jit_stack *stack;
    int *workspace; /* for the longest match */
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
    pcre2_set_match_limit(matcher->context, MAX_PATTERN_STEPS);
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

static size_t match_in(const Matcher *matcher, const pcre2_code *code, const char *text,
                       size_t length) {
    const int result =
        pcre2_match(code, (PCRE2_SPTR)text, length, 0, 0, matcher->match, matcher->context);
    return result < 0 ? 0 : matcher->bounds[1];
}

/* PCRE2's other algorithm follows all paths at once, and lists the longest match first. */
static int match_longest(const Matcher *matcher, const Pattern *pattern, const char *text,
                         size_t length, size_t offset) {
    return pcre2_dfa_match(pattern->code, (PCRE2_SPTR)text, length, offset,
                           PCRE2_NOTEMPTY_ATSTART | PCRE2_NO_UTF_CHECK, matcher->match,
                           matcher->context, matcher->workspace, WORKSPACE_CELLS);
}

static bool wants_longest(Matcher *matcher, const char *pattern) {
    if (!string_starts_with(pattern, LONGEST_MATCH_MARK)) {
        return false;
    }
    if (matcher->workspace == NULL) {
        matcher->workspace = NEW_ARRAY(matcher->arena, int, WORKSPACE_CELLS);
    }
    return true;
}

static void tabulate_run(const Matcher *matcher, Pattern *pattern) {
    char pair[2] = {0};
    for (int byte = 1; byte < FIRST_NON_ASCII; byte++) {
        pattern->begins[byte] = match_in(matcher, pattern->code, &(char){(char)byte}, 1) == 1;
        pair[0] = (char)(pattern->begins[byte] ? byte : pair[0]);
    }
    for (int byte = 1; byte < FIRST_NON_ASCII; byte++) {
        pair[1] = (char)byte;
        pattern->continues[byte] = match_in(matcher, pattern->code, pair, 2) == 2;
    }
    pattern->is_run = pair[0] != '\0';
}

static bool has_shape_of_run(const Matcher *matcher, const char *pattern) {
    static const char RUN[] = "(\\\\[dsw]|\\[(?:[^][\\\\]|\\\\[dswtrnf])+\\])(?:\\+|(?1)\\*)\\z";
    pcre2_code *shape = compile(RUN, &(int){0}, &(size_t){0});
    const bool is_run = match_in(matcher, shape, pattern, strlen(pattern)) > 0;
    pcre2_code_free(shape);
    return is_run;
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
    *compiled = (Pattern){.code = code, .is_native = native_size > 0, .looks_behind = behind > 0};
    compiled->takes_longest = wants_longest(matcher, pattern);
    if (has_shape_of_run(matcher, pattern)) {
        tabulate_run(matcher, compiled);
    }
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

/* NONE if it meets a character that the tables do not cover. */
static size_t run_length(const Pattern *pattern, const unsigned char *text) {
    const bool *fits = pattern->begins;
    for (size_t length = 0; text[length] != '\0' && text[length] < FIRST_NON_ASCII; length++) {
        if (!fits[text[length]]) {
            return length;
        }
        fits = pattern->continues;
    }
    return NONE;
}

/* A longest match cannot follow a back reference or the like; the first match must do then. */
static int match_at(const Matcher *matcher, const Pattern *pattern, const Source *source,
                    size_t offset) {
    if (pattern->takes_longest) {
        const int result = match_longest(matcher, pattern, source->text, source->length, offset);
        if (result != PCRE2_ERROR_DFA_UITEM && result != PCRE2_ERROR_DFA_UCOND) {
            return result;
        }
    }
    return (pattern->is_native ? pcre2_jit_match : pcre2_match)(
        pattern->code, (PCRE2_SPTR)source->text, source->length, offset,
        PCRE2_NOTEMPTY_ATSTART | PCRE2_NO_UTF_CHECK, matcher->match, matcher->context);
}

size_t pattern_match(const Matcher *matcher, const Pattern *pattern, size_t offset) {
    const size_t length =
        pattern->is_run ? run_length(pattern, (const unsigned char *)matcher->source->text + offset)
                        : NONE;
    if (length != NONE) {
        return length;
    }
    const int result = match_at(matcher, pattern, matcher->source, offset);
    if (result < 0 && result != PCRE2_ERROR_NOMATCH) {
        return NONE;
    }
    return result < 0 || matcher->bounds[1] < offset ? 0 : matcher->bounds[1] - offset;
}

bool pattern_matches_whole(const Matcher *matcher, const Pattern *pattern, const char *text) {
    const Source whole = {.text = text, .length = strlen(text)};
    return match_at(matcher, pattern, &whole, 0) >= 0 && matcher->bounds[1] == whole.length;
}
