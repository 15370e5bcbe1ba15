/* The text is copied statement by statement. In one that is rewritten, EBNF groups become named
 * rules, and a comment follows its alternative to the rule that came of it. What goes with no
 * successor is left as a comment if it has one, which would otherwise seem to describe the next. */
#include "engine/rewrite/splice/revision.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/text/stages.h"
#include "engine/read/write.h"
#include "engine/rewrite/difference.h"
#include "engine/rewrite/splice/comments.h"

enum { LINE_WIDTH = 80 };

typedef struct {
    Arena *arena;
    const SourceLayout *layout;
    const Grammar *old;
    const Grammar *grammar;
    /* By old nonterminal: the one in whose statements it is written, which is itself unless it is
     * an EBNF helper; whether those change; the nonterminals to write after them; and whether one
     * of them has been met. */
    const Symbol **owners;
    bool *is_changed;
    SymbolList *followers;
    bool *is_met;
    /* By new rule: the comment to end its line, or NULL. */
    const char **remarks;
    StringBuilder text;
    /* How far the source, and its lists of ranges, have been dealt with. */
    size_t offset;
    size_t next_comment;
    size_t next_level;
    size_t next_new_level; /* of the new grammar */
} Revision;

static size_t column_of(const Revision *revision, size_t offset) {
    return source_position(revision->layout->source, offset).column - 1;
}

static const char *source_between(const Revision *revision, size_t begin, size_t end) {
    return string_copy_bytes(revision->arena, revision->layout->source->text + begin, end - begin);
}

static void copy_up_to(Revision *revision, size_t end) {
    if (revision->offset < end) {
        string_append_bytes(&revision->text, revision->layout->source->text + revision->offset,
                            end - revision->offset);
        revision->offset = end;
    }
}

/* The next comment that does not end before the offset, or NULL. Offsets must not descend. */
static const SourceComment *comment_from(Revision *revision, size_t offset) {
    const SourceLayout *layout = revision->layout;
    for (; revision->next_comment < layout->comments.count; revision->next_comment++) {
        const SourceComment *comment = &layout->comments.items[revision->next_comment];
        if ((size_t)comment->range.offset + comment->range.length > offset) {
            return comment;
        }
    }
    return NULL;
}

/* Whether there is a comment in the lines, or on the line just above them. */
static bool has_comment(Revision *revision, size_t begin, size_t end) {
    const SourceComment *comment = comment_from(revision, larger(begin, 2) - 2);
    if (comment != NULL && comment->follows_token && comment->range.offset < begin) {
        comment = comment_from(revision, begin);
    }
    return comment != NULL && comment->range.offset < end;
}

/* Returns whether the lines are left as a comment. */
static bool retire_lines(Revision *revision, size_t begin, size_t end) {
    copy_up_to(revision, begin);
    const bool is_kept = has_comment(revision, begin, end);
    if (is_kept) {
        append_as_comment(&revision->text, source_between(revision, begin, end));
    }
    revision->offset = larger(revision->offset, end);
    return is_kept;
}

static const char *terminal_spelling(const Revision *revision, const char *text) {
    const SourceLayout *layout = revision->layout;
    const size_t index = map_get(&layout->quoted, text, strlen(text));
    return index == NONE
               ? text
               : source_layout_text(revision->arena, layout, layout->quoted_ranges.items[index]);
}

static bool is_newly_declared(const Revision *revision, const char *text) {
    return precedence_level(revision->old, text) == NONE;
}

static void append_new_operators(const Revision *revision, StringBuilder *line, size_t level) {
    const StringList operators = revision->grammar->precedence.items[level].operators;
    for (size_t i = 0; i < operators.count; i++) {
        if (is_newly_declared(revision, operators.items[i])) {
            string_append_format(line, " %s", terminal_spelling(revision, operators.items[i]));
        }
    }
}

/* Writes, at the offset, the lines that a step has added before the next old one. */
static void write_new_levels(Revision *revision, size_t offset) {
    const Grammar *grammar = revision->grammar;
    for (size_t *next = &revision->next_new_level; *next < grammar->precedence.count; (*next)++) {
        const PrecedenceLevel level = grammar->precedence.items[*next];
        if (!is_newly_declared(revision, level.operators.items[0])) {
            return;
        }
        copy_up_to(revision, offset);
        string_append(&revision->text, associativity_directive(level.associativity));
        append_new_operators(revision, &revision->text, *next);
        string_append(&revision->text, "\n");
    }
}

