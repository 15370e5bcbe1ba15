#include "engine/read/diagnostic.h"

Level diagnostic_level(const Diagnostic *diagnostic) {
    if (diagnostic->kind >= FIRST_ERROR) {
        return LEVEL_ERROR;
    }
    return diagnostic->kind >= FIRST_WARNING ? LEVEL_WARNING : LEVEL_NOTE;
}

size_t diagnostics_count(DiagnosticList diagnostics, Level level) {
    size_t count = 0;
    for (size_t i = 0; i < diagnostics.count; i++) {
        count += diagnostic_level(&diagnostics.items[i]) == level ? 1 : 0;
    }
    return count;
}
