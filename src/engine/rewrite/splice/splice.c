/* The old text is copied, with the rules of changed nonterminals written anew in its own style. If
 * that does not read back as the new grammar, the whole is written in the plain notation. */
#include "engine/rewrite/splice/splice.h"
#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/write.h"
#include "engine/rewrite/difference.h"
#include "engine/rewrite/splice/source_layout.h"
#include <string.h>

enum { LINE_WIDTH = 80 };

typedef struct {
    Arena *arena;
    const SourceLayout *layout;
    const Grammar *grammar;
    /* By old nonterminal: whether its rules change, the new ones to write after it, and whether a
     * statement of it has been met. */
    const bool *is_changed;
    SymbolList *followers;
    bool *is_met;
    StringBuilder text;
    /* How far the source, and its lists of ranges, have been dealt with. */
    size_t offset;
    size_t next_comment;
    size_t next_precedence_line;
} Revision;

static size_t column_of(const Revision *revision, size_t offset) {
    return source_position(revision->layout->source, offset).column - 1;
}

static bool spans_lines(const Revision *revision, size_t begin, size_t end) {
    return memchr(revision->layout->source->text + begin, '\n', end - begin) != NULL;
}

static void copy_up_to(Revision *revision, size_t end) {
    if (revision->offset < end) {
        string_append_bytes(&revision->text, revision->layout->source->text + revision->offset,
                            end - revision->offset);
        revision->offset = end;
    }
}

/* The comments inside a part that is about to be replaced get lines of their own. */
static void rescue_comments(Revision *revision, size_t begin, size_t end) {
    const SourceRangeList comments = revision->layout->comments;
    for (; revision->next_comment < comments.count; revision->next_comment++) {
        const SourceRange comment = comments.items[revision->next_comment];
        const size_t comment_end = smaller((size_t)comment.offset + comment.length, end);
        if (comment.offset >= end) {
            return;
        }
        if (comment.offset >= begin) {
            const char *text = revision->layout->source->text;
            string_append_bytes(&revision->text, text + comment.offset,
                                comment_end - comment.offset);
            string_append(&revision->text, text[comment_end - 1] == '\n' ? "" : "\n");
        }
    }
}

static void delete_lines(Revision *revision, size_t begin, size_t end) {
    copy_up_to(revision, begin);
    rescue_comments(revision, begin, end);
    revision->offset = larger(revision->offset, end);
}

static void delete_precedence_before(Revision *revision, size_t offset) {
    const SourceRangeList lines = revision->layout->precedence_lines;
    while (revision->grammar->precedence.count == 0 &&
           revision->next_precedence_line < lines.count &&
           lines.items[revision->next_precedence_line].offset < offset) {
        const SourceRange line = lines.items[revision->next_precedence_line++];
        delete_lines(
            revision, line.offset,
            smaller((size_t)line.offset + line.length + 1, revision->layout->source->length));
    }
}

static const char *terminal_spelling(const Revision *revision, const char *text) {
    const SourceLayout *layout = revision->layout;
    const size_t index = map_get(&layout->quoted, text, strlen(text));
    return index == NONE
               ? text
               : source_layout_text(revision->arena, layout, layout->quoted_ranges.items[index]);
}

static const char *alternative_text(const Revision *revision, const Production *rule) {
    StringBuilder text = {.arena = revision->arena};
    string_append(&text, rule->rhs.count == 0 ? revision->layout->epsilon : "");
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const Symbol *symbol = rule->rhs.items[i];
        string_append(&text, i == 0 ? "" : " ");
        string_append(&text, symbol->is_terminal ? terminal_spelling(revision, symbol->text)
                                                 : symbol->text);
    }
    if (rule->precedence != NULL) {
        string_append_format(&text, " %%prec %s", terminal_spelling(revision, rule->precedence));
    }
    return string_built(&text);
}

/* On one line if the model's were and they fit; otherwise with a bar under the arrow's end. */
static void write_body(Revision *revision, const Symbol *nonterminal, const RuleStatement *model,
                       size_t column) {
    StringList alternatives = {0};
    size_t width = column;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const char *text = alternative_text(revision, nonterminal->rules.items[i]);
        ARRAY_PUSH(revision->arena, &alternatives, text);
        width += width_of(text) + strlen(i == 0 ? "" : " | ");
    }
    const bool is_stacked =
        width > LINE_WIDTH || spans_lines(revision, model->body, model->body_end);
    for (size_t i = 0; i < alternatives.count; i++) {
        if (i > 0 && is_stacked) {
            string_append(&revision->text, "\n");
            string_append_repeated(&revision->text, " ",
                                   larger(smaller(column, LINE_WIDTH), 3) - 3);
        }
        string_append(&revision->text, i == 0 ? "" : " | ");
        string_append(&revision->text, alternatives.items[i]);
    }
}

static void replace_body(Revision *revision, const RuleStatement *statement,
                         const Symbol *nonterminal) {
    copy_up_to(revision, statement->line_begin);
    rescue_comments(revision, statement->body, statement->body_end);
    copy_up_to(revision, statement->body);
    const size_t space = statement->body == statement->arrow_end ? 1 : 0;
    string_append_repeated(&revision->text, " ", space);
    write_body(revision, nonterminal, statement, column_of(revision, statement->body) + space);
    revision->offset = statement->body_end;
}

