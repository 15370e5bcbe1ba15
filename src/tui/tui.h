/* The visualizer. */
#pragma once

#include "engine/methods/top_down/trace.h"
#include "engine/parse/method.h"
#include "engine/read/read.h"
#include "report/examples/examples.h"
#include "report/model/text.h"

/* Each is a word of the option of that name, or NULL to keep what was remembered. */
typedef struct {
    const char *theme;     /* default, light, dark */
    const char *stack_top; /* left, right */
    const char *cells;     /* rules, numbers */
    const char *empty;     /* epsilon, lambda */
} Conventions;

typedef struct {
    /* NULL to start in the gallery. It has a grammar, or else a blank text to start writing in. */
    const Reading *reading;
    ReadOptions read_options;
    /* Where the grammar came from: at most one of these, and neither for standard input. */
    const char *path;
    const Example *example;
    /* UTF-8 whose lines end in LF; NULL for a sample sentence. */
    const char *input;
    const Method *method;
    bool recover;
    bool reveal;
    Conventions conventions;
    bool ascii;
    bool colour;
    uint64_t work;
} VisualizerOptions;

/* Runs on the controlling terminal until the user quits, and returns an empty Text; or returns why
 * it could not run. After a signal that ends programs, it restores the terminal and dies of it. */
Text visualize(Arena *arena, const VisualizerOptions *options);

/* For a fatal error: gives the terminal back, and keeps unsaved edits. Safe to call at any time. */
void abandon_visualizer(void);
