/* The grammar that CYK runs on, in words. It is what the method has for a table. */
#pragma once

#include "engine/methods/cyk/cyk_method.h"
#include "report/parse/method_report.h"

/* A sentence on whether the grammar had to be converted, or why it could not be. */
Text conversion_text(Arena *arena, const Parser *parser);
/* That, and each stage under a heading of the given level. */
void add_conversion(Document *document, const Parser *parser, size_t level);
/* The converted grammar with a sentence before it; nothing if the user's own is used. */
void add_converted_grammar(Document *document, const Parse *parse);

/* See TableReport. */
Text normal_form_reason(Arena *arena, const Parser *parser, Subject subject);
void explain_normal_form(Document *document, const Parser *parser, Subject subject, Budget *budget);
void add_normal_form(Document *document, const Parser *parser, TableStyle style);
void stream_normal_form(JsonStream *stream, const Parser *parser, TableStyle style);
void add_normal_form_work(Document *document, const Parser *parser, Budget *budget);