/* A line keeps the operators that still have a level, and takes those that have joined them. */
static void revise_level(Revision *revision, SourceRange line, PrecedenceLevel level) {
    size_t now = NONE;
    StringBuilder kept = {.arena = revision->arena};
    size_t count = 0;
    for (size_t i = 0; i < level.operators.count; i++) {
        const char *text = level.operators.items[i];
        if (precedence_level(revision->grammar, text) != NONE) {
            now = precedence_level(revision->grammar, text);
            string_append_format(&kept, " %s", terminal_spelling(revision, text));
            count++;
        }
    }
    const size_t kept_length = kept.length;
    if (now != NONE) {
        append_new_operators(revision, &kept, now);
        revision->next_new_level = now + 1;
    }
    if (count == level.operators.count && kept.length == kept_length) {
        return;
    }
    const Source *source = revision->layout->source;
    retire_lines(revision, line.offset,
                 smaller((size_t)line.offset + line.length + 1, source->length));
    if (count > 0) {
        const char *directive = skip_blanks(source->text + line.offset);
        string_append_bytes(&revision->text, directive, strcspn(directive, " \t"));
        string_append_format(&revision->text, "%s\n", string_built(&kept));
    }
}

static void revise_levels_before(Revision *revision, size_t offset) {
    const SourceRangeList lines = revision->layout->precedence_lines;
    for (size_t *next = &revision->next_level;
         *next < smaller(lines.count, revision->old->precedence.count) &&
         lines.items[*next].offset < offset;
         (*next)++) {
        const SourceRange line = lines.items[*next];
        write_new_levels(revision, line.offset);
        revise_level(revision, line, revision->old->precedence.items[*next]);
        write_new_levels(revision, smaller((size_t)line.offset + line.length + 1,
                                           revision->layout->source->length));
    }
    if (lines.count == 0) {
        write_new_levels(revision, offset);
    }
}

/* A terminal such as e may pass for ε once it stands alone. */
static const char *symbol_spelling(const Revision *revision, const Symbol *symbol, bool is_alone) {
    if (!symbol->is_terminal) {
        return symbol->text;
    }
    const char *spelling = terminal_spelling(revision, symbol->text);
    const bool needs_quotes = is_alone && string_equals(spelling, symbol->text) &&
                              could_spell_epsilon(revision->arena, &(Dialect){0}, spelling);
    return needs_quotes ? string_format(revision->arena, "'%s'", spelling) : spelling;
}

static const char *alternative_text(const Revision *revision, const Production *rule) {
    const SourceLayout *layout = revision->layout;
    StringBuilder text = {.arena = revision->arena};
    string_append(&text, rule->rhs.count == 0 ? layout->epsilon : "");
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const Symbol *symbol = rule->rhs.items[i];
        string_append(&text, i == 0 ? "" : layout->separator);
        string_append(&text, symbol_spelling(revision, symbol, rule->rhs.count == 1));
    }
    if (rule->precedence != NULL) {
        string_append_format(&text, " %%prec %s", terminal_spelling(revision, rule->precedence));
    }
    return string_built(&text);
}

/* Two spaces set it off, or it might be taken for more of the rule. */
static void write_remark(Revision *revision, const Production *rule) {
    if (revision->remarks[rule->index] != NULL) {
        string_append_format(&revision->text, "  %s", revision->remarks[rule->index]);
    }
}

/* On one line if the model's were and they fit; otherwise with a bar under the arrow's end. The
 * last alternative's remark is left for after the terminator. */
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
        width > LINE_WIDTH || spans_lines(revision->layout, model->body, model->body_end);
    for (size_t i = 0; i < alternatives.count; i++) {
        if (i > 0 && is_stacked) {
            write_remark(revision, nonterminal->rules.items[i - 1]);
            string_append(&revision->text, "\n");
            string_append_repeated(&revision->text, " ",
                                   larger(smaller(column, LINE_WIDTH), 3) - 3);
        }
        string_append(&revision->text, i == 0 ? "" : " | ");
        string_append(&revision->text, alternatives.items[i]);
    }
}

