/* A Document to read, over the panes. A short one opens below the grammar, so that the rules that
 * it cites can be seen lit. Following a link opens another viewer on top. */
#pragma once

#include "tui/draw/page.h"
#include "tui/state/app.h"
#include "tui/state/scene.h"

typedef struct Viewer Viewer;

struct Viewer {
    /* Its document's first block, if that is a heading, becomes the title. */
    Page page;
    Subject subject;
    Text note;
    /* The zoom key turns the choice of size around. */
    bool is_zoomed;
    /* In the last frame: whether it filled the screen, and whether it has another size. */
    bool is_full;
    bool can_resize;
    /* Optional: more hints, and what sees each action first and returns true if it took it. */
    const Hint *hints;
    bool (*act)(App *app, Viewer *viewer, Action action);
    const void *context;
    size_t position; /* for `act` to keep its place in the context */
};

/* The caller fills in the page's document, whose arena lasts as long as the viewer. */
Viewer *open_viewer(App *app);
/* The top mode, if that is a viewer. */
Viewer *top_viewer(const App *app);

/* The full answers to "why?". */

void explain_subject(App *app, Subject subject);
/* What the focused view has selected. */
void explain_view(App *app);
/* The current step of the parse. */
void explain_step(App *app);
