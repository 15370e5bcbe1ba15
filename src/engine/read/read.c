#include "engine/read/read.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "engine/read/build.h"
#include "engine/read/garbled.h"
#include "engine/read/import/importers.h"
#include "engine/read/mistakes.h"
#include "engine/read/text/text.h"

typedef struct {
    FileKind kind;
    const char *extensions[2];
    /* Otherwise only the contents decide, as when plain notation is kept in a .y file. */
    bool trusts_extension;
    bool (*recognises)(const Source *source);
    void (*read)(RawGrammar *raw);
} ImportedFormat;

/* In order of trial. A file that none of them takes is typed text. */
static const ImportedFormat FORMATS[] = {
    {FILE_GALS, {".gals"}, true, looks_like_gals, read_gals},
    {FILE_JFLAP, {".jff"}, true, looks_like_jflap, read_jflap},
    {FILE_YACC, {".y", ".yy"}, false, looks_like_yacc, read_yacc},
};

FileKind file_kind_of_path(const char *path) {
    const char *extension = path != NULL ? strrchr(path, '.') : NULL;
    for (size_t i = 0; extension != NULL && i < COUNT_OF(FORMATS); i++) {
        for (size_t j = 0; j < COUNT_OF(FORMATS[i].extensions); j++) {
            const char *own = FORMATS[i].extensions[j];
            if (own != NULL && strcasecmp(extension, own) == 0) {
                return FORMATS[i].kind;
            }
        }
    }
    return FILE_TEXT;
}

/* NULL for typed text. */
static const ImportedFormat *format_of(const Source *source, const char *file_name) {
    const FileKind named = file_kind_of_path(file_name);
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const ImportedFormat *format = &FORMATS[i];
        if ((format->trusts_extension && format->kind == named) || format->recognises(source)) {
            return format;
        }
    }
    return NULL;
}

static int compare_places(const void *first, const void *second) {
    const Diagnostic *a = first;
    const Diagnostic *b = second;
    if (a->range.offset != b->range.offset) {
        return a->range.offset < b->range.offset ? -1 : 1;
    }
    return (int)a->kind - (int)b->kind;
}

static DiagnosticList ordered_diagnostics(const RawGrammar *raw) {
    DiagnosticList list = raw->diagnostics;
    if (list.count > 1) {
        qsort(list.items, list.count, sizeof(Diagnostic), compare_places);
    }
    if (raw->left_out > 0) {
        const SourceRange last = ARRAY_LAST(&list).range;
        ARRAY_PUSH(raw->result_arena, &list,
                   (Diagnostic){NOTE_MORE, last, .number = raw->left_out});
    }
    return list;
}

static const Grammar *grammar_in(RawGrammar *raw, const ImportedFormat *format,
                                 const ReadOptions *options) {
    if (format == NULL) {
        read_text(raw, options->notation, options->epsilon);
    } else {
        format->read(raw);
    }
    const Grammar *grammar = build_grammar(raw, options->start);
    if (grammar != NULL) {
        warn_of_mistakes(raw, grammar, options->start != NULL || raw->start.word != NULL);
    }
    if (options->encoding == NULL && !raw->trusts_declarations) {
        doubt_garbled_text(raw, grammar);
    }
    if (grammar == NULL || diagnostics_count(raw->diagnostics, LEVEL_DOUBT) == 0) {
        return grammar;
    }
    Grammar *doubtful = NEW(raw->result_arena, Grammar);
    *doubtful = *grammar;
    doubtful->is_doubtful = true;
    return doubtful;
}

const Reading *read_grammar(Arena *arena, Bytes bytes, ReadOptions options) {
    const Decoded decoded = decode(arena, bytes, options.encoding);
    const ImportedFormat *format = format_of(decoded.source, options.file_name);
    Reading *reading = NEW(arena, Reading);
    *reading = (Reading){.source = decoded.source,
                         .kind = format != NULL ? format->kind : FILE_TEXT,
                         .encoding = decoded.encoding};
    RawGrammar raw = raw_grammar_create(arena_create(), arena, decoded.source);
    if (decoded.diagnostic != NULL) {
        report_diagnostic(&raw, *decoded.diagnostic);
    }
    if (!decoded.failed) {
        reading->grammar = grammar_in(&raw, format, &options);
    }
    reading->diagnostics = ordered_diagnostics(&raw);
    arena_destroy(raw.arena);
    return reading;
}

const Reading *read_grammar_file(Arena *arena, const char *path, ReadOptions options) {
    const FileContents contents = read_file(arena, path, MAX_GRAMMAR_MEBIBYTES);
    if (contents.failure != NULL) {
        Reading *reading = NEW(arena, Reading);
        reading->source = source_create(arena, "", 0);
        ARRAY_PUSH(arena, &reading->diagnostics, *contents.failure);
        return reading;
    }
    options.file_name = options.file_name != NULL ? options.file_name : path;
    return read_grammar(arena, contents.bytes, options);
}
