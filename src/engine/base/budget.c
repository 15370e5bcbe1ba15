#include "engine/base/budget.h"

#include <stddef.h>

enum { WORK_BETWEEN_POLLS = 65536 };

Budget budget_of(uint64_t limit) {
    return (Budget){.limit = limit};
}

Budget budget_share(Budget *whole, uint64_t limit) {
    return (Budget){.limit = limit, .whole = whole};
}

static void record(Budget *budget, uint64_t work) {
    const uint64_t before = budget->spent;
    budget->spent = work > UINT64_MAX - before ? UINT64_MAX : before + work;
    if (budget->keep_going != NULL && !budget->cancelled &&
        before / WORK_BETWEEN_POLLS != budget->spent / WORK_BETWEEN_POLLS) {
        budget->cancelled = !budget->keep_going(budget, budget->context);
    }
}

bool budget_spend(Budget *budget, uint64_t work) {
    for (Budget *part = budget; part != NULL; part = part->whole) {
        record(part, work);
    }
    return !budget_is_over(budget);
}

bool budget_is_over(const Budget *budget) {
    for (const Budget *part = budget; part != NULL; part = part->whole) {
        if (part->cancelled || part->spent > part->limit) {
            return true;
        }
    }
    return false;
}
