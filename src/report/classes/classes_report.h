/* What `llscope classify` says about a file. */
#pragma once

#include "engine/classes/classes.h"
#include "engine/read/read.h"
#include "report/format/json.h"
#include "report/model/document.h"

typedef struct {
    const char *file_name;
    const Reading *reading;
    const Classification *classes; /* NULL if the reading has no grammar */
} ClassifiedFile;

/* "The classes of NAME", which says so if the grammar is doubtful. */
Text classes_title(Arena *arena, const char *name, const Grammar *grammar);
void add_classes(Document *document, const ClassifiedFile *file);
void stream_classes(JsonStream *stream, const ClassifiedFile *file);
