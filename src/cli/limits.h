/* What ends a run besides its work: the limit on memory, and Ctrl-C. Also the line of progress that
 * a long search shows. Commands get all three with their work_budget. */
#pragma once

#include "cli/command.h"

enum { DEFAULT_MEMORY_MEBIBYTES = 1024 };

/* Holds searches to --memory. If anything else passes that limit, the run ends as undecided. */
void set_limits(const Invocation *invocation);
/* For the visualizer, which may hold unsaved edits: from now on the limit ends only searches. */
void limit_searches_only(void);

/* A Budget's `keep_going`. It needs no context. */
bool keep_searching(const Budget *budget, void *context);
/* To be called before anything is written. */
void erase_progress(void);

bool was_interrupted(void);
/* Says what stopped a search, if it was not its work, and returns the run's status. After Ctrl-C
 * the program dies of that signal here, so that a shell's loop ends too. */
Status conclude_searches(const Invocation *invocation, Status status);
