/* The LR methods against Bison, on the grammars of real languages. */
#include <string.h>

#include "benchmark/process.h"
#include "support/folder.h"

static const char OUR_OUTPUT[] = "llscope.out";
static const char BISON_OUTPUT[] = "bison.out";

static Process check_quietly(const char *method, const char *path) {
    return (Process){{LLSCOPE_BINARY, "check", "-q", "--method", method, path},
                     .gives_any_answer = true,
                     .output = OUR_OUTPUT};
}

static Process bison(const char *option, const char *path) {
    return (Process){{"bison", "-fsyntax-only", option, path}, .output = BISON_OUTPUT};
}

static double speed_of(Costs costs) {
    return costs.second.seconds / costs.first.seconds;
}

static const char *times_string(Arena *arena, Costs costs) {
    return string_format(arena, "%s, Bison %s: %.1f× as fast",
                         duration_string(arena, costs.first.seconds),
                         duration_string(arena, costs.second.seconds), speed_of(costs));
}

static size_t occurrences(Arena *arena, const char *path, const char *part) {
    size_t count = 0;
    for (const char *at = strstr(file_text(arena, path), part); at != NULL;
         at = strstr(at + 1, part)) {
        count++;
    }
    return count;
}

/* Giving up early is no way to be fast. */
static bool was_decided(Arena *arena) {
    return occurrences(arena, OUR_OUTPUT, "undecided") == 0;
}

static void lalr_of_postgres(Results *results) {
    Arena *arena = results->arena;
    const char *work = "`check -q --method lalr1`, PostgreSQL";
    const char *path = file_for(results, work, "postgres.y");
    if (path == NULL) {
        return;
    }
    const Costs costs =
        run_in_turns(arena, check_quietly("lalr1", path), bison("-Dlr.type=lalr", path));
    add_result(results, work, times_string(arena, costs), "at least 5×",
               speed_of(costs) >= 5 && was_decided(arena));
    add_result(results, string_format(arena, "%s: memory", work),
               string_format(arena, "%.1f MB, Bison %.1f MB", costs.first.megabytes,
                             costs.second.megabytes),
               "under 100 MB", costs.first.megabytes < 100);
}

static Process explain_all(const char *format, const char *path) {
    return (Process){{LLSCOPE_BINARY, "check", "--all", "--method", "lalr1", "--no-precedence",
                      "--format", format, path},
                     .status = 1,
                     .output = OUR_OUTPUT};
}

/* The text explains the conflicts by cause, and the JSON gives each its sentences: the slower of
 * the two counts. Bison gets a copy in which the precedence declarations only declare tokens. */
static void conflicts_of_cool(Results *results) {
    Arena *arena = results->arena;
    const char *work = "All conflicts of COOL without precedence, explained";
    const char *path = file_for(results, work, "cool.y");
    if (path == NULL) {
        return;
    }
    run_once(arena, (Process){{"sed", "-E", "s/%(left|right|nonassoc|precedence)/%token/", path},
                              .output = "cool-bare.y"});
    const Costs ours = run_in_turns(arena, explain_all("text", path), explain_all("json", path));
    const Costs costs = {ours.first.seconds > ours.second.seconds ? ours.first : ours.second,
                         run_once(arena, bison("-Wcounterexamples", "cool-bare.y"))};
    add_result(results, work, times_string(arena, costs), "at least 50×", speed_of(costs) >= 50);
    const size_t shown = occurrences(arena, OUR_OUTPUT, "\"ambiguous_sentence\": [");
    const size_t by_bison = occurrences(arena, BISON_OUTPUT, "  Example: ");
    add_result(results, "Those shown to be ambiguous",
               string_format(arena, "%zu, Bison %zu", shown, by_bison), "no fewer",
               shown >= by_bison);
}

static void canonical_of_php(Results *results) {
    Arena *arena = results->arena;
    const char *work = "`check -q --method lr1`, PHP";
    const char *path = file_for(results, work, "php53.y");
    if (path == NULL) {
        return;
    }
    /* The file's %expect is for LALR(1), and a wrong count is an error to Bison. */
    run_once(arena, (Process){{"sed", "/^%expect/d", path}, .output = "php53-bare.y"});
    const Costs costs = run_in_turns(arena, check_quietly("lr1", path),
                                     bison("-Dlr.type=canonical-lr", "php53-bare.y"));
    add_result(results, work, times_string(arena, costs), "under 0.2 s",
               costs.first.seconds < 0.2 && was_decided(arena));
}

static void canonical_of_postgres(Results *results) {
    Arena *arena = results->arena;
    const char *work = "`check -q --method lr1`, PostgreSQL";
    const char *path = file_for(results, work, "postgres.y");
    if (path == NULL) {
        return;
    }
    const Cost cost = run_once(arena, check_quietly("lr1", path));
    add_result(results, work,
               string_format(arena, "%s in %s and %.0f MB",
                             was_decided(arena) ? "decided" : "undecided",
                             duration_string(arena, cost.seconds), cost.megabytes),
               "within 5 s and 1 GiB", cost.seconds < 5 && cost.megabytes < 1073);
}

void measure_bottom_up(Results *results) {
    lalr_of_postgres(results);
    conflicts_of_cool(results);
    canonical_of_php(results);
    canonical_of_postgres(results);
}
