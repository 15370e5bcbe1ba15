/* From the words of the command line to a command and its invocation. */
#pragma once

#include "cli/commands.h"

/* Fills an invocation that has only its arena, and chooses the language. With --help or --version
 * the command is returned unchecked. On bad usage it says what is wrong and returns NULL. */
const Command *read_arguments(Invocation *invocation, int count, char **words);

/* The text of --help, made from the tables of commands and options. For the visualizer this is the
 * help of the whole program. */
void print_help(const Invocation *invocation, const Command *command);
