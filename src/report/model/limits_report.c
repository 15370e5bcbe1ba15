#include "report/model/limits_report.h"

#include "engine/base/memory_meter.h"
#include "report/model/say.h"

enum { MEBIBYTE = 1024 * 1024 };

Text progress_text(Arena *arena, const Budget *budget) {
    const size_t percent = smaller(budget->spent / larger(budget->limit / 100, 1), 100);
    return SAY(arena, _("Searching: {0}% of the work, {1} MiB of memory. Ctrl-C stops."), percent,
               memory_meter()->held / MEBIBYTE);
}

Text memory_limit_text(Arena *arena) {
    return SAY(arena, _("A search was stopped to stay under {0} MiB of memory; {1} allows more."),
               memory_meter()->limit / MEBIBYTE, text_of(arena, ROLE_CODE, "--memory"));
}
