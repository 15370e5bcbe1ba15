/* Run by the build: writes the completions for bash, zsh and fish into the current folder, from the
 * tables of commands and options. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "engine/base/memory_meter.h"
#include "engine/base/string_builder.h"
#include "engine/read/text/dialect.h"
#include "engine/rewrite/step.h"
#include "report/examples/examples.h"
#include "report/format/file.h"

MemoryMeter *memory_meter(void) {
    static MemoryMeter meter;
    return &meter;
}

_Noreturn void out_of_memory(void) {
    abort();
}

static const char *spaced(Arena *arena, StringList words) {
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < words.count; i++) {
        string_append_format(&text, "%s%s", i > 0 ? " " : "", words.items[i]);
    }
    return string_built(&text);
}

/* For the inside of single quotes, in any of the shells. */
static const char *escaped(Arena *arena, const char *text) {
    StringBuilder out = {.arena = arena};
    for (; *text != '\0'; text++) {
        string_append_bytes(&out, *text == '\'' ? "'\\''" : text, *text == '\'' ? 4 : 1);
    }
    return string_built(&out);
}

static const char *command_names(Arena *arena) {
    StringList names = {0};
    for (size_t i = 1; i < COMMAND_COUNT; i++) {
        ARRAY_PUSH(arena, &names, COMMANDS[i].name);
    }
    return spaced(arena, names);
}

/* The words to offer as the option's value; often none. */
static const char *values(Arena *arena, const Command *command, OptionId id) {
    StringList words = {0};
    if (id == OPTION_FORMAT) {
        words = command_formats(arena, command);
    } else if (id == OPTION_NOTATION) {
        words = notation_words(arena);
    } else if (id == OPTION_STEP) {
        for (RewriteKind kind = 0; kind < REWRITE_KIND_COUNT; kind++) {
            ARRAY_PUSH(arena, &words, rewrite_name(kind));
        }
    } else if (id == OPTION_EXAMPLE) {
        for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
            ARRAY_PUSH(arena, &words, EXAMPLES[i].name);
        }
    } else if (OPTIONS[id].kind == VALUE_CHOICE) {
        words = option_choices(arena, id);
    }
    return spaced(arena, words);
}

static bool takes_file(const Option *option) {
    return option->kind == VALUE_STRING && string_equals(option->value, "FILE");
}

static void write_bash_option(StringBuilder *out, const char *command, const Option *option,
                              const char *words) {
    string_append_format(out, "    [[ $command == '%s' ]] && options+=' --%s'\n", command,
                         option->name);
    if (option->kind != VALUE_NONE && !takes_file(option)) {
        string_append_format(out, "    [[ $command/$previous == %s/--%s ]] && words='%s '\n",
                             command, option->name, words);
    }
}

static void write_zsh_option(StringBuilder *out, const char *command, const Option *option,
                             const char *words) {
    const bool has_value = option->kind != VALUE_NONE;
    const char *help = escaped(out->arena, option->help);
    const char *action = takes_file(option) ? "_files" : string_format(out->arena, "(%s)", words);
    const char *value = has_value ? string_format(out->arena, ":%s:%s", option->name, action) : "";
    string_append_format(out, "    [[ $command == '%s' ]] && specs+=('*--%s%s[%s]%s'", command,
                         option->name, has_value ? "=" : "", help, value);
    if (option->letter != 0) {
        string_append_format(out, " '-%c%s[%s]%s'", option->letter, has_value ? "+" : "", help,
                             value);
    }
    string_append(out, ")\n");
}

static void write_fish_option(StringBuilder *out, const char *command, const Option *option,
                              const char *words) {
    string_append_format(out, "complete -c llscope -n '__llscope_runs %s' -l %s -d '%s'", command,
                         option->name, escaped(out->arena, option->help));
    if (option->letter != 0) {
        string_append_format(out, " -s %c", option->letter);
    }
    if (option->kind != VALUE_NONE) {
        string_append_format(out, " %s -a '%s'", takes_file(option) ? "-r" : "-x", words);
    }
    string_append(out, "\n");
}

static void write_zsh_command(StringBuilder *out, const Command *command) {
    string_append_format(out, "    described+=('%s:%s')\n", command->name,
                         escaped(out->arena, command->summary));
}

