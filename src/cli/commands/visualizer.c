#include <string.h>
#include <unistd.h>

#include "cli/limits.h"
#include "cli/load.h"
#include "engine/base/string_builder.h"
#include "tui/tui.h"

static bool wants_screen(const Invocation *invocation) {
    return isatty(STDOUT_FILENO) && !has_option(invocation, OPTION_OUTPUT) &&
           !has_option(invocation, OPTION_FORMAT);
}

static const char *chosen_cells(const Invocation *invocation) {
    if (has_option(invocation, OPTION_NUMBERS)) {
        return "numbers";
    }
    return has_option(invocation, OPTION_RULES) ? "rules" : NULL;
}

static VisualizerOptions screen_options(const Invocation *invocation) {
    const bool names_method = has_option(invocation, OPTION_METHOD) ||
                              has_option(invocation, OPTION_PARSER) ||
                              has_option(invocation, OPTION_RECOVER);
    return (VisualizerOptions){
        .read_options = read_options(invocation),
        .method = names_method ? chosen_method(invocation) : NULL,
        .recover = has_option(invocation, OPTION_RECOVER),
        .reveal = has_option(invocation, OPTION_REVEAL),
        .settings = {[SETTING_THEME] = option_value(invocation, OPTION_THEME),
                     [SETTING_STACK_TOP] = option_value(invocation, OPTION_STACK_TOP),
                     [SETTING_CELLS] = chosen_cells(invocation),
                     [SETTING_EMPTY] = option_value(invocation, OPTION_EMPTY)},
        .ascii = chosen_spelling(invocation).ascii,
        .colour = wants_colour(invocation, true),
        .work = work_budget(invocation).limit,
    };
}

/* A file that exists and holds only white space opens in the editor. */
static bool is_blank(const Reading *reading) {
    const char *text = reading->source->text;
    return text[strspn(text, " \t\n")] == '\0' && reading->diagnostics.count == 1 &&
           reading->diagnostics.items[0].kind == ERROR_NO_RULES;
}

/* The screen shows the notes and warnings itself. After false the reason has been printed. */
static bool open_grammar(const Invocation *invocation, VisualizerOptions *options) {
    const GrammarArgument grammar = invocation->grammars.items[0];
    options->reading = read_argument(invocation->arena, invocation, 0);
    if (options->reading->grammar == NULL && !is_blank(options->reading)) {
        print_diagnostics(invocation, 0, options->reading);
        return false;
    }
    if (grammar.is_example) {
        options->example = find_example(grammar.name);
    } else if (!string_equals(grammar.name, "-")) {
        options->path = grammar.name;
    }
    const Source *input = NULL;
    const bool has_loaded = load_input_or_sample(invocation, &input);
    options->input = input == NULL ? NULL : input->text;
    return has_loaded;
}

Status run_visualizer(const Invocation *invocation) {
    const bool has_grammar = invocation->grammars.count > 0;
    if (!wants_screen(invocation)) {
        return has_grammar ? run_report(invocation) : run_examples(invocation);
    }
    VisualizerOptions options = screen_options(invocation);
    if (has_grammar && !open_grammar(invocation, &options)) {
        return STATUS_FAILED;
    }
    limit_searches_only();
    const Text failure = visualize(invocation->arena, &options);
    return failure.count == 0 ? STATUS_OK : fail(invocation, failure);
}
