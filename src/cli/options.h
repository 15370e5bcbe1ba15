/* Every option of the command line, declared once. Parsing, help and usage errors all come from
 * this table; a test holds the manual and the shell completions against it. */
#pragma once

#include "engine/base/array.h"

typedef enum {
    OPTION_ALL,
    OPTION_PROBLEM,
    OPTION_PASSES,
    OPTION_WHY,
    OPTION_INPUT_FILE,
    OPTION_METHOD,
    OPTION_PARSER,
    OPTION_NO_PRECEDENCE,
    OPTION_RECOVER,
    OPTION_SHOW,
    OPTION_TREE,
    OPTION_QUIET,
    OPTION_STACK_TOP,
    OPTION_NUMBERS,
    OPTION_RULES,
    OPTION_REVEAL,
    OPTION_THEME,
    OPTION_STEP,
    OPTION_EXPLAIN,
    OPTION_LENGTH,
    OPTION_TOPIC,
    OPTION_SEED,
    OPTION_COUNT,
    OPTION_ANSWERS,
    OPTION_BLANK,
    OPTION_TARGET,
    OPTION_WORK,
    OPTION_MEMORY,
    OPTION_EXAMPLE,
    OPTION_START,
    OPTION_ENCODING,
    OPTION_EPSILON,
    OPTION_NOTATION,
    OPTION_STRICT,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_BOM,
    OPTION_COLOR,
    OPTION_ASCII,
    OPTION_EMPTY,
    OPTION_LANG,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_TOTAL,
} OptionId;

typedef uint64_t OptionSet;
#define OPTION(name) (UINT64_C(1) << OPTION_##name)

typedef enum {
    VALUE_NONE,
    VALUE_STRING,
    VALUE_NUMBER, /* digits only */
    VALUE_CHOICE, /* one of `choices`, or else of the words in `value`, separated by | */
} ValueKind;

typedef struct {
    const char *name;
    char letter; /* of the short form, or 0 */
    ValueKind kind;
    const char *value; /* how the help shows it; untranslated */
    const char *help;  /* untranslated */
    /* Optional: the words that it takes, where another table has them. */
    StringList (*choices)(Arena *arena);
} Option;

extern const Option OPTIONS[OPTION_TOTAL];

bool option_set_has(OptionSet set, OptionId id);
/* The words that a VALUE_CHOICE option accepts. */
StringList option_choices(Arena *arena, OptionId id);
