/* The bundled example grammars. Their texts are the files of assets/examples, compiled in. */
#pragma once

#include <jansson.h>

#include "report/model/document.h"

typedef struct {
    const char *name;
    /* What it teaches, in about 50 columns. Pass it through _() to show it. */
    const char *lesson;
    /* A sentence of the grammar. It may have several lines. */
    const char *input;
    /* "en" or "pt" if the symbols are words of that language and the other has a translation;
     * NULL if the example suits every reader. */
    const char *language;
} Example;

/* In teaching order. */
extern const Example EXAMPLES[];
extern const size_t EXAMPLE_COUNT;

/* A file of assets/examples. cmake/examples.cmake writes the table. */
typedef struct {
    const char *name; /* without the extension */
    const char *text;
} ExampleText;

/* Ends with a NULL name. */
extern const ExampleText EXAMPLE_TEXTS[];

/* NULL for an unknown name. */
const Example *find_example(const char *name);
/* The grammar, in UTF-8. */
const char *example_text(const Example *example);
/* Whether it is in the reader's language, or needs none. A gallery shows only these. */
bool example_suits_reader(const Example *example);

/* A table of all the names and lessons. */
void add_examples(Document *document);
/* A new reference to {"examples": [{"name", "lesson", "language", "input", "text"}]}. */
json_t *examples_json(void);
