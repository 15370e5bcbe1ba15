#include "cli/usage.h"

#include <string.h>
#include <unistd.h>

#include "engine/base/nearest.h"
#include "report/examples/examples.h"
#include "report/format/file.h"
#include "tui/files/paths.h"

/* Every number of this many digits fits a size_t, with room to multiply it. */
enum { MOST_DIGITS = sizeof(size_t) < 8 ? 8 : 15 };

static Text code(const Invocation *invocation, const char *string) {
    return text_of(invocation->arena, ROLE_CODE, string);
}

static const char *long_form(Arena *arena, OptionId id) {
    return string_format(arena, "--%s", OPTIONS[id].name);
}

static Text option_text(const Invocation *invocation, OptionId id) {
    return code(invocation, long_form(invocation->arena, id));
}

static Text title_text(const Invocation *invocation, const Command *command) {
    return code(invocation, command_title(invocation->arena, command));
}

static bool refuse(const Invocation *invocation, const Command *command, Text message) {
    Arena *arena = invocation->arena;
    fail(invocation, message);
    const char *help = string_format(arena, "%s --help", command_title(arena, command));
    Text hint = SAY(arena, _("Try {0}."), code(invocation, help));
    print_messages(invocation, (TextList){&hint, 1, 0});
    return false;
}

static void refuse_unknown_option(const Invocation *invocation, const Command *command,
                                  const char *word) {
    Arena *arena = invocation->arena;
    StringList known = {0};
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        if (option_set_has(command_options(command), id)) {
            ARRAY_PUSH(arena, &known, long_form(arena, id));
        }
    }
    const char *name = string_copy_bytes(arena, word, strcspn(word, "="));
    const Text message = SAY(arena, _("there is no option {0}"), code(invocation, name));
    if (nearest_name(name, known) == NULL) {
        refuse(invocation, command, message);
    } else {
        fail_on_unknown(invocation, message, name, known);
    }
}

void refuse_option(const Invocation *invocation, const Command *command, const char *word,
                   OptionId id) {
    Arena *arena = invocation->arena;
    if (id == OPTION_TOTAL && word[1] != '-' && command->input != INPUT_NONE) {
        refuse(invocation, command,
               SAY(arena, _("{0} is not an option; if it is the input, put -- before it"),
                   code(invocation, word)));
    } else if (id == OPTION_TOTAL) {
        refuse_unknown_option(invocation, command, word);
    } else if (OPTIONS[id].kind == VALUE_NONE) {
        refuse(invocation, command,
               SAY(arena, _("{0} takes no value"), option_text(invocation, id)));
    } else {
        refuse(invocation, command,
               SAY(arena, _("{0} needs a value: {1}"), option_text(invocation, id),
                   _(OPTIONS[id].value)));
    }
}

static bool refuse_misplaced(const Invocation *invocation, const Command *command, OptionId id) {
    Arena *arena = invocation->arena;
    TextList takers = {0};
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (option_set_has(command_options(&COMMANDS[i]), id)) {
            ARRAY_PUSH(arena, &takers, title_text(invocation, &COMMANDS[i]));
        }
    }
    return refuse(invocation, command,
                  SAY(arena, _("{0} does not apply to {1}; it belongs to {2}"),
                      option_text(invocation, id), title_text(invocation, command),
                      say_all_of(arena, takers)));
}

static bool check_choice(const Invocation *invocation, OptionId id, const char *value) {
    const StringList choices = option_choices(invocation->arena, id);
    for (size_t i = 0; i < choices.count; i++) {
        if (string_equals(choices.items[i], value)) {
            return true;
        }
    }
    fail_on_unknown(invocation,
                    SAY(invocation->arena, _("{0} cannot be “{1}”"), option_text(invocation, id),
                        code(invocation, value)),
                    value, choices);
    return false;
}

static bool check_number(const Invocation *invocation, OptionId id, const char *value) {
    const size_t digits = strspn(value, "0123456789");
    if (digits > 0 && digits <= MOST_DIGITS && value[digits] == '\0') {
        return true;
    }
    FAIL(invocation, _("{0} needs a whole number of at most {1} digits, not “{2}”"),
         option_text(invocation, id), (size_t)MOST_DIGITS, code(invocation, value));
    return false;
}

static bool check_option(const Invocation *invocation, const Command *command, OptionId id) {
    const StringList values = invocation->values[id];
    if (values.count > 0 && !option_set_has(command_options(command), id)) {
        return refuse_misplaced(invocation, command, id);
    }
    if (values.count == 0 && option_set_has(command->required, id)) {
        return refuse(invocation, command,
                      SAY(invocation->arena, _("{0} needs {1} {2}"),
                          title_text(invocation, command), option_text(invocation, id),
                          _(OPTIONS[id].value)));
    }
    for (size_t i = 0; i < values.count; i++) {
        if ((OPTIONS[id].kind == VALUE_CHOICE && !check_choice(invocation, id, values.items[i])) ||
            (OPTIONS[id].kind == VALUE_NUMBER && !check_number(invocation, id, values.items[i]))) {
            return false;
        }
    }
    return true;
}

static bool check_format(const Invocation *invocation, const Command *command) {
    if (command_writes(command, invocation->format)) {
        return true;
    }
    const char *name = format_name(invocation->format);
    fail_on_unknown(invocation,
                    SAY(invocation->arena, _("{0} has no format {1}"),
                        title_text(invocation, command), code(invocation, name)),
                    "", command_formats(invocation->arena, command));
    return false;
}

