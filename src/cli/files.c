#include "cli/files.h"

#include <sys/stat.h>
#include <unistd.h>

#include "report/examples/examples.h"
#include "report/model/say.h"

static bool check_example(const Invocation *invocation, const char *name) {
    if (find_example(name) != NULL) {
        return true;
    }
    Arena *arena = invocation->arena;
    StringList known = {0};
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        ARRAY_PUSH(arena, &known, EXAMPLES[i].name);
    }
    const Text message =
        SAY(arena, _("there is no example “{0}”"), text_of(arena, ROLE_CODE, name));
    fail_on_unknown(invocation, message, name, known);
    return false;
}

static bool is_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return a != NULL && b != NULL && stat(a, &first) == 0 && stat(b, &second) == 0 &&
           S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool check_is_not_output(const Invocation *invocation, const char *path) {
    Arena *arena = invocation->arena;
    if (!is_same_file(path, option_value(invocation, OPTION_OUTPUT))) {
        return true;
    }
    fail(invocation, SAY(arena, _("the output would replace {0}; choose another name for it"),
                         text_of(arena, ROLE_CODE, path)));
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
             text_of(arena, ROLE_CODE, path)));
    return false;
}

bool check_files(const Invocation *invocation) {
    for (size_t i = 0; i < invocation->grammars.count; i++) {
        const GrammarArgument grammar = invocation->grammars.items[i];
        if (!(grammar.is_example ? check_example : check_path)(invocation, grammar.name)) {
            return false;
        }
    }
    return check_is_not_output(invocation, option_value(invocation, OPTION_INPUT_FILE));
}
