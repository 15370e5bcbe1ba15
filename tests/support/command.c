#include "support/command.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/base/string_builder.h"
#include "support/test.h"

enum { STREAM_COUNT = 3, CANNOT_RUN = 127, SIGNALLED = 128, CHUNK = 4096 };

static void set_variable(Arena *arena, const char *setting) {
    const size_t length = strcspn(setting, "=");
    setenv(string_copy_bytes(arena, setting, length), setting + length + 1, 1);
}

static void set_environment(Arena *arena, const char *const *settings) {
    static const char *const CLEARED[] = {"LANGUAGE",    "LC_ALL",   "LC_CTYPE",
                                          "LC_MESSAGES", "NO_COLOR", "COLUMNS"};
    for (size_t i = 0; i < COUNT_OF(CLEARED); i++) {
        unsetenv(CLEARED[i]);
    }
    const int folder_length = (int)(strrchr(LLSCOPE_BINARY, '/') - &LLSCOPE_BINARY[0]);
    set_variable(
        arena, string_format(arena, "PATH=%.*s:%s", folder_length, LLSCOPE_BINARY, getenv("PATH")));
    set_variable(arena, "LANG=C.UTF-8");
    for (; settings != NULL && *settings != NULL; settings++) {
        set_variable(arena, *settings);
    }
}

static _Noreturn void become(Arena *arena, const char *program, CommandLine line) {
    ARRAY(char *) words = {0};
    ARRAY_PUSH(arena, &words, string_copy(arena, program));
    for (const char *const *word = line.arguments; word != NULL && *word != NULL; word++) {
        ARRAY_PUSH(arena, &words, string_copy(arena, *word));
    }
    ARRAY_PUSH(arena, &words, NULL);
    set_environment(arena, line.environment);
    execv(program, words.items);
    _exit(CANNOT_RUN);
}

static const char *drain(Arena *arena, FILE *file) {
    StringBuilder content = {.arena = arena};
    char chunk[CHUNK];
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    for (size_t length = 1; length > 0;) {
        length = fread(chunk, 1, sizeof chunk, file);
        string_append_bytes(&content, chunk, length);
    }
    assert_int_equal(fclose(file), 0);
    return string_built(&content);
}

static CommandResult run_program(Arena *arena, const char *program, CommandLine line) {
    FILE *streams[STREAM_COUNT] = {tmpfile(), tmpfile(), tmpfile()};
    assert_true(streams[0] != NULL && streams[1] != NULL && streams[2] != NULL);
    assert_true(fputs(line.input == NULL ? "" : line.input, streams[STDIN_FILENO]) >= 0);
    assert_int_equal(fseek(streams[STDIN_FILENO], 0, SEEK_SET), 0);
    const pid_t child = fork();
    if (child == 0) {
        for (int descriptor = 0; descriptor < STREAM_COUNT; descriptor++) {
            dup2(fileno(streams[descriptor]), descriptor);
        }
        become(arena, program, line);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(fclose(streams[STDIN_FILENO]), 0);
    return (CommandResult){drain(arena, streams[STDOUT_FILENO]),
                           drain(arena, streams[STDERR_FILENO]),
                           WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status)};
}

CommandResult run_llscope(Arena *arena, CommandLine line) {
    return run_program(arena, LLSCOPE_BINARY, line);
}

CommandResult run_script(Arena *arena, const char *script) {
    return run_program(arena, "/bin/sh", (CommandLine){.arguments = WORDS("-c", script)});
}

void assert_contains(const char *string, const char *part) {
    if (strstr(string, part) == NULL) {
        fail_msg("\"%s\" is not in:\n%s", part, string);
    }
}