static void write_fish_command(StringBuilder *out, const Command *command) {
    string_append_format(out, "complete -c llscope -n __llscope_runs -a %s -d '%s'\n",
                         command->name, escaped(out->arena, command->summary));
}

/* A script is its opening, the names of the commands, the code that finds the one on the line, a
 * line or two for each command and each of its options, and its closing. */
typedef struct {
    const char *file;
    const char *opening;
    const char *finding;
    void (*write_command)(StringBuilder *out, const Command *command); /* may be NULL */
    void (*write_option)(StringBuilder *out, const char *command, const Option *option,
                         const char *words);
    const char *closing;
} Shell;

static const Shell SHELLS[] = {
    {"llscope.bash", "_llscope() {\n    local commands=",
     "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
     "    local word command='' options='' words=''\n"
     "    # Bash splits --name=value at the sign.\n"
     "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
     "    [[ $current == = ]] && current=''\n"
     "    for word in \"${COMP_WORDS[@]:1:COMP_CWORD-1}\"; do\n"
     "        [[ -z $command && \" $commands \" == *\" $word \"* ]] && command=$word\n"
     "    done\n",
     NULL, write_bash_option,
     "    if [[ -z $words && $current == -* ]]; then\n"
     "        words=$options\n"
     "    elif [[ -z $words ]]; then\n"
     "        ((COMP_CWORD == 1)) && words=$commands\n"
     "        compopt -o filenames 2>/dev/null\n"
     "        while IFS= read -r word; do COMPREPLY+=(\"$word\"); done \\\n"
     "            < <(compgen -f -- \"$current\")\n"
     "    fi\n"
     "    for word in $words; do\n"
     "        [[ $word == \"$current\"* ]] && COMPREPLY+=(\"$word\")\n"
     "    done\n"
     "    return 0\n"
     "}\n"
     "complete -F _llscope llscope\n"},
    {"_llscope", "#compdef llscope\n_llscope() {\n    local names=",
     "    local word command='' state line context state_descr\n"
     "    local -A opt_args\n"
     "    local -a specs described\n"
     "    for word in $words[2,CURRENT-1]; do\n"
     "        [[ -z $command && \" $names \" == *\" $word \"* ]] && command=$word\n"
     "    done\n",
     write_zsh_command, write_zsh_option,
     "    _arguments -S $specs '*: :->operand' && return\n"
     "    [[ $state == operand ]] || return\n"
     "    [[ -z $command ]] && _describe command described\n"
     "    _files\n"
     "}\n"
     "_llscope \"$@\"\n"},
    {"llscope.fish", "set -g __llscope_commands ",
     "function __llscope_runs -a command\n"
     "    for word in (commandline -opc)\n"
     "        if contains -- $word (string split ' ' $__llscope_commands)\n"
     "            test $word = \"$command\"\n"
     "            return\n"
     "        end\n"
     "    end\n"
     "    test -z \"$command\"\n"
     "end\n",
     write_fish_command, write_fish_option, ""},
};

static void write_script(StringBuilder *out, const Shell *shell) {
    string_append_format(out, "%s'%s'\n%s", shell->opening, command_names(out->arena),
                         shell->finding);
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (command != COMMANDS && shell->write_command != NULL) {
            shell->write_command(out, command);
        }
        for (OptionId id = 0; id < OPTION_TOTAL; id++) {
            if (option_set_has(command_options(command), id)) {
                shell->write_option(out, command->name, &OPTIONS[id],
                                    values(out->arena, command, id));
            }
        }
    }
    string_append(out, shell->closing);
}

int main(void) {
    Arena *arena = arena_create();
    int error = 0;
    for (const Shell *shell = SHELLS; shell < SHELLS + COUNT_OF(SHELLS) && error == 0; shell++) {
        StringBuilder out = {.arena = arena};
        write_script(&out, shell);
        error = write_file(shell->file, string_built(&out), out.length, REPLACE_EXISTING);
        if (error != 0) {
            (void)fprintf(stderr, "%s: %s\n", shell->file, strerror(error));
        }
    }
    arena_destroy(arena);
    return error == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
