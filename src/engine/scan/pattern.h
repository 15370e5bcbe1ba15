/* The patterns of %token and %skip, through PCRE2. They are Unicode-aware, match only where they
 * are asked to, and take ^ and $ for the ends of a line. */
#pragma once

#include "engine/base/source.h"

/* What one match may take. */
enum { MAX_PATTERN_STACK_MEBIBYTES = 128, MAX_PATTERN_STEPS = 10000000 };

/* To PCRE2 a comment. A pattern that begins with it takes its longest match, as lex would, and not
 * the first that its alternatives allow. */
#define LONGEST_MATCH_MARK "(?#longest)"

typedef struct Pattern Pattern;
/* What matching needs besides a pattern. It owns the patterns compiled for it. */
typedef struct Matcher Matcher;

/* NULL for a good pattern. Otherwise PCRE2's message, and the offset of the fault. */
const char *pattern_fault(Arena *arena, const char *pattern, size_t *offset);

/* A matcher holds memory outside its arena until it is destroyed. */
Matcher *matcher_create(Arena *arena, const Source *source);
void matcher_destroy(Matcher *matcher);

/* NULL for a faulty pattern. */
const Pattern *pattern_compile(Matcher *matcher, const char *pattern);
/* False only if no match can begin with this byte. */
bool pattern_may_begin(const Matcher *matcher, const Pattern *pattern, unsigned char byte);
/* The length of the match at an offset of the source: 0 if there is none, and NONE if PCRE2 gives
 * up at one of the limits. */
size_t pattern_match(const Matcher *matcher, const Pattern *pattern, size_t offset);
bool pattern_matches_whole(const Matcher *matcher, const Pattern *pattern, const char *text);
