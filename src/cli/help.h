/* The text of --help, made from the tables of commands and options. */
#pragma once

#include "cli/commands.h"

/* For the visualizer this is the help of the whole program. */
void print_help(const Invocation *invocation, const Command *command);
