/* Earley's parser on lists, with their trees: ten times the tokens against a tenth of them. */
#include <stdio.h>
#include <stdlib.h>

#include "benchmark/process.h"

enum { FEWER_TOKENS = 10000, MORE_TOKENS = 100000 };

typedef struct {
    const char *name;
    const char *grammar;
    const char *opening;
    const char *closing;
} ListShape;

static void write_file(const char *name, const char *text) {
    FILE *file = fopen(name, "w");
    if (file == NULL || fputs(text, file) == EOF || fclose(file) != 0) {
        fprintf(stderr, "benchmark: cannot write %s\n", name);
        exit(2);
    }
}

/* --quiet would keep no forest, and writing out a trace would hide the parser's own time. */
static Process parse_list(Arena *arena, ListShape shape, size_t tokens) {
    const char *grammar = string_format(arena, "%s.bnf", shape.name);
    const char *input = string_format(arena, "%s-%zu.txt", shape.name, tokens);
    StringBuilder text = {.arena = arena};
    string_append(&text, shape.opening);
    string_append_repeated(&text, "x , ", (tokens / 2) - 1);
    string_append(&text, shape.closing);
    write_file(grammar, shape.grammar);
    write_file(input, string_built(&text));
    return (Process){.words = {LLSCOPE_BINARY, "parse", grammar, "--method=earley", "--show=tree",
                               "--format=dot", "--input-file", input}};
}

void measure_earley(Results *results) {
    static const ListShape SHAPES[] = {
        {"left-recursive", "L -> L , x | x\n", "", "x"},
        {"right-recursive", "L -> x , L | x\n", "", "x"},
        {"trailing-comma", "S -> '[' L ']' | '[' L , ']'\nL -> x , L | x\n", "[ ", "x ]"},
    };
    Arena *arena = results->arena;
    for (size_t i = 0; i < COUNT_OF(SHAPES); i++) {
        const char *work = string_format(
            arena, "`parse --method earley`, a %s list, from 10,000 to 100,000 tokens",
            SHAPES[i].name);
        tenfold(results, work, parse_list(arena, SHAPES[i], FEWER_TOKENS),
                parse_list(arena, SHAPES[i], MORE_TOKENS));
    }
}
