#include "engine/rewrite/splice/revision.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/rewrite/difference.h"

enum { LINE_WIDTH = 80 };

typedef struct {
    Arena *arena;
    const Manuscript *manuscript;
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
    return source_position(revision->manuscript->source, offset).column - 1;
}

static bool spans_lines(const Revision *revision, size_t begin, size_t end) {
    return memchr(revision->manuscript->source->text + begin, '\n', end - begin) != NULL;
}

static void copy_up_to(Revision *revision, size_t end) {
    if (revision->offset < end) {
        string_append_bytes(&revision->text, revision->manuscript->source->text + revision->offset,
                            end - revision->offset);
        revision->offset = end;
    }
}

/* The comments inside a part that is about to be replaced get lines of their own. */
static void rescue_comments(Revision *revision, size_t begin, size_t end) {
    const RangeList comments = revision->manuscript->comments;
    for (; revision->next_comment < comments.count; revision->next_comment++) {
        const SourceRange comment = comments.items[revision->next_comment];
        const size_t comment_end = smaller((size_t)comment.offset + comment.length, end);
        if (comment.offset >= end) {
            return;
        }
        if (comment.offset >= begin) {
            const char *text = revision->manuscript->source->text;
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
    const RangeList lines = revision->manuscript->precedence_lines;
    while (revision->grammar->precedence.count == 0 &&
           revision->next_precedence_line < lines.count &&
           lines.items[revision->next_precedence_line].offset < offset) {
        const SourceRange line = lines.items[revision->next_precedence_line++];
        delete_lines(
            revision, line.offset,
            smaller((size_t)line.offset + line.length + 1, revision->manuscript->source->length));
    }
}

static const char *terminal_spelling(const Revision *revision, const char *text) {
    const Manuscript *manuscript = revision->manuscript;
    const size_t index = map_get(&manuscript->quoted, text, strlen(text));
    return index == NONE ? text
                         : manuscript_text(revision->arena, manuscript,
                                           manuscript->quoted_ranges.items[index]);
}

static const char *alternative_text(const Revision *revision, const Production *rule) {
    StringBuilder text = {.arena = revision->arena};
    string_append(&text, rule->rhs.count == 0 ? revision->manuscript->epsilon : "");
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
static void write_body(Revision *revision, const Symbol *nonterminal, const Statement *model,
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

static void replace_body(Revision *revision, const Statement *statement,
                         const Symbol *nonterminal) {
    copy_up_to(revision, statement->line_begin);
    rescue_comments(revision, statement->body, statement->body_end);
    copy_up_to(revision, statement->body);
    const size_t space = statement->body == statement->arrow_end ? 1 : 0;
    string_append_repeated(&revision->text, " ", space);
    write_body(revision, nonterminal, statement, column_of(revision, statement->body) + space);
    revision->offset = statement->body_end;
}

static bool is_set_apart(const Revision *revision, const Statement *statement) {
    return revision->manuscript->source->text[statement->line_end] == '\n';
}

static void write_statement(Revision *revision, const Symbol *nonterminal, const Statement *model) {
    StringBuilder *text = &revision->text;
    const char *arrow =
        string_copy_bytes(revision->arena, revision->manuscript->source->text + model->arrow,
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
static bool revise_statement(Revision *revision, const Statement *statement) {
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

const char *revise(Arena *arena, const Manuscript *manuscript, const Grammar *old,
                   const Grammar *grammar) {
    Revision revision = {arena,
                         manuscript,
                         grammar,
                         find_changed(arena, old, grammar),
                         find_followers(arena, old, grammar),
                         NEW_ARRAY(arena, bool, old->nonterminals.count),
                         .text = {.arena = arena}};
    for (size_t i = 0; i < manuscript->statements.count; i++) {
        delete_precedence_before(&revision, manuscript->statements.items[i].line_begin);
        if (!revise_statement(&revision, &manuscript->statements.items[i])) {
            return NULL;
        }
    }
    delete_precedence_before(&revision, manuscript->source->length);
    copy_up_to(&revision, manuscript->source->length);
    return string_built(&revision.text);
}