static bool is_set_apart(const Revision *revision, const RuleStatement *statement) {
    return revision->layout->source->text[statement->line_end] == '\n';
}

static void write_statement(Revision *revision, const Symbol *nonterminal,
                            const RuleStatement *model) {
    StringBuilder *text = &revision->text;
    const char *arrow =
        string_copy_bytes(revision->arena, revision->layout->source->text + model->arrow,
                          model->arrow_end - model->arrow);
    const size_t indent = smaller(column_of(revision, model->name), LINE_WIDTH);
    const size_t name_end = indent + width_of(nonterminal->text);
    const size_t arrow_column =
        larger(smaller(column_of(revision, model->arrow), LINE_WIDTH), name_end + 1);
    string_append(text,
                  text->length == 0 || string_built(text)[text->length - 1] == '\n' ? "" : "\n");
    string_append(text, is_set_apart(revision, model) ? "\n" : "");
    string_append_repeated(text, " ", indent);
    string_append(text, nonterminal->text);
    string_append_repeated(text, " ", arrow_column - name_end);
    string_append(text, arrow);
    string_append(text, " ");
    write_body(revision, nonterminal, model, arrow_column + width_of(arrow) + 1);
    string_append_format(text, "%s\n", model->terminator);
}

/* A changed nonterminal's rules all go where its first ones were. */
static bool revise_statement(Revision *revision, const RuleStatement *statement) {
    const Symbol *old = statement->nonterminal;
    const Symbol *now = grammar_nonterminal(revision->grammar, old->text);
    const bool is_first = !revision->is_met[old->index];
    revision->is_met[old->index] = true;
    if (!revision->is_changed[old->index]) {
        copy_up_to(revision, statement->body_end);
    } else if (statement->line_begin < revision->offset) {
        return false;
    } else if (now != NULL && is_first) {
        replace_body(revision, statement, now);
    } else {
        delete_lines(revision, statement->line_begin,
                     statement->line_end + (is_set_apart(revision, statement) ? 1 : 0));
    }
    const SymbolList followers = revision->followers[old->index];
    for (size_t i = 0; is_first && i < followers.count; i++) {
        copy_up_to(revision, statement->line_end);
        write_statement(revision, followers.items[i], statement);
    }
    return true;
}

static SymbolList *find_followers(Arena *arena, const Grammar *old, const Grammar *grammar) {
    SymbolList *followers = NEW_ARRAY(arena, SymbolList, old->nonterminals.count);
    const Symbol *leader = old->start;
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        const Symbol *namesake = grammar_nonterminal(old, nonterminal->text);
        if (namesake == NULL) {
            ARRAY_PUSH(arena, &followers[leader->index], nonterminal);
        } else if (!namesake->is_helper) {
            leader = namesake;
        }
    }
    return followers;
}

static const bool *find_changed(Arena *arena, const Grammar *old, const Grammar *grammar) {
    bool *is_changed = NEW_ARRAY(arena, bool, old->nonterminals.count);
    const SymbolList changed = changed_nonterminals(arena, old, grammar);
    for (size_t i = 0; i < changed.count; i++) {
        is_changed[changed.items[i]->index] = true;
    }
    return is_changed;
}

/* NULL if the changes do not fall on whole statements. */
static const char *revise(Arena *arena, const SourceLayout *layout, const Grammar *old,
                          const Grammar *grammar) {
    Revision revision = {arena,
                         layout,
                         grammar,
                         find_changed(arena, old, grammar),
                         find_followers(arena, old, grammar),
                         NEW_ARRAY(arena, bool, old->nonterminals.count),
                         .text = {.arena = arena}};
    for (size_t i = 0; i < layout->statements.count; i++) {
        delete_precedence_before(&revision, layout->statements.items[i].line_begin);
        if (!revise_statement(&revision, &layout->statements.items[i])) {
            return NULL;
        }
    }
    delete_precedence_before(&revision, layout->source->length);
    copy_up_to(&revision, layout->source->length);
    return string_built(&revision.text);
}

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
static const char *old_comments(Arena *arena, const Reading *old, const SourceLayout *layout) {
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < old->diagnostics.count; i++) {
        if (old->diagnostics.items[i].kind == NOTE_TITLE) {
            append_as_comment(&text,
                              source_layout_text(arena, layout, old->diagnostics.items[i].range));
        }
    }
    for (size_t i = 0; i < layout->comments.count; i++) {
        append_as_comment(&text, source_layout_text(arena, layout, layout->comments.items[i]));
    }
    string_append(&text, text.length > 0 ? "\n" : "");
    return string_built(&text);
}

static Splice splice_text(Arena *arena, const Reading *old, ReadOptions options,
                          const Grammar *grammar) {
    const SourceLayout layout = find_source_layout(arena, old, options);
    const char *revised = revise(arena, &layout, old->grammar, grammar);
    if (revised != NULL && reads_as(revised, options, grammar)) {
        return (Splice){SPLICE_IN_PLACE, revised};
    }
    const char *plain = write_grammar(arena, grammar);
    const char *commented = string_format(arena, "%s%s", old_comments(arena, old, &layout), plain);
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
