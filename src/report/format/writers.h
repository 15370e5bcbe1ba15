/* The writer of each format, for format.c. */
#pragma once

#include "engine/base/string_builder.h"
#include "report/format/format.h"

/* Appends the whole document. Temporaries go in the builder's arena. */
typedef void Writer(StringBuilder *out, const Document *document, Appearance appearance);

Writer write_text;
