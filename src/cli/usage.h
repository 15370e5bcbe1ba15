/* Telling the user what is wrong with a command line, and what would be right. */
#pragma once

#include "cli/commands.h"

/* For a word that getopt_long refused. `id` is the option that it names, or OPTION_TOTAL. */
void refuse_option(const Invocation *invocation, const Command *command, const char *word,
                   OptionId id);
/* Whether the options, format, arguments and files suit the command. Reports the first that does
 * not. */
bool check_usage(const Invocation *invocation, const Command *command);
