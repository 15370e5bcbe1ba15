#include "engine/rewrite/splice/comments.h"

#include <string.h>

#include "engine/base/characters.h"

const Production *described_alternative(const Grammar *old, const SourceLayout *layout,
                                        const RuleStatement *statement, SourceComment comment) {
    if (!comment.is_one_line || comment.range.offset < statement->body ||
        !spans_lines(layout, statement->body, statement->body_end) ||
        spans_lines(layout, statement->body_end, comment.range.offset)) {
        return NULL;
    }
    const Production *before = NULL;
    for (size_t i = statement->first_rule; i <= statement->last_rule; i++) {
        const Production *rule = old->productions.items[i];
        if (rule->range.offset > comment.range.offset) {
            return comment.follows_token ? before : rule;
        }
        before = rule;
    }
    return before;
}

static void add_texts(Map *texts, SymbolList symbols) {
    for (size_t i = 0; i < symbols.count; i++) {
        map_add(texts, symbols.items[i]->text, strlen(symbols.items[i]->text));
    }
}

static bool has_text(const Map *texts, const Symbol *symbol) {
    return map_get(texts, symbol->text, strlen(symbol->text)) != NONE;
}

/* The symbols that no other alternative of its nonterminal has. */
static Map distinctive_texts(Arena *arena, const Production *alternative) {
    Map others = {.arena = arena};
    const ProductionList rules = alternative->lhs->rules;
    for (size_t i = 0; i < rules.count; i++) {
        add_texts(&others, rules.items[i] == alternative ? (SymbolList){0} : rules.items[i]->rhs);
    }
    Map own = {.arena = arena};
    for (size_t i = 0; i < alternative->rhs.count; i++) {
        const Symbol *symbol = alternative->rhs.items[i];
        if (symbol != alternative->lhs && !has_text(&others, symbol)) {
            add_texts(&own, symbols_between(alternative->rhs, i, i + 1));
        }
    }
    return own;
}

static size_t likeness(const Production *alternative, const Map *texts, const Production *rule) {
    if (are_spelt_alike(alternative->rhs, rule->rhs)) {
        return SIZE_MAX;
    }
    size_t count = 0;
    for (size_t i = 0; i < rule->rhs.count; i++) {
        count += has_text(texts, rule->rhs.items[i]) ? 1 : 0;
    }
    return count;
}

const Production *successor_of(const Production *alternative, SymbolList heirs) {
    const Map texts = distinctive_texts(arena_create(), alternative);
    const Production *best = NULL;
    size_t most = 0;
    for (size_t i = 0; i < heirs.count && most != SIZE_MAX; i++) {
        const ProductionList rules = heirs.items[i]->rules;
        for (size_t j = 0; j < rules.count; j++) {
            const size_t score = likeness(alternative, &texts, rules.items[j]);
            if (score >= most) {
                best = score > most ? rules.items[j] : NULL;
                most = score;
            }
        }
    }
    arena_destroy(texts.arena);
    return best;
}

void append_as_comment(StringBuilder *text, const char *lines) {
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

/* Comments on their way into the plain text. */
typedef struct {
    const Grammar *grammar; /* as read from the plain text */
    StringBuilder head;
    StringBuilder *above; /* by nonterminal */
    StringBuilder foot;
} CommentPlaces;

static ProductionList written_rules(Arena *arena, const Grammar *grammar) {
    ProductionList rules = {0};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (!grammar->productions.items[i]->lhs->is_helper) {
            ARRAY_PUSH(arena, &rules, grammar->productions.items[i]);
        }
    }
    return rules;
}

/* One about a nonterminal that is gone goes to the foot, under that name. */
static StringBuilder *place_for(CommentPlaces *places, const Symbol *described) {
    const Symbol *now = grammar_nonterminal(places->grammar, described->text);
    if (now != NULL && now->rules.count > 0) {
        return &places->above[now->index];
    }
    string_append_format(&places->foot, "# %s:\n", described->text);
    return &places->foot;
}

static void place_comments(Arena *arena, CommentPlaces *places, const Reading *old,
                           const SourceLayout *layout) {
    const ProductionList rules = written_rules(arena, old->grammar);
    size_t next = 0;
    for (size_t i = 0; i < layout->comments.count; i++) {
        const SourceComment comment = layout->comments.items[i];
        while (next < rules.count && rules.items[next]->range.offset < comment.range.offset) {
            next++;
        }
        StringBuilder *place = next == 0 ? &places->head : &places->foot;
        if (next > 0 && (comment.follows_token || next < rules.count)) {
            place = place_for(places, rules.items[next - (comment.follows_token ? 1 : 0)]->lhs);
        }
        append_as_comment(place, source_layout_text(arena, layout, comment.range));
    }
}

/* A title counts as a comment. */
static void place_titles(Arena *arena, CommentPlaces *places, const Reading *old,
                         const SourceLayout *layout) {
    for (size_t i = 0; i < old->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &old->diagnostics.items[i];
        if (diagnostic->kind == NOTE_TITLE) {
            append_as_comment(&places->head, source_layout_text(arena, layout, diagnostic->range));
        }
    }
}

const char *with_comments_above_rules(Arena *arena, const Reading *old, const SourceLayout *layout,
                                      const char *plain) {
    const Reading *reading = read_grammar(arena, bytes_of(plain), (ReadOptions){0});
    if (reading->grammar == NULL) {
        return plain;
    }
    const SymbolList nonterminals = reading->grammar->nonterminals;
    CommentPlaces places = {reading->grammar,
                            {.arena = arena},
                            NEW_ARRAY(arena, StringBuilder, nonterminals.count),
                            {.arena = arena}};
    for (size_t i = 0; i < nonterminals.count; i++) {
        places.above[i].arena = arena;
    }
    place_titles(arena, &places, old, layout);
    place_comments(arena, &places, old, layout);

    const Source *source = reading->source;
    const ProductionList rules = reading->grammar->productions;
    StringBuilder *text = &places.head;
    size_t copied = 0;
    for (size_t i = 0; i < rules.count; i++) {
        const Production *rule = rules.items[i];
        const size_t line = source_line(source, source_line_at(source, rule->range.offset)).offset;
        string_append_bytes(text, source->text + copied, line - copied);
        copied = line;
        if (rule == rule->lhs->rules.items[0]) {
            string_append(text, string_built(&places.above[rule->lhs->index]));
        }
    }
    string_append(text, source->text + copied);
    string_append(text, string_built(&places.foot));
    return string_built(text);
}
