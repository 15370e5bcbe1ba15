/* Every command, declared once: what it takes, what it can write and how the help describes it. */
#pragma once

#include "cli/command.h"

typedef unsigned FormatSet;

typedef enum { INPUT_NONE, INPUT_OPTIONAL, INPUT_REQUIRED } InputUse;

typedef struct {
    const char *name; /* empty for the visualizer */
    Status (*run)(const Invocation *invocation);
    const char *arguments; /* untranslated, like the next two */
    const char *summary;
    const char *sample; /* a whole command line */
    size_t fewest_grammars;
    size_t most_grammars;
    InputUse input;
    const Method *default_method; /* NULL for the first of the table */
    FormatSet formats;
    OptionSet options; /* beside those that every command takes */
    OptionSet required;
} Command;

/* The first is the visualizer, which runs when no command is named. */
extern const Command COMMANDS[];
extern const size_t COMMAND_COUNT;

/* NULL for an unknown name. */
const Command *find_command(const char *name);
/* Its own options and the common ones. */
OptionSet command_options(const Command *command);
/* "llscope check", or "llscope" for the visualizer. */
const char *command_title(Arena *arena, const Command *command);
StringList command_formats(Arena *arena, const Command *command);
bool command_writes(const Command *command, Format format);
