#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/arguments.h"
#include "cli/limits.h"
#include "engine/base/memory_meter.h"
#include "report/grammar/located.h"
#include "tui/tui.h"

MemoryMeter *memory_meter(void) {
    static MemoryMeter meter;
    return &meter;
}

_Noreturn void out_of_memory(void) {
    abandon_visualizer();
    erase_progress();
    (void)fputs(_("llscope: error: out of memory\n"), stderr);
    exit(STATUS_FAILED);
}

/* Puts jansson under the same policy as every other allocation. */
static void *allocate_for_json(size_t size) {
    void *memory = malloc(size);
    if (memory == NULL) {
        out_of_memory();
    }
    return memory;
}

/* In English, of necessity. */
static void warn_of_missing_catalogue(const Invocation *invocation) {
    if (!option_is(invocation, OPTION_LANG, "pt") || string_equals(current_language(), "pt")) {
        return;
    }
    Arena *arena = invocation->arena;
    const Place nowhere = {.file_name = "llscope"};
    const Text message =
        plain_text(arena, "--lang pt has no effect: " CATALOGUE_FILE " could not be loaded from");
    TextList lines = located_lines(arena, nowhere, LEVEL_WARNING, message);
    const StringList folders = catalogue_folders(arena);
    for (size_t i = 0; i < folders.count; i++) {
        ARRAY_PUSH(arena, &lines, SAY(arena, "    {0}", folders.items[i]));
    }
    print_messages(invocation, lines);
}

static Status run(const Invocation *invocation, const Command *command) {
    if (has_option(invocation, OPTION_HELP)) {
        print_help(invocation, command);
        return STATUS_OK;
    }
    if (has_option(invocation, OPTION_VERSION)) {
        Text version = plain_text(invocation->arena, "llscope " LLSCOPE_VERSION);
        print_lines(invocation, (TextList){&version, 1, 0});
        return STATUS_OK;
    }
    if (invocation->format == FORMAT_JSON) {
        choose_language("en");
    }
    set_limits(invocation);
    const Status status = conclude_searches(invocation, command->run(invocation));
    finish_output(invocation);
    return status;
}

int main(int count, char **words) {
    /* A closed pipe and a file size limit then show as failed writes. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    json_set_alloc_funcs(allocate_for_json, free);

    Arena *arena = arena_create();
    Invocation invocation = {.arena = arena, .output = create_output(arena)};
    const Command *command = read_arguments(&invocation, count, words);
    warn_of_missing_catalogue(&invocation);
    const Status status = command == NULL ? STATUS_FAILED : run(&invocation, command);
    arena_destroy(arena);
    return (int)status;
}
