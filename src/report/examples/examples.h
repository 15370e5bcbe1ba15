/* The bundled example grammars. Their texts are the files of assets/examples, compiled in. */
#pragma once

#include <jansson.h>

#include "engine/parse/method.h"
#include "report/model/document.h"

/* In teaching order. */
typedef enum {
    TOPIC_PREDICTIVE,
    TOPIC_BACKTRACKING,
    TOPIC_COMMON_PREFIXES,
    TOPIC_LEFT_RECURSION,
    TOPIC_AMBIGUITY,
    TOPIC_BOTTOM_UP,
    TOPIC_OPERATOR,
    TOPIC_CYK,
    TOPIC_LANGUAGES,
    TOPIC_COUNT,
} Topic;

extern const char *const TOPIC_TITLES[TOPIC_COUNT]; /* untranslated */

typedef struct {
    const char *name;
    Topic topic;
    /* What the screen opens it with; NULL if it teaches no method in particular. */
    const Method *method;
    /* Untranslated: what it is, in about 24 columns, and what it teaches, in about 46. */
    const char *title;
    const char *lesson;
    /* A sentence of the grammar. It may have several lines. */
    const char *input;
    /* "en" or "pt" if the symbols are words of that language and the other has a translation;
     * NULL if the example suits every reader. */
    const char *language;
} Example;

/* Those of a topic are in teaching order. Programs read this list, so a new one goes last. */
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
/* Its name without the suffix that tells twins apart. */
const char *example_shown_name(Arena *arena, const Example *example);
/* Whether it is in the reader's language, or needs none. A gallery shows only these. */
bool example_suits_reader(const Example *example);

/* A table of all the names and lessons. */
void add_examples(Document *document);
/* A new reference to {"examples": [{"name", "title", "topic", "lesson", "language", "input",
 * "text"}]}. */
json_t *examples_json(void);
