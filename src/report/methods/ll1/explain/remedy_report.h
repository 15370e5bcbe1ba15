/* What to do about a problem. Nothing here cites a rule of a rewritten grammar. */
#pragma once

#include "engine/methods/ll1/conflicts/study.h"
#include "report/methods/ll1/explain/account.h"

/* The step that helps, with the rules that it gives; or that none was found. */
void add_conflict_remedy(Account *account, const Study *study);
/* The step with the rules that it gives, or why it cannot be made. */
void add_step_remedy(Account *account, RewriteStep step);
