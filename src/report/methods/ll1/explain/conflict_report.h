/* The whole account of conflicts: their rules, cause, witness, lookahead, ambiguity and remedy. */
#pragma once

#include "engine/methods/ll1/conflicts/problems.h"
#include "report/methods/ll1/explain/account.h"

/* For cells that have one cause, of which the first is shown in detail. It adds no heading. */
void add_conflicts(Account *account, CellList cells);
