#include "cli/arguments.h"

#include <ctype.h>
#include <getopt.h>
#include <string.h>

#include "cli/usage.h"
#include "engine/read/read.h"

/* What getopt_long returns for a word that is no option, and for the first of ours. */
enum { PLAIN_WORD = 1, FIRST_OPTION = 256 };

typedef struct {
    Invocation *invocation;
    /* The plain words and the names after --example, in order. */
    ARRAY(GrammarArgument) operands;
    /* The first word that getopt_long refused. It is reported once the language is known. */
    const char *bad_word;
    OptionId bad_option; /* OPTION_TOTAL if that word names none */
} Scan;

static const struct option *long_options(Arena *arena) {
    struct option *options = NEW_ARRAY(arena, struct option, OPTION_TOTAL + 1);
    for (int id = 0; id < OPTION_TOTAL; id++) {
        const int value = OPTIONS[id].kind == VALUE_NONE ? no_argument : required_argument;
        options[id] = (struct option){OPTIONS[id].name, value, NULL, FIRST_OPTION + id};
    }
    return options;
}

/* The - keeps the words in order, and the : keeps getopt_long from printing. */
static const char *short_options(Arena *arena) {
    StringBuilder letters = {.arena = arena};
    string_append(&letters, "-:");
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        if (OPTIONS[id].letter != 0) {
            string_append_format(&letters, "%c%s", OPTIONS[id].letter,
                                 OPTIONS[id].kind == VALUE_NONE ? "" : ":");
        }
    }
    return string_built(&letters);
}

static OptionId option_of_code(int code) {
    OptionId id = 0;
    while (id < OPTION_TOTAL && code != FIRST_OPTION + (int)id &&
           (code == 0 || code != OPTIONS[id].letter)) {
        id++;
    }
    return id;
}

static void add_operand(Scan *scan, const char *word, bool is_example) {
    ARRAY_PUSH(scan->invocation->arena, &scan->operands, (GrammarArgument){word, is_example});
}

static void take_word(Scan *scan, int code, const char *word) {
    Invocation *invocation = scan->invocation;
    const OptionId id = option_of_code(code);
    if (code == PLAIN_WORD || id == OPTION_EXAMPLE) {
        add_operand(scan, optarg, id == OPTION_EXAMPLE);
    }
    if (id != OPTION_TOTAL) {
        ARRAY_PUSH(invocation->arena, &invocation->values[id], optarg == NULL ? "" : optarg);
    } else if (code != PLAIN_WORD && scan->bad_word == NULL) {
        scan->bad_word = word;
        scan->bad_option = option_of_code(optopt);
    }
}

/* No option is written as -1 or "- x" is, so such an input needs no -- before it. */
static bool is_negated_input(const char *word) {
    return word[0] == '-' && (isdigit((unsigned char)word[1]) || word[1] == ' ' || word[1] == '(');
}

static Scan scan_words(Invocation *invocation, int count, char **words) {
    Scan scan = {.invocation = invocation};
    const struct option *names = long_options(invocation->arena);
    const char *letters = short_options(invocation->arena);
    while (optind < count) {
        const char *word = words[optind];
        if (is_negated_input(word)) {
            add_operand(&scan, words[optind++], false);
            continue;
        }
        const int code = getopt_long(count, words, letters, names, NULL);
        if (code == -1) {
            break;
        }
        take_word(&scan, code, word);
    }
    for (int i = optind; i < count; i++) {
        add_operand(&scan, words[i], false);
    }
    return scan;
}

/* Removes the first plain word and returns it, if `is_wanted` holds for it. */
static const char *take_operand(Scan *scan, bool (*is_wanted)(const char *word)) {
    GrammarArgument *operands = scan->operands.items;
    size_t i = 0;
    while (i < scan->operands.count && operands[i].is_example) {
        i++;
    }
    if (i == scan->operands.count || !is_wanted(operands[i].name)) {
        return NULL;
    }
    const char *word = operands[i].name;
    memmove(operands + i, operands + i + 1, (--scan->operands.count - i) * sizeof *operands);
    return word;
}

static bool is_help(const char *word) {
    return string_equals(word, "help");
}

static bool is_command(const char *word) {
    return find_command(word) != NULL;
}

static const Command *take_command(Scan *scan) {
    if (take_operand(scan, is_help) != NULL) {
        ARRAY_PUSH(scan->invocation->arena, &scan->invocation->values[OPTION_HELP], "");
    }
    const char *name = take_operand(scan, is_command);
    return name == NULL ? COMMANDS : find_command(name);
}

/* An example is a grammar wherever it stands; plain words fill the places that are left. */
static void assign_operands(const Scan *scan, const Command *command) {
    Invocation *invocation = scan->invocation;
    size_t grammars = invocation->values[OPTION_EXAMPLE].count;
    for (size_t i = 0; i < scan->operands.count; i++) {
        const GrammarArgument operand = scan->operands.items[i];
        if (!operand.is_example && grammars++ >= command->most_grammars &&
            command->input != INPUT_NONE && invocation->input == NULL) {
            invocation->input = operand.name;
        } else {
            ARRAY_PUSH(invocation->arena, &invocation->grammars, operand);
        }
    }
}

static Format chosen_format(const Invocation *invocation) {
    const char *path = option_value(invocation, OPTION_OUTPUT);
    if (has_option(invocation, OPTION_FORMAT)) {
        return (Format)option_choice(invocation, OPTION_FORMAT);
    }
    return path == NULL ? FORMAT_TEXT : format_of_path(path);
}

static const char *in_utf8(Arena *arena, const char *word, const char *encoding) {
    /* A script may pass UTF-8 under any locale, and other text is hardly ever valid as UTF-8. */
    if (!decode(arena, bytes_of(word), "UTF-8").failed) {
        return word;
    }
    const Decoded decoded = decode(arena, bytes_of(word), encoding);
    return decoded.failed ? word : decoded.source->text;
}

/* Words that stand for symbols are typed in the locale's encoding, and grammars are in UTF-8. */
static void recode_symbols(Invocation *invocation) {
    static const OptionId NAMING[] = {OPTION_WHY, OPTION_STEP, OPTION_START, OPTION_EPSILON};
    Arena *arena = invocation->arena;
    const char *encoding = legacy_encoding(arena);
    if (encoding == NULL) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(NAMING); i++) {
        const StringList words = invocation->values[NAMING[i]];
        for (size_t word = 0; word < words.count; word++) {
            words.items[word] = in_utf8(arena, words.items[word], encoding);
        }
    }
    if (invocation->input != NULL) {
        invocation->input = in_utf8(arena, invocation->input, encoding);
    }
}

const Command *read_arguments(Invocation *invocation, int count, char **words) {
    Scan scan = scan_words(invocation, count, words);
    const Command *command = take_command(&scan);
    assign_operands(&scan, command);
    invocation->default_method = command->default_method;
    invocation->format = chosen_format(invocation);
    choose_language(option_value(invocation, OPTION_LANG));
    recode_symbols(invocation);
    if (scan.bad_word != NULL) {
        refuse_option(invocation, command, scan.bad_word, scan.bad_option);
        return NULL;
    }
    const bool only_asks =
        has_option(invocation, OPTION_HELP) || has_option(invocation, OPTION_VERSION);
    return only_asks || check_usage(invocation, command) ? command : NULL;
}
