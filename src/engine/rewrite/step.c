#include "engine/rewrite/step.h"

#include "engine/base/string_builder.h"

static const char *const NAMES[REWRITE_KIND_COUNT] = {
    [REWRITE_SINGLETONS] = "singletons",
    [REWRITE_USELESS] = "useless",
    [REWRITE_MUTUAL] = "mutual",
    [REWRITE_CORNERS] = "corners",
    [REWRITE_LEFT_RECURSION] = "left-recursion",
    [REWRITE_FACTOR] = "factor",
    [REWRITE_EPSILON] = "epsilon",
    [REWRITE_UNITS] = "units",
    [REWRITE_PRECEDENCE] = "precedence",
    [REWRITE_USUAL_PRECEDENCE] = "usual-precedence",
    [REWRITE_EXPOSE] = "expose",
    [REWRITE_ABSORB] = "absorb",
    [REWRITE_MERGE] = "merge",
};

const char *rewrite_name(RewriteKind kind) {
    return NAMES[kind];
}

RewriteKind rewrite_named(const char *name) {
    RewriteKind kind = 0;
    while (kind < REWRITE_KIND_COUNT && !string_equals(NAMES[kind], name)) {
        kind++;
    }
    return kind;
}