static size_t standard_input_uses(const Invocation *invocation) {
    size_t uses = option_is(invocation, OPTION_INPUT_FILE, "-") ? 1 : 0;
    for (size_t i = 0; i < invocation->grammars.count; i++) {
        uses += string_equals(invocation->grammars.items[i].name, "-") ? 1 : 0;
    }
    return uses;
}

/* An untranslated pattern, or NULL. In it {0} is the command and {1} a word too many. */
static const char *fault_in_arguments(const Invocation *invocation, const Command *command) {
    const size_t grammars = invocation->grammars.count;
    const bool has_file = has_option(invocation, OPTION_INPUT_FILE);
    if (grammars < larger(command->fewest_grammars, has_file ? 1 : 0)) {
        return command->fewest_grammars < 2
                   ? N_("{0} needs a grammar: a file, - for standard input, or --example NAME")
                   : N_("{0} needs two grammars");
    }
    if (grammars > command->most_grammars) {
        return command->input == INPUT_NONE
                   ? N_("“{1}” is one argument too many for {0}")
                   : N_("“{1}” is one argument too many for {0}; put the whole input in quotes");
    }
    if (invocation->input == NULL && !has_file && command->input == INPUT_REQUIRED) {
        return N_("{0} needs an input, in quotes or through --input-file FILE");
    }
    if (invocation->input != NULL && has_file) {
        return N_("give the input in quotes or through --input-file, not both");
    }
    if (has_option(invocation, OPTION_NUMBERS) && has_option(invocation, OPTION_RULES)) {
        return N_("give --numbers or --rules, not both");
    }
    if (has_option(invocation, OPTION_METHOD) && has_option(invocation, OPTION_PARSER)) {
        return N_("give --method or --parser, not both");
    }
    if (has_option(invocation, OPTION_BOM) && invocation->format != FORMAT_CSV) {
        return N_("--bom is only for CSV; add --format csv");
    }
    return standard_input_uses(invocation) > 1 ? N_("standard input can be read only once") : NULL;
}

static bool check_arguments(const Invocation *invocation, const Command *command) {
    const char *fault = fault_in_arguments(invocation, command);
    if (fault == NULL) {
        return true;
    }
    const char *surplus = invocation->grammars.count > command->most_grammars
                              ? invocation->grammars.items[command->most_grammars].name
                              : "";
    return refuse(invocation, command,
                  SAY(invocation->arena, _(fault), title_text(invocation, command),
                      code(invocation, surplus)));
}

/* A mistyped command would otherwise be taken for the grammar of the visualizer. */
static bool check_command(const Invocation *invocation, const Command *command) {
    const GrammarArgument *first = invocation->grammars.items;
    if (command != COMMANDS || first == NULL || first->is_example ||
        access(first->name, F_OK) == 0) {
        return true;
    }
    StringList known = {0};
    for (size_t i = 1; i < COMMAND_COUNT; i++) {
        ARRAY_PUSH(invocation->arena, &known, COMMANDS[i].name);
    }
    if (nearest_name(first->name, known) == NULL) {
        return true;
    }
    fail_on_unknown(invocation,
                    SAY(invocation->arena, _("“{0}” is neither a command nor a file"),
                        code(invocation, first->name)),
                    first->name, known);
    return false;
}

static bool check_example(const Invocation *invocation, const char *name) {
    if (find_example(name) != NULL) {
        return true;
    }
    Arena *arena = invocation->arena;
    StringList known = {0};
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        ARRAY_PUSH(arena, &known, EXAMPLES[i].name);
    }
    const Text message = SAY(arena, _("there is no example “{0}”"), code(invocation, name));
    fail_on_unknown(invocation, message, name, known);
    return false;
}

static bool check_is_not_output(const Invocation *invocation, const char *path) {
    Arena *arena = invocation->arena;
    const char *output = option_value(invocation, OPTION_OUTPUT);
    if (path == NULL || output == NULL || string_equals(output, "-") || !is_regular_file(output)) {
        return true;
    }
    const bool is_standard_input = string_equals(path, "-");
    if (is_standard_input ? !is_open_on(STDIN_FILENO, output) : !is_same_file(path, output)) {
        return true;
    }
    fail(invocation, SAY(arena, _("the output would replace {0}; choose another name for it"),
                         code(invocation, is_standard_input ? output : path)));
    return false;
}

/* Among several files, one that is missing must not stop the others. */
static bool check_path(const Invocation *invocation, const char *path) {
    Arena *arena = invocation->arena;
    if (invocation->grammars.count > 1 || find_example(path) == NULL || access(path, F_OK) == 0) {
        return check_is_not_output(invocation, path);
    }
    fail(invocation,
         SAY(arena, _("there is no file {0}; to use the bundled example, write --example {0}"),
             code(invocation, path)));
    return false;
}

/* An example that does not exist, an example's name used as a path, or an output file that is also
 * read. */
static bool check_files(const Invocation *invocation) {
    for (size_t i = 0; i < invocation->grammars.count; i++) {
        const GrammarArgument grammar = invocation->grammars.items[i];
        if (!(grammar.is_example ? check_example : check_path)(invocation, grammar.name)) {
            return false;
        }
    }
    return check_is_not_output(invocation, option_value(invocation, OPTION_INPUT_FILE));
}

bool check_usage(const Invocation *invocation, const Command *command) {
    if (!check_command(invocation, command)) {
        return false;
    }
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        if (!check_option(invocation, command, id)) {
            return false;
        }
    }
    return check_format(invocation, command) && check_arguments(invocation, command) &&
           check_files(invocation);
}
