/* The old text is revised in place. If that does not read back as the new grammar, the whole is
 * written in the plain notation, with each comment above its rules. */
#include "engine/rewrite/splice/splice.h"

#include <string.h>

#include "engine/read/write.h"
#include "engine/rewrite/difference.h"
#include "engine/rewrite/splice/comments.h"
#include "engine/rewrite/splice/revision.h"

typedef struct {
    Arena *scratch;
    const Reading *old;
    const Grammar *grammar;
    /* The spelling of ε, where the text has none or is written anew. */
    const char *empty;
    SourceLayout layout;
} Splicing;

static size_t doubts_in(const Reading *reading) {
    return diagnostics_count(reading->diagnostics, LEVEL_DOUBT);
}

static bool reads_as(const char *text, ReadOptions options, const Grammar *wanted,
                     size_t most_doubts) {
    if (text == NULL) {
        return false;
    }
    Arena *arena = arena_create();
    options.encoding = NULL;
    const Reading *reading = read_grammar(arena, bytes_of(text), options);
    const Grammar *found = reading->grammar;
    const bool is_same = found != NULL && doubts_in(reading) <= most_doubts &&
                         string_equals(found->start->text, wanted->start->text) &&
                         found->nonterminals.count == wanted->nonterminals.count &&
                         found->patterns.count == wanted->patterns.count &&
                         found->precedence.count == wanted->precedence.count &&
                         changed_nonterminals(arena, wanted, found).count == 0;
    arena_destroy(arena);
    return is_same;
}

static Splice in_plain_notation(const Splicing *splicing) {
    Arena *scratch = splicing->scratch;
    const char *plain = write_grammar_spelling(scratch, splicing->grammar, splicing->empty);
    if (reading_is_imported(splicing->old)) {
        const char *text = splicing->old->source->text;
        const bool may_have_comments = strstr(text, "/*") != NULL || strstr(text, "//") != NULL;
        return (Splice){may_have_comments ? SPLICE_PLAIN_WITHOUT_COMMENTS : SPLICE_PLAIN, plain};
    }
    const char *commented =
        with_comments_above_rules(scratch, splicing->old, &splicing->layout, plain);
    return reads_as(commented, (ReadOptions){0}, splicing->grammar, 0)
               ? (Splice){SPLICE_PLAIN, commented}
               : (Splice){SPLICE_PLAIN_WITHOUT_COMMENTS, plain};
}

/* Another tool's file has no layout, and so no statements. */
static Splicing begin_splicing(const Reading *old, ReadOptions options, const Grammar *grammar,
                               const char *empty) {
    Splicing splicing = {arena_create(), old, grammar, .empty = empty};
    if (!reading_is_imported(old)) {
        splicing.layout = find_source_layout(splicing.scratch, old, options, empty);
    }
    return splicing;
}

static const char *revised_text(const Splicing *splicing) {
    return reading_is_imported(splicing->old)
               ? NULL
               : revise_text(splicing->scratch, &splicing->layout, splicing->old->grammar,
                             splicing->grammar);
}

/* `revised` is NULL if it will not do. */
static Splice end_splicing(Arena *arena, const Splicing *splicing, const char *revised) {
    Splice splice =
        revised != NULL ? (Splice){SPLICE_IN_PLACE, revised} : in_plain_notation(splicing);
    splice.text = string_copy(arena, splice.text);
    arena_destroy(splicing->scratch);
    return splice;
}

Splice splice_grammar(Arena *arena, const Reading *old, ReadOptions options,
                      const Grammar *grammar) {
    const Splicing splicing = begin_splicing(old, options, grammar, "ε");
    const char *revised = revised_text(&splicing);
    return end_splicing(arena, &splicing,
                        reads_as(revised, options, grammar, doubts_in(old)) ? revised : NULL);
}

/* The options that the text was read with become its first lines. */
static const char *with_directives(Arena *arena, const char *revised, ReadOptions options) {
    StringBuilder text = {.arena = arena};
    for (const char *rest = options.notation == NULL ? "" : options.notation; *rest != '\0';) {
        const size_t length = strcspn(rest, ",");
        string_append_format(&text, "%%notation %.*s\n", (int)length, rest);
        rest += length + strspn(rest + length, ",");
    }
    if (options.start != NULL) {
        string_append_format(&text, "%%start %s\n", options.start);
    }
    if (options.epsilon != NULL) {
        string_append_format(&text, "%%epsilon %s\n", options.epsilon);
    }
    string_append(&text, revised);
    string_append(&text,
                  text.length > 0 && string_built(&text)[text.length - 1] != '\n' ? "\n" : "");
    return string_built(&text);
}

/* The text's own ε and arrow give way to a spelling that was asked for. */
static bool allows_spelling(const Splicing *splicing) {
    const SourceLayout *layout = &splicing->layout;
    if (string_equals(splicing->empty, "ε") || layout->statements.count == 0) {
        return true;
    }
    const unsigned char arrow =
        (unsigned char)layout->source->text[layout->statements.items->arrow];
    return string_equals(layout->epsilon, splicing->empty) &&
           (*splicing->empty != '%' || arrow < 0x80);
}

Splice splice_for_export(Arena *arena, const Reading *old, ReadOptions options,
                         const Grammar *grammar, const char *empty) {
    const Splicing splicing = begin_splicing(old, options, grammar, empty);
    const char *revised = allows_spelling(&splicing) ? revised_text(&splicing) : NULL;
    revised = revised == NULL ? NULL : with_directives(splicing.scratch, revised, options);
    return end_splicing(arena, &splicing,
                        reads_as(revised, (ReadOptions){0}, grammar, doubts_in(old)) ? revised
                                                                                     : NULL);
}
