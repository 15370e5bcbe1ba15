#include "engine/base/budget.h"

#include "engine/base/memory_meter.h"

enum { WORK_BETWEEN_POLLS = 65536 };
/* One part in this many of the memory is kept for telling what the search found. */
enum { RESERVED_PART = 8 };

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

/* Arrays and maps double, so the next step may take twice as much as the largest so far. */
static void watch_memory(Budget *budget, MemoryMeter *meter) {
    const size_t before = budget->held;
    budget->held = meter->held;
    if (before == 0 || meter->held <= before || meter->limit == 0) {
        return;
    }
    if (meter->held - before > budget->largest_growth) {
        budget->largest_growth = meter->held - before;
    }
    if (meter->held + (2 * budget->largest_growth) >
        meter->limit - (meter->limit / RESERVED_PART)) {
        budget->lacks_memory = meter->has_stopped_search = true;
    }
}

bool budget_spend(Budget *budget, uint64_t work) {
    MemoryMeter *meter = memory_meter();
    for (Budget *part = budget; part != NULL; part = part->whole) {
        record(part, work);
        watch_memory(part, meter);
    }
    return !budget_is_over(budget);
}

bool budget_is_over(const Budget *budget) {
    for (const Budget *part = budget; part != NULL; part = part->whole) {
        if (part->cancelled || part->lacks_memory || part->spent > part->limit) {
            return true;
        }
    }
    return false;
}

bool budget_was_stopped(const Budget *budget) {
    for (const Budget *part = budget; part != NULL; part = part->whole) {
        if (part->cancelled || part->lacks_memory) {
            return true;
        }
    }
    return false;
}
