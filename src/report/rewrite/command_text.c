#include "report/rewrite/command_text.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/rewrite/steps.h"

/* No path is longer, and a symbol that is cannot be pasted anyway. */
enum { LONGEST_WORD = 4096 };

/* As a shell takes it, so that it can be pasted whatever a symbol or a file is called. */
static const char *shell_word(Arena *arena, const char *word) {
    static const char PLAIN[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-.,:/";
    if (word[0] != '\0' && word[strspn(word, PLAIN)] == '\0') {
        return word;
    }
    if (strpbrk(word, "\"$`\\!") == NULL) {
        return string_format(arena, "\"%s\"", word);
    }
    StringBuilder quoted = {.arena = arena};
    string_append(&quoted, "'");
    for (; *word != '\0'; word++) {
        string_append_bytes(&quoted, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    }
    string_append(&quoted, "'");
    return string_built(&quoted);
}

static StringBuilder start_command(Arena *arena, GrammarWords grammar) {
    StringBuilder command = {.arena = arena};
    string_append(&command, "llscope rewrite");
    for (size_t i = 0; i < grammar.count; i++) {
        string_append_format(&command, " %s", shell_word(arena, grammar.items[i]));
    }
    return command;
}

static void append_step(StringBuilder *command, RewriteStep step) {
    Arena *scratch = arena_create();
    const char *word = shell_word(scratch, rewrite_argument(scratch, step));
    const size_t length = strlen(word);
    string_append_format(command, " --step %s",
                         length > LONGEST_WORD ? brief_string(scratch, word, length) : word);
    arena_destroy(scratch);
}

Text rewrite_command(Arena *arena, GrammarWords grammar, const RewriteStep *step) {
    StringBuilder command = start_command(arena, grammar);
    if (step != NULL) {
        append_step(&command, *step);
    }
    return text_of(arena, ROLE_CODE, string_built(&command));
}

Text rewriting_command(Arena *arena, GrammarWords grammar, const Rewriting *rewriting) {
    StringBuilder command = start_command(arena, grammar);
    for (size_t i = 0; i < rewriting->steps.count; i++) {
        append_step(&command, rewriting->steps.items[i]->step);
    }
    return text_of(arena, ROLE_CODE, string_built(&command));
}
