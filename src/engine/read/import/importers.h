/* The exact readers of other tools' files. Each fills an empty RawGrammar with one rule for each
 * alternative, and reports what it cannot read. They build on read/common alone, and never on the
 * guesses of read/text. */
#pragma once

#include "engine/read/common/raw_grammar.h"
#include "engine/read/import/formats.h"

/* For any kind but FILE_TEXT. */
void import_file(RawGrammar *raw, FileKind kind);

/* The rest is for the table in formats.c. */

typedef bool FormatRecogniser(const Source *source);
typedef void FormatReader(RawGrammar *raw);

FormatRecogniser looks_like_abnf, looks_like_antlr, looks_like_coco, looks_like_cup,
    looks_like_gals, looks_like_javacc, looks_like_jflap, looks_like_ply, looks_like_yacc;
FormatReader read_abnf, read_antlr, read_coco, read_cup, read_gals, read_javacc, read_jflap,
    read_ply, read_yacc;

/* What follows the first occurrence of the opener that begins a line; NULL if none does. */
const char *after_line_opener(const char *text, const char *opener);
