/* The man page, the manual and the completions against the tables of commands and options. */
#include <string.h>

#include "cli/commands.h"
#include "engine/base/string_builder.h"
#include "engine/rewrite/step.h"
#include "support/command.h"
#include "support/folder.h"

static const char *const COMPLETIONS[] = {"llscope.bash", "_llscope", "llscope.fish"};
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

/* What bash offers for the last of the words, with a space after each. */
static const char *bash_offers(Arena *arena, const char *words) {
    const char *script =
        string_format(arena,
                      "bash -c '. \"$0\"; COMP_WORDS=(%s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                      "_llscope; printf \"%%s \" \"${COMPREPLY[@]}\"' '%s/%s'",
                      words, LLSCOPE_COMPLETIONS, COMPLETIONS[0]);
    return run_script(arena, script).out;
}

static void completions_offer_exactly_what_each_command_takes(void **state) {
    Arena *arena = *state;
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        StringBuilder options = {.arena = arena};
        for (OptionId id = 0; id < OPTION_TOTAL; id++) {
            if (option_set_has(command_options(command), id)) {
                string_append_format(&options, "--%s ", OPTIONS[id].name);
            }
        }
        StringBuilder formats = {.arena = arena};
        const StringList names = command_formats(arena, command);
        for (size_t i = 0; i < names.count; i++) {
            string_append_format(&formats, "%s ", names.items[i]);
        }
        const char *title = command_title(arena, command);
        assert_string_equal(bash_offers(arena, string_format(arena, "%s --", title)),
                            string_built(&options));
        assert_string_equal(bash_offers(arena, string_format(arena, "%s --format =", title)),
                            string_built(&formats));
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
        const char *script = file_text(
            *state, string_format(*state, "%s/%s", LLSCOPE_COMPLETIONS, COMPLETIONS[file]));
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
        {"llscope se", "sets sentences "},
        {"llscope table --r", "--recover --rules "},
        {"llscope sets --format = l", "latex "},
        {"llscope check --example she", "sheep-en sheep "},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_string_equal(bash_offers(*state, CASES[i][0]), CASES[i][1]);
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
