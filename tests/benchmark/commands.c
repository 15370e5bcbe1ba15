/* Whole processes, against Coco/R, against flex and Bison, and against a tenth of the work. */
#include "benchmark/process.h"

static Process check(Arena *arena, const char *shape, size_t productions) {
    return (Process){
        .words = {LLSCOPE_BINARY, "check", string_format(arena, "%s-%zu.bnf", shape, productions)}};
}

static Process parse_quietly(const char *file) {
    return (Process){.words = {LLSCOPE_BINARY, "parse", "--quiet", "--example", "expression",
                               "--input-file", file}};
}

/* Coco/R stops with status 1 when, its checks done, it finds no frame files to write code from. */
static void against_coco(Results *results, const char *shape, int target) {
    Arena *arena = results->arena;
    const Process coco = {{"cococpp", string_format(arena, "%s.atg", shape), "-frames", "empty"},
                          .status = 1};
    const Costs costs = run_in_turns(arena, check(arena, shape, 10000), coco);
    const double speed = costs.second.seconds / costs.first.seconds;
    add_result(results, string_format(arena, "`check`, %s, 10,000 productions", shape),
               string_format(arena, "%s, Coco/R %s: %.1f× as fast",
                             duration_string(arena, costs.first.seconds),
                             duration_string(arena, costs.second.seconds), speed),
               string_format(arena, "at least %d×", target), speed >= target);
    add_result(results, string_format(arena, "`check`, %s: memory", shape),
               string_format(arena, "%.1f MB, Coco/R %.1f MB", costs.first.megabytes,
                             costs.second.megabytes),
               "under 100 MB", costs.first.megabytes < 100);
}

void tenfold(Results *results, const char *work, Process small, Process large) {
    const Costs costs = run_in_turns(results->arena, small, large);
    const double time = costs.second.seconds / costs.first.seconds;
    const double memory = costs.second.megabytes / costs.first.megabytes;
    add_result(results, work,
               string_format(results->arena, "%.1f× the time, %.1f× the memory", time, memory),
               "at most 12×", time <= 12 && memory <= 12);
}

static void growth_of_grammar(Results *results, const char *shape, size_t thousands) {
    Arena *arena = results->arena;
    tenfold(results,
            string_format(arena, "`check`, %s, from %zu,000 to %zu0,000 productions", shape,
                          thousands, thousands),
            check(arena, shape, thousands * 1000), check(arena, shape, thousands * 10000));
}

static void against_bison(Results *results, const char *operands, const char *file) {
    Arena *arena = results->arena;
    const Costs costs =
        run_in_turns(arena, parse_quietly(file), (Process){.words = {"./expression", file}});
    const double ratio = costs.first.seconds / costs.second.seconds;
    add_result(results, string_format(arena, "`parse --quiet`, a million tokens, %s", operands),
               string_format(arena, "%s, flex and Bison %s: %.2f× the time",
                             duration_string(arena, costs.first.seconds),
                             duration_string(arena, costs.second.seconds), ratio),
               "at most 1.5×", ratio <= 1.5);
}

void measure_commands(Results *results) {
    against_coco(results, "wide", 10);
    against_coco(results, "chain", 20);
    against_coco(results, "ladder", 20);
    growth_of_grammar(results, "wide", 1);
    growth_of_grammar(results, "chain", 1);
    growth_of_grammar(results, "wide", 10);
    growth_of_grammar(results, "chain", 10);
    tenfold(results, "`parse --quiet`, from 100,000 to a million tokens",
            parse_quietly("names-100000.txt"), parse_quietly("names-1000000.txt"));
    against_bison(results, "operands written `id`", "id-1000000.txt");
    against_bison(results, "operands with names", "names-1000000.txt");
}
