#include "cli/options.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/exercise/exercise.h"
#include "engine/methods/methods.h"
#include "report/model/language.h"

static StringList method_names(Arena *arena) {
    StringList names = {0};
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        ARRAY_PUSH(arena, &names, METHODS[i]->name);
    }
    return names;
}

static StringList topic_names(Arena *arena) {
    StringList names = {0};
    for (ExerciseTopic topic = 0; topic < EXERCISE_TOPIC_COUNT; topic++) {
        ARRAY_PUSH(arena, &names, exercise_topic_name(topic));
    }
    return names;
}

const Option OPTIONS[OPTION_TOTAL] = {
    [OPTION_ALL] = {"all", 0, VALUE_NONE, NULL, N_("explain every problem, not just the first few"),
                    NULL},
    [OPTION_PROBLEM] = {"problem", 0, VALUE_NUMBER, "N", N_("explain only the Nth problem"), NULL},
    [OPTION_PASSES] = {"passes", 0, VALUE_NONE, NULL, N_("show the sets growing, pass by pass"),
                       NULL},
    [OPTION_WHY] = {"why", 0, VALUE_STRING, N_("SYMBOL"),
                    N_("explain each member of this symbol's sets"), NULL},
    [OPTION_INPUT_FILE] = {"input-file", 0, VALUE_STRING, N_("FILE"),
                           N_("read the input from a file; - is standard input"), NULL},
    [OPTION_METHOD] = {"method", 0, VALUE_CHOICE, N_("NAME"), N_("the way of parsing"),
                       method_names},
    [OPTION_PARSER] = {"parser", 0, VALUE_CHOICE, "table|backtrack|earley",
                       N_("the same as --method, with table for ll1"), NULL},
    [OPTION_NO_PRECEDENCE] = {"no-precedence", 0, VALUE_NONE, NULL,
                              N_("ignore %left, %right and the like"), NULL},
    [OPTION_RECOVER] = {"recover", 0, VALUE_NONE, NULL,
                        N_("recover from errors, and go on parsing"), NULL},
    [OPTION_SHOW] = {"show", 0, VALUE_CHOICE, "trace|tree|leftmost|rightmost|reductions|chart",
                     N_("what to print; may be repeated"), NULL},
    [OPTION_TREE] = {"tree", 0, VALUE_NUMBER, "N",
                     N_("show the Nth tree of an ambiguous input; twice for a pair"), NULL},
    [OPTION_QUIET] = {"quiet", 'q', VALUE_NONE, NULL,
                      N_("say little; the exit status is the answer"), NULL},
    [OPTION_STACK_TOP] = {"stack-top", 0, VALUE_CHOICE, "left|right",
                          N_("on which side the top of the stack is written"), NULL},
    [OPTION_NUMBERS] = {"numbers", 0, VALUE_NONE, NULL, N_("write rule numbers in the table"),
                        NULL},
    [OPTION_RULES] = {"rules", 0, VALUE_NONE, NULL, N_("write the rules themselves in the table"),
                      NULL},
    [OPTION_REVEAL] = {"reveal", 0, VALUE_NONE, NULL,
                       N_("start with the sets and the table hidden"), NULL},
    [OPTION_THEME] = {"theme", 0, VALUE_CHOICE, "default|light|dark",
                      N_("light and dark have high contrast, for projectors"), NULL},
    [OPTION_STEP] = {"step", 0, VALUE_STRING, N_("NAME[:SYMBOL]"),
                     N_("apply this step, to one nonterminal or to all; may be repeated"), NULL},
    [OPTION_EXPLAIN] = {"explain", 0, VALUE_NONE, NULL, N_("show each step and its reason"), NULL},
    [OPTION_LENGTH] = {"length", 0, VALUE_NUMBER, "N", N_("try sentences of up to N tokens"), NULL},
    [OPTION_COUNT] = {"count", 0, VALUE_NUMBER, "N", N_("how many sentences, or sheets"), NULL},
    [OPTION_TOPIC] = {"topic", 0, VALUE_CHOICE, N_("NAME"), N_("what the exercise is about"),
                      topic_names},
    [OPTION_SEED] = {"seed", 0, VALUE_NUMBER, "N", N_("which exercise; the same on every machine"),
                     NULL},
    [OPTION_ANSWERS] = {"answers", 0, VALUE_NONE, NULL, N_("write the key in place of the sheet"),
                        NULL},
    [OPTION_BLANK] = {"blank", 0, VALUE_NONE, NULL,
                      N_("write a worksheet, with the answers left to fill in"), NULL},
    [OPTION_TARGET] = {"target", 0, VALUE_CHOICE, "c|python", N_("the language to write"), NULL},
    [OPTION_WORK] = {"work", 0, VALUE_NUMBER, "N", N_("let searches take up to N steps"), NULL},
    [OPTION_MEMORY] = {"memory", 0, VALUE_NUMBER, "N",
                       N_("use at most N MiB of memory, in place of 1024"), NULL},
    [OPTION_EXAMPLE] = {"example", 0, VALUE_STRING, N_("NAME"),
                        N_("use a bundled example as the grammar"), NULL},
    [OPTION_START] = {"start", 0, VALUE_STRING, N_("SYMBOL"), N_("choose the start symbol"), NULL},
    [OPTION_ENCODING] = {"encoding", 0, VALUE_STRING, N_("NAME"),
                         N_("read files in this encoding, such as GBK"), NULL},
    [OPTION_EPSILON] = {"epsilon", 0, VALUE_STRING, N_("SYMBOL|none"),
                        N_("say which symbol of the grammar means ε"), NULL},
    [OPTION_NOTATION] =
        {
            "notation", 0, VALUE_STRING, N_("WORDS"),
            N_("say how the grammar is written: compact or spaced, ebnf, mixed or bnf, lines or "
               "wrapped, terminated or unterminated, or exact; join them with commas"),
            NULL},
    [OPTION_STRICT] = {"strict", 0, VALUE_NONE, NULL,
                       N_("refuse a grammar whose reading is in doubt"), NULL},
    [OPTION_FORMAT] = {"format", 0, VALUE_CHOICE, "text|json|markdown|csv|latex|html|dot",
                       N_("the output format; otherwise as -o suggests"), NULL},
    [OPTION_OUTPUT] = {"output", 'o', VALUE_STRING, N_("FILE"), N_("write the result to a file"),
                       NULL},
    [OPTION_BOM] = {"bom", 0, VALUE_NONE, NULL,
                    N_("begin CSV with a byte order mark, for spreadsheets"), NULL},
    [OPTION_COLOR] = {"color", 0, VALUE_CHOICE, "auto|always|never", N_("when to use colour"),
                      NULL},
    [OPTION_ASCII] = {"ascii", 0, VALUE_NONE, NULL, N_("use only ASCII characters"), NULL},
    [OPTION_EMPTY] = {"empty", 0, VALUE_CHOICE, "epsilon|lambda",
                      N_("write the empty string as ε or as λ"), NULL},
    [OPTION_LANG] = {"lang", 0, VALUE_CHOICE, "en|pt", N_("speak English or Portuguese"), NULL},
    [OPTION_HELP] = {"help", 'h', VALUE_NONE, NULL, N_("show this help"), NULL},
    [OPTION_VERSION] = {"version", 0, VALUE_NONE, NULL, N_("show the version"), NULL},
};

bool option_set_has(OptionSet set, OptionId id) {
    return (set >> id & 1U) != 0;
}

StringList option_choices(Arena *arena, OptionId id) {
    if (OPTIONS[id].choices != NULL) {
        return OPTIONS[id].choices(arena);
    }
    StringList choices = {0};
    for (const char *rest = OPTIONS[id].value; *rest != '\0';) {
        const size_t length = strcspn(rest, "|");
        ARRAY_PUSH(arena, &choices, string_copy_bytes(arena, rest, length));
        rest += length + strspn(rest + length, "|");
    }
    return choices;
}
