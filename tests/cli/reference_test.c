/* The man page, the manual and the completions against the tables of commands and options. */
#include <string.h>

#include "cli/commands.h"
#include "engine/base/string_builder.h"
#include "engine/rewrite/step.h"
#include "support/command.h"
#include "support/folder.h"

static const char *const COMPLETIONS[] = {"assets/completions/llscope.bash",
                                          "assets/completions/_llscope",
                                          "assets/completions/llscope.fish"};
static const char *const MANUALS[] = {"assets/man/llscope.1", "docs/commands.md"};

/* Without backslashes, which roff puts before hyphens and Markdown before bars. */
static const char *asset(Arena *arena, const char *path) {
    StringBuilder text = {.arena = arena};
    const char *whole = file_text(arena, string_format(arena, "%s/%s", LLSCOPE_SOURCE_DIR, path));
    for (const char *rest = whole; *rest != '\0'; rest++) {
        string_append_bytes(&text, rest, *rest == '\\' ? 0 : 1);
    }
    return string_built(&text);
}

static const char *quoted_words(Arena *arena, StringList words) {
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < words.count; i++) {
        string_append_format(&text, "%s%s", i > 0 ? " " : "", words.items[i]);
    }
    return string_format(arena, "'%s'", string_built(&text));
}

static StringList own_options(Arena *arena, const Command *command) {
    StringList names = {0};
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        if (option_set_has(command->options, id)) {
            ARRAY_PUSH(arena, &names, string_format(arena, "--%s", OPTIONS[id].name));
        }
    }
    return names;
}

/* Each script has a branch of one line for each command. */
static const char *branch_for(Arena *arena, const char *script, const Command *command) {
    const bool is_visualizer = command == COMMANDS;
    const char *line =
        strstr(script, string_format(arena, " %s) own=", is_visualizer ? "*" : command->name));
    if (line == NULL) {
        line =
            strstr(script, string_format(arena, "case %s;", is_visualizer ? "'*'" : command->name));
    }
    return line == NULL ? "" : string_copy_bytes(arena, line, strcspn(line, "\n"));
}

static void completions_offer_exactly_what_each_command_takes(void **state) {
    Arena *arena = *state;
    for (size_t file = 0; file < COUNT_OF(COMPLETIONS); file++) {
        const char *script = asset(arena, COMPLETIONS[file]);
        for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
            const char *branch = branch_for(arena, script, command);
            assert_contains(branch, quoted_words(arena, own_options(arena, command)));
            assert_contains(branch, quoted_words(arena, command_formats(arena, command)));
        }
    }
}

static void assert_names_every_option(Arena *arena, const char *text, const char *prefix) {
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        assert_contains(text, string_format(arena, "%s%s", prefix, OPTIONS[id].name));
        const StringList choices =
            OPTIONS[id].kind == VALUE_CHOICE ? option_choices(arena, id) : (StringList){0};
        for (size_t i = 0; i < choices.count; i++) {
            assert_contains(text, choices.items[i]);
        }
    }
}

static void completions_know_every_option_choice_and_step(void **state) {
    for (size_t file = 0; file < COUNT_OF(COMPLETIONS); file++) {
        const char *script = asset(*state, COMPLETIONS[file]);
        assert_names_every_option(*state, script,
                                  string_ends_with(COMPLETIONS[file], ".fish") ? "-l " : "--");
        for (RewriteKind kind = 0; kind < REWRITE_KIND_COUNT; kind++) {
            assert_contains(script, rewrite_name(kind));
        }
    }
}

static void manuals_describe_every_command_and_option(void **state) {
    for (size_t file = 0; file < COUNT_OF(MANUALS); file++) {
        const char *manual = asset(*state, MANUALS[file]);
        assert_names_every_option(*state, manual, "--");
        for (size_t i = 1; i < COMMAND_COUNT; i++) {
            assert_contains(manual, string_format(*state, " %s", COMMANDS[i].name));
        }
    }
}

static void bash_completes_commands_options_and_examples(void **state) {
    static const char *const CASES[][2] = {
        {"llscope se", "sets sentences\n"},
        {"llscope table --r", "--recover --rules\n"},
        {"llscope sets --format = l", "latex\n"},
        {"llscope check --example she", "sheep-en sheep\n"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *script = string_format(
            *state,
            "bash -c '. \"$0\"; COMP_WORDS=(%s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
            "_llscope; echo \"${COMPREPLY[*]}\"' '%s/%s'",
            CASES[i][0], LLSCOPE_SOURCE_DIR, COMPLETIONS[0]);
        assert_string_equal(run_script(*state, script).out, CASES[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(completions_offer_exactly_what_each_command_takes),
        TEST(completions_know_every_option_choice_and_step),
        TEST(manuals_describe_every_command_and_option),
        FOLDER_TEST(bash_completes_commands_options_and_examples),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
