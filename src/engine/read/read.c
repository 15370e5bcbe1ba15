#include "engine/read/read.h"

#include <stdlib.h>

#include "engine/base/string_builder.h"
#include "engine/read/build.h"
#include "engine/read/garbled.h"
#include "engine/read/import/importers.h"
#include "engine/read/mistakes.h"
#include "engine/read/text/text.h"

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

static const Grammar *grammar_in(RawGrammar *raw, FileKind kind, const ReadOptions *options) {
    if (kind == FILE_TEXT) {
        read_text(raw, options->notation, options->epsilon);
    } else {
        import_file(raw, kind);
    }
    const Grammar *grammar = build_grammar(raw, options->start);
    if (grammar != NULL) {
        warn_of_mistakes(raw, grammar, options->start != NULL || raw->start.word != NULL);
    }
    /* Whoever names an old encoding knows the file. */
    const bool is_known = options->encoding != NULL && !string_equals(options->encoding, "UTF-8");
    if (!is_known && !raw->trusts_declarations) {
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
    const FileKind kind = file_kind_of(decoded.source, options.file_name);
    Reading *reading = NEW(arena, Reading);
    *reading = (Reading){.source = decoded.source, .kind = kind, .encoding = decoded.encoding};
    RawGrammar raw = raw_grammar_create(arena_create(), arena, decoded.source);
    if (decoded.diagnostic != NULL) {
        report_diagnostic(&raw, *decoded.diagnostic);
    }
    if (!decoded.failed) {
        reading->grammar = grammar_in(&raw, kind, &options);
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
