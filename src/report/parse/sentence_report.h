/* A language's shortest sentences, as a list and as JSON. The budget is the search's, spent. */
#pragma once

#include <jansson.h>

#include "engine/sentences/sentences.h"
#include "report/model/document.h"

/* One to a line, and nothing else. */
void add_sentences(Document *document, SentenceList list);
/* That the list is the whole language, or that the search ran out; empty if neither. */
Text sentences_remark(Arena *arena, SentenceList list, const Budget *budget);
/* A new reference. */
json_t *sentences_json(SentenceList list, const Budget *budget);
