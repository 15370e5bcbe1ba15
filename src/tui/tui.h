/* The visualizer. */
#pragma once

#include "engine/parse/method.h"
#include "engine/read/read.h"
#include "report/examples/examples.h"
#include "report/model/text.h"
#include "tui/state/settings.h"

typedef struct {
    /* NULL to start in the gallery. It has a grammar, or else a blank text to start writing in. */
    const Reading *reading;
    ReadOptions read_options;
    /* Where the grammar came from: at most one of these, and neither for standard input. */
    const char *path;
    const Example *example;
    /* UTF-8 whose lines end in LF; NULL for a sample sentence. */
    const char *input;
    const Method *method; /* NULL for the example's own, or else the default */
    bool recover;
    bool reveal;
    /* The words that choose them, which are then remembered; NULL keeps what is stored. */
    const char *settings[SETTING_COUNT];
    bool ascii;
    bool colour;
    uint64_t work;
} VisualizerOptions;

/* Runs on the controlling terminal until the user quits, and returns an empty Text; or returns why
 * it could not run. After a signal that ends programs, it restores the terminal and dies of it. */
Text visualize(Arena *arena, const VisualizerOptions *options);

/* For a fatal error: gives the terminal back, and keeps unsaved edits. Safe to call at any time. */
void abandon_visualizer(void);
