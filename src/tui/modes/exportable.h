/* What can be exported from the screen: documents, and generated parsers. */
#pragma once

#include "report/generate/generate.h"
#include "tui/state/view.h"

typedef struct {
    const char *label; /* untranslated */
    const char *word;  /* for the file's name; untranslated */
    /* It is offered first while this view has the focus. May be NULL. */
    const View *view;
    bool (*applies)(const App *app); /* NULL if it always does */
    /* NULL for a generated parser, which has a `target` instead. */
    void (*add)(App *app, Document *document, Budget *budget);
    Target target;
} Exportable;

/* The whole solution comes first. */
extern const Exportable EXPORTABLES[];
extern const size_t EXPORTABLE_COUNT;