/* To the successor of its alternative, or else to a line of its own, after that alternative. */
static void move_comment(Revision *revision, SourceComment comment, const Production *described,
                         SymbolList heirs) {
    Arena *arena = revision->arena;
    const char *text = source_layout_text(arena, revision->layout, comment.range);
    const Production *successor = described == NULL ? NULL : successor_of(described, heirs);
    if (successor != NULL) {
        const char **remark = &revision->remarks[successor->index];
        *remark = *remark == NULL ? text : string_format(arena, "%s  %s", *remark, text);
    } else if (described != NULL) {
        const char *rule = source_layout_text(arena, revision->layout, described->range);
        append_as_comment(&revision->text,
                          string_format(arena, "%s -> %s  %s", described->lhs->text, rule, text));
    } else {
        string_append_format(&revision->text, "%s\n", text);
    }
}

/* Returns the comment after the body if that has moved too, or NULL. */
static const SourceComment *move_comments(Revision *revision, const RuleStatement *statement,
                                          const Symbol *nonterminal) {
    SymbolList heirs = {0};
    ARRAY_PUSH(revision->arena, &heirs, nonterminal);
    symbols_append(revision->arena, &heirs, revision->followers[statement->nonterminal->index]);
    for (const SourceComment *comment = comment_from(revision, statement->body);
         comment != NULL && comment->range.offset < statement->line_end;
         comment = comment_from(revision, (size_t)comment->range.offset + comment->range.length)) {
        const Production *described =
            described_alternative(revision->old, revision->layout, statement, *comment);
        const bool is_inside = comment->range.offset < statement->body_end;
        if (is_inside || described != NULL) {
            move_comment(revision, *comment, described, heirs);
        }
        if (!is_inside) {
            return described != NULL ? comment : NULL;
        }
    }
    return NULL;
}

/* Where the arrows of a statement and of those written after it line up. */
static size_t arrow_column(const Revision *revision, const RuleStatement *statement) {
    const SymbolList followers = revision->followers[statement->nonterminal->index];
    const size_t indent = smaller(column_of(revision, statement->name), LINE_WIDTH);
    size_t column = smaller(column_of(revision, statement->arrow), LINE_WIDTH);
    for (size_t i = 0; i < followers.count; i++) {
        column = larger(column, indent + width_of(followers.items[i]->text) + 1);
    }
    return column;
}

static void replace_body(Revision *revision, const RuleStatement *statement,
                         const Symbol *nonterminal) {
    const SourceLayout *layout = revision->layout;
    copy_up_to(revision, statement->line_begin);
    const SourceComment *moved = move_comments(revision, statement, nonterminal);
    copy_up_to(revision, statement->arrow);
    const size_t old_column = column_of(revision, statement->arrow);
    const size_t padding = spans_lines(layout, statement->name, statement->body)
                               ? 0
                               : larger(arrow_column(revision, statement), old_column) - old_column;
    string_append_repeated(&revision->text, " ", padding);
    copy_up_to(revision, statement->body);
    const size_t space = statement->body == statement->arrow_end ? 1 : 0;
    string_append_repeated(&revision->text, " ", space);
    write_body(revision, nonterminal, statement,
               column_of(revision, statement->body) + padding + space);
    revision->offset = statement->body_end;
    if (!spans_lines(layout, statement->body_end, statement->end)) {
        copy_up_to(revision, statement->end);
    }
    write_remark(revision, ARRAY_LAST(&nonterminal->rules));
    if (moved != NULL) {
        revision->offset =
            larger(revision->offset, (size_t)moved->range.offset + moved->range.length);
    }
}

static bool is_set_apart(const Revision *revision, const RuleStatement *statement) {
    return revision->layout->source->text[statement->line_end] == '\n';
}

