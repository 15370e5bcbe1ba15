#include "cli/load.h"

#include "engine/read/answers.h"
#include "report/examples/examples.h"
#include "report/grammar/diagnostics.h"
#include "report/model/say.h"

static const char *name_of_path(const char *path) {
    return string_equals(path, "-") ? "<stdin>" : path;
}

const char *grammar_name(const Invocation *invocation, size_t index) {
    return name_of_path(invocation->grammars.items[index].name);
}

ReadOptions read_options(const Invocation *invocation) {
    return (ReadOptions){.encoding = option_value(invocation, OPTION_ENCODING),
                         .start = option_value(invocation, OPTION_START),
                         .epsilon = option_value(invocation, OPTION_EPSILON),
                         .notation = option_value(invocation, OPTION_NOTATION)};
}

/* A grammar on standard input, or whose name looks like an option, is left for the user to add. */
GrammarWords grammar_words(Arena *arena, const Invocation *invocation, size_t index) {
    static const OptionId READING[] = {OPTION_START, OPTION_ENCODING, OPTION_EPSILON,
                                       OPTION_NOTATION};
    const GrammarArgument argument = invocation->grammars.items[index];
    GrammarWords words = {0};
    if (argument.is_example) {
        ARRAY_PUSH(arena, &words, "--example");
    }
    if (argument.name[0] != '-') {
        ARRAY_PUSH(arena, &words, argument.name);
    }
    for (size_t i = 0; i < COUNT_OF(READING); i++) {
        if (has_option(invocation, READING[i])) {
            ARRAY_PUSH(arena, &words, string_format(arena, "--%s", OPTIONS[READING[i]].name));
            ARRAY_PUSH(arena, &words, option_value(invocation, READING[i]));
        }
    }
    if (has_option(invocation, OPTION_NO_PRECEDENCE)) {
        ARRAY_PUSH(arena, &words, "--no-precedence");
    }
    return words;
}

static const Reading *read_leniently(Arena *arena, const Invocation *invocation, size_t index) {
    const GrammarArgument argument = invocation->grammars.items[index];
    ReadOptions options = read_options(invocation);
    if (!argument.is_example) {
        return read_grammar_file(arena, argument.name, options);
    }
    options.encoding = NULL; /* it is meant for the input */
    return read_grammar(arena, bytes_of(example_text(find_example(argument.name))), options);
}

static bool is_refused_for_doubt(const Invocation *invocation, const Reading *reading) {
    return has_option(invocation, OPTION_STRICT) && first_doubt(reading) != NULL &&
           diagnostics_count(reading->diagnostics, LEVEL_ERROR) == 0;
}

const Reading *read_argument(Arena *arena, const Invocation *invocation, size_t index) {
    const Reading *reading = read_leniently(arena, invocation, index);
    if (!is_refused_for_doubt(invocation, reading)) {
        return reading;
    }
    Reading *refused = NEW(arena, Reading);
    *refused = *reading;
    refused->grammar = NULL;
    return refused;
}

void print_diagnostics(const Invocation *invocation, size_t index, const Reading *reading) {
    Arena *scratch = arena_create();
    print_messages(invocation, diagnostic_lines(scratch, grammar_name(invocation, index),
                                                reading->source, reading->diagnostics));
    if (is_refused_for_doubt(invocation, reading)) {
        const Place file = {.file_name = grammar_name(invocation, index)};
        const Text message =
            plain_text(scratch, _("--strict refuses a grammar whose reading is in doubt"));
        print_messages(invocation, located_lines(scratch, file, LEVEL_ERROR, message));
    }
    arena_destroy(scratch);
}

/* With the grammar as the method sees it, and as --no-precedence leaves it. */
static const Reading *reading_for_method(Arena *arena, const Invocation *invocation,
                                         const Reading *reading) {
    Grammar *grammar = NEW(arena, Grammar);
    *grammar = *grammar_for_method(arena, chosen_method(invocation), reading->grammar);
    if (has_option(invocation, OPTION_NO_PRECEDENCE)) {
        *grammar = grammar_without_precedence(grammar);
    }
    Reading *seen = NEW(arena, Reading);
    *seen = *reading;
    seen->grammar = grammar;
    return seen;
}

const Reading *load_reading(Arena *arena, const Invocation *invocation, size_t index) {
    const Reading *reading = read_argument(arena, invocation, index);
    print_diagnostics(invocation, index, reading);
    return reading->grammar == NULL ? reading : reading_for_method(arena, invocation, reading);
}

const Grammar *load_grammar(const Invocation *invocation, size_t index) {
    return load_reading(invocation->arena, invocation, index)->grammar;
}

const char *input_name(const Invocation *invocation) {
    const char *path = option_value(invocation, OPTION_INPUT_FILE);
    return path == NULL ? _("<input>") : name_of_path(path);
}

static void print_about_input(const Invocation *invocation, const Source *source,
                              Diagnostic diagnostic) {
    print_messages(invocation, diagnostic_lines(invocation->arena, input_name(invocation), source,
                                                (DiagnosticList){&diagnostic, 1, 0}));
}

static const Source *decode_input(const Invocation *invocation, Bytes bytes, const char *encoding) {
    const Decoded decoded = decode(invocation->arena, bytes, encoding);
    if (decoded.diagnostic != NULL) {
        print_about_input(invocation, decoded.source, *decoded.diagnostic);
    }
    return decoded.failed ? NULL : decoded.source;
}

const Source *load_input(const Invocation *invocation) {
    const char *path = option_value(invocation, OPTION_INPUT_FILE);
    if (path == NULL) {
        return decode_input(invocation, bytes_of(invocation->input), NULL);
    }
    const FileContents file = read_file(invocation->arena, path, MAX_INPUT_MEBIBYTES);
    if (file.failure != NULL) {
        print_about_input(invocation, NULL, *file.failure);
        return NULL;
    }
    return decode_input(invocation, file.bytes, option_value(invocation, OPTION_ENCODING));
}

bool load_input_or_sample(const Invocation *invocation, const Source **input) {
    if (invocation->input != NULL || has_option(invocation, OPTION_INPUT_FILE)) {
        *input = load_input(invocation);
        return *input != NULL;
    }
    /* The sample is a sentence of the example's own start symbol. */
    const char *name = option_value(invocation, OPTION_EXAMPLE);
    const bool has_sample = name != NULL && !has_option(invocation, OPTION_START);
    *input =
        has_sample ? decode_input(invocation, bytes_of(find_example(name)->input), NULL) : NULL;
    return true;
}
