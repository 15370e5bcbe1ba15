#include "engine/rewrite/splice/splice.h"

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/write.h"
#include "engine/rewrite/difference.h"
#include "engine/rewrite/splice/revision.h"

static bool reads_as(const char *text, ReadOptions options, const Grammar *wanted) {
    Arena *arena = arena_create();
    options.encoding = NULL;
    const Grammar *found = read_grammar(arena, bytes_of(text), options)->grammar;
    const bool is_same = found != NULL && string_equals(found->start->text, wanted->start->text) &&
                         found->nonterminals.count == wanted->nonterminals.count &&
                         found->patterns.count == wanted->patterns.count &&
                         changed_nonterminals(arena, wanted, found).count == 0;
    arena_destroy(arena);
    return is_same;
}

static void append_as_comment(StringBuilder *text, const char *lines) {
    for (const char *line = lines; *line != '\0';) {
        line = skip_blanks(line);
        const size_t length = line_length(line);
        if (length > 0) {
            string_append(text, string_starts_with(line, "# ") ? "" : "# ");
            string_append_bytes(text, line, length);
            string_append(text, "\n");
        }
        line += length + (line[length] == '\n' ? 1 : 0);
    }
}

/* A title counts as a comment. */
static const char *old_comments(Arena *arena, const Reading *old, const Manuscript *manuscript) {
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < old->diagnostics.count; i++) {
        if (old->diagnostics.items[i].kind == NOTE_TITLE) {
            append_as_comment(&text,
                              manuscript_text(arena, manuscript, old->diagnostics.items[i].range));
        }
    }
    for (size_t i = 0; i < manuscript->comments.count; i++) {
        append_as_comment(&text, manuscript_text(arena, manuscript, manuscript->comments.items[i]));
    }
    string_append(&text, text.length > 0 ? "\n" : "");
    return string_built(&text);
}

static Splice splice_text(Arena *arena, const Reading *old, ReadOptions options,
                          const Grammar *grammar) {
    const Manuscript manuscript = survey_manuscript(arena, old, options);
    const char *revised = revise(arena, &manuscript, old->grammar, grammar);
    if (revised != NULL && reads_as(revised, options, grammar)) {
        return (Splice){SPLICE_IN_PLACE, revised};
    }
    const char *plain = write_grammar(arena, grammar);
    const char *commented =
        string_format(arena, "%s%s", old_comments(arena, old, &manuscript), plain);
    return reads_as(commented, (ReadOptions){0}, grammar)
               ? (Splice){SPLICE_PLAIN, commented}
               : (Splice){SPLICE_PLAIN_WITHOUT_COMMENTS, plain};
}

Splice splice_grammar(Arena *arena, const Reading *old, ReadOptions options,
                      const Grammar *grammar) {
    if (reading_is_imported(old)) {
        return (Splice){SPLICE_PLAIN_WITHOUT_COMMENTS, write_grammar(arena, grammar)};
    }
    Arena *scratch = arena_create();
    Splice splice = splice_text(scratch, old, options, grammar);
    splice.text = string_copy(arena, splice.text);
    arena_destroy(scratch);
    return splice;
}
