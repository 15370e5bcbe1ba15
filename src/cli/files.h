/* Slips in the names of examples and files, caught before a command runs. */
#pragma once

#include "cli/command.h"

/* Reports an example that does not exist, an example's name used as a path, or an output file that
 * is also read; and then returns false. */
bool check_files(const Invocation *invocation);