static void write_statement(Revision *revision, const Symbol *nonterminal,
                            const RuleStatement *model, size_t column) {
    StringBuilder *text = &revision->text;
    const char *arrow = source_between(revision, model->arrow, model->arrow_end);
    const size_t indent = smaller(column_of(revision, model->name), LINE_WIDTH);
    string_append(text,
                  text->length == 0 || string_built(text)[text->length - 1] == '\n' ? "" : "\n");
    string_append(text, is_set_apart(revision, model) ? "\n" : "");
    string_append_repeated(text, " ", indent);
    string_append(text, nonterminal->text);
    string_append_repeated(text, " ", column - indent - width_of(nonterminal->text));
    string_append_format(text, "%s ", arrow);
    write_body(revision, nonterminal, model, column + width_of(arrow) + 1);
    string_append(text, model->terminator);
    write_remark(revision, ARRAY_LAST(&nonterminal->rules));
    string_append(text, "\n");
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
    } else if (now != NULL && now->rules.count > 0 && is_first) {
        replace_body(revision, statement, now);
    } else if (!retire_lines(revision, statement->line_begin, statement->line_end)) {
        revision->offset += is_set_apart(revision, statement) ? 1 : 0;
    }
    const SymbolList followers = revision->followers[old->index];
    const size_t column = is_first && followers.count > 0 ? arrow_column(revision, statement) : 0;
    for (size_t i = 0; is_first && i < followers.count; i++) {
        copy_up_to(revision, statement->line_end);
        write_statement(revision, followers.items[i], statement, column);
    }
    return true;
}

/* The rules of a helper come after those of the statement that it is from. */
static void find_owners(const Revision *revision) {
    const SymbolList nonterminals = revision->old->nonterminals;
    for (size_t i = 0; i < nonterminals.count; i++) {
        revision->owners[i] = nonterminals.items[i];
    }
    const ProductionList rules = revision->old->productions;
    for (size_t i = 1; i < rules.count; i++) {
        if (rules.items[i]->lhs->is_helper) {
            revision->owners[rules.items[i]->lhs->index] =
                revision->owners[rules.items[i - 1]->lhs->index];
        }
    }
}

/* NULL for a new nonterminal. */
static const Symbol *owner_of(const Revision *revision, const Symbol *nonterminal) {
    const Symbol *namesake = grammar_nonterminal(revision->old, nonterminal->text);
    return namesake == NULL ? NULL : revision->owners[namesake->index];
}

/* A group that another statement has come to use needs a name, so its own statement changes too. */
static void find_changed(const Revision *revision) {
    const SymbolList changed =
        changed_nonterminals(revision->arena, revision->old, revision->grammar);
    for (size_t i = 0; i < changed.count; i++) {
        revision->is_changed[revision->owners[changed.items[i]->index]->index] = true;
    }
    const SymbolList nonterminals = revision->old->nonterminals;
    for (size_t i = 0; i < nonterminals.count; i++) {
        const Symbol *now = grammar_nonterminal(revision->grammar, nonterminals.items[i]->text);
        const Symbol *owner = revision->owners[i];
        for (size_t j = 0; nonterminals.items[i]->is_helper && now != NULL && j < now->uses.count;
             j++) {
            revision->is_changed[owner->index] |=
                owner_of(revision, now->uses.items[j].production->lhs) != owner;
        }
    }
}

static void find_followers(const Revision *revision) {
    const Symbol *leader = revision->old->start;
    for (size_t i = 0; i < revision->grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = revision->grammar->nonterminals.items[i];
        const Symbol *owner = owner_of(revision, nonterminal);
        leader = owner != NULL ? owner : leader;
        const bool needs_statement =
            owner == NULL ||
            (revision->is_changed[owner->index] && !string_equals(owner->text, nonterminal->text));
        if (needs_statement && nonterminal->rules.count > 0) {
            ARRAY_PUSH(revision->arena, &revision->followers[leader->index], nonterminal);
        }
    }
}

const char *revise_text(Arena *arena, const SourceLayout *layout, const Grammar *old,
                        const Grammar *grammar) {
    const size_t count = old->nonterminals.count;
    Revision revision = {arena,
                         layout,
                         old,
                         grammar,
                         NEW_ARRAY(arena, const Symbol *, count),
                         NEW_ARRAY(arena, bool, count),
                         NEW_ARRAY(arena, SymbolList, count),
                         NEW_ARRAY(arena, bool, count),
                         NEW_ARRAY(arena, const char *, grammar->productions.count),
                         .text = {.arena = arena}};
    find_owners(&revision);
    find_changed(&revision);
    find_followers(&revision);
    for (size_t i = 0; i < layout->statements.count; i++) {
        revise_levels_before(&revision, layout->statements.items[i].line_begin);
        if (!revise_statement(&revision, &layout->statements.items[i])) {
            return NULL;
        }
    }
    revise_levels_before(&revision, layout->source->length);
    copy_up_to(&revision, layout->source->length);
    return string_built(&revision.text);
}
