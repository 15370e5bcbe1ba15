#include "cli/options.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/language.h"

const Option OPTIONS[OPTION_TOTAL] = {
    [OPTION_PASSES] = {"passes", 0, VALUE_NONE, NULL, N_("show the sets growing, pass by pass")},
    [OPTION_WHY] = {"why", 0, VALUE_STRING, N_("SYMBOL"),
                    N_("explain each member of this symbol's sets")},
    [OPTION_INPUT_FILE] = {"input-file", 0, VALUE_STRING, N_("FILE"),
                           N_("read the input from a file; - is standard input")},
    [OPTION_PARSER] = {"parser", 0, VALUE_CHOICE, "table|backtrack|earley",
                       N_("which parser runs; earley suits any grammar")},
    [OPTION_RECOVER] = {"recover", 0, VALUE_NONE, NULL,
                        N_("recover from errors in panic mode, with synch cells")},
    [OPTION_SHOW] = {"show", 0, VALUE_CHOICE, "trace|tree|leftmost|rightmost|reductions|chart",
                     N_("what to print; may be repeated")},
    [OPTION_TREE] = {"tree", 0, VALUE_NUMBER, "N",
                     N_("show the Nth tree of an ambiguous input; twice for a pair")},
    [OPTION_QUIET] = {"quiet", 'q', VALUE_NONE, NULL,
                      N_("say little; the exit status is the answer")},
    [OPTION_STACK_TOP] = {"stack-top", 0, VALUE_CHOICE, "left|right",
                          N_("on which side the top of the stack is written")},
    [OPTION_NUMBERS] = {"numbers", 0, VALUE_NONE, NULL, N_("write rule numbers in the table")},
    [OPTION_RULES] = {"rules", 0, VALUE_NONE, NULL, N_("write the rules themselves in the table")},
    [OPTION_REVEAL] = {"reveal", 0, VALUE_NONE, NULL,
                       N_("start with the sets and the table hidden")},
    [OPTION_THEME] = {"theme", 0, VALUE_CHOICE, "default|light|dark",
                      N_("light and dark have high contrast, for projectors")},
    [OPTION_STEP] = {"step", 0, VALUE_STRING, N_("NAME[:SYMBOL]"),
                     N_("apply this step, to one nonterminal or to all; may be repeated")},
    [OPTION_EXPLAIN] = {"explain", 0, VALUE_NONE, NULL, N_("show each step and its reason")},
    [OPTION_LENGTH] = {"length", 0, VALUE_NUMBER, "N", N_("try sentences of up to N tokens")},
    [OPTION_COUNT] = {"count", 0, VALUE_NUMBER, "N", N_("list N sentences")},
    [OPTION_TARGET] = {"target", 0, VALUE_CHOICE, "c|python", N_("the language to write")},
    [OPTION_WORK] = {"work", 0, VALUE_NUMBER, "N", N_("let searches take up to N steps")},
    [OPTION_EXAMPLE] = {"example", 0, VALUE_STRING, N_("NAME"),
                        N_("use a bundled example as the grammar")},
    [OPTION_START] = {"start", 0, VALUE_STRING, N_("SYMBOL"), N_("choose the start symbol")},
    [OPTION_ENCODING] = {"encoding", 0, VALUE_STRING, N_("NAME"),
                         N_("read files in this encoding, such as GBK")},
    [OPTION_EPSILON] = {"epsilon", 0, VALUE_STRING, N_("SYMBOL|none"),
                        N_("say which symbol of the grammar means ε")},
    [OPTION_NOTATION] = {"notation", 0, VALUE_STRING, N_("WORDS"),
                         N_("say how the grammar is written: compact or spaced, ebnf or bnf, "
                            "terminated or unterminated, or exact; join them with commas")},
    [OPTION_FORMAT] = {"format", 0, VALUE_CHOICE, "text|json|markdown|csv|latex|html|dot",
                       N_("the output format; otherwise as -o suggests")},
    [OPTION_OUTPUT] = {"output", 'o', VALUE_STRING, N_("FILE"), N_("write the result to a file")},
    [OPTION_COLOR] = {"color", 0, VALUE_CHOICE, "auto|always|never", N_("when to use colour")},
    [OPTION_ASCII] = {"ascii", 0, VALUE_NONE, NULL, N_("use only ASCII characters")},
    [OPTION_EMPTY] = {"empty", 0, VALUE_CHOICE, "epsilon|lambda",
                      N_("write the empty string as ε or as λ")},
    [OPTION_LANG] = {"lang", 0, VALUE_CHOICE, "en|pt", N_("speak English or Portuguese")},
    [OPTION_HELP] = {"help", 'h', VALUE_NONE, NULL, N_("show this help")},
    [OPTION_VERSION] = {"version", 0, VALUE_NONE, NULL, N_("show the version")},
};

bool option_set_has(OptionSet set, OptionId id) {
    return (set >> id & 1U) != 0;
}

StringList option_choices(Arena *arena, OptionId id) {
    StringList choices = {0};
    for (const char *rest = OPTIONS[id].value; *rest != '\0';) {
        const size_t length = strcspn(rest, "|");
        ARRAY_PUSH(arena, &choices, string_copy_bytes(arena, rest, length));
        rest += length + strspn(rest + length, "|");
    }
    return choices;
}
