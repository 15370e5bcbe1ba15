#include "engine/read/write.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/read.h"
#include "engine/read/text/stages.h"

enum { LINE_WIDTH = 80, WIDEST_ALIGNED_NAME = 24 };

/* From the most readable to the one that is always right. Whether a text is understood is the
 * reader's to say, so each is read back in turn, and the writer repeats none of its rules. */
typedef enum {
    QUOTING_FEW,   /* terminals that never stand bare */
    QUOTING_RISKY, /* and those that a rule of the reader is about, or that it remarked on */
    QUOTING_SIGNS, /* and all that are no names */
    QUOTING_ALL,
    QUOTING_EXACT, /* as few as %notation exact needs */
} Quoting;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const char *empty;
    Quoting quoting;
    bool states_start;
    Map remarked; /* the texts that diagnostics have pointed at */
    StringBuilder text;
} Writer;

static bool is_one_word(const char *text) {
    LexerCursor cursor = {.text = text, .at = text, .is_past_head = true};
    const size_t length = strlen(text);
    return match_name(&cursor) == length || match_bracketed(&cursor) == length ||
           (match_sign(&cursor) == length && !is_one_of(*text, "'\"`") &&
            !string_equals(text, "|"));
}

static bool is_risky(const Writer *writer, const char *text) {
    return is_listed(text, "# // ;; /* */") ||
           map_get(&writer->remarked, text, strlen(text)) != NONE ||
           could_spell_epsilon(writer->arena, &(Dialect){0}, text);
}

static bool needs_quotes(const Writer *writer, const char *text) {
    if (grammar_nonterminal(writer->grammar, text) != NULL || is_listed(text, "ε $")) {
        return true;
    }
    if (writer->quoting == QUOTING_EXACT) {
        return !string_equals(escaped(writer->arena, text), text);
    }
    return writer->quoting == QUOTING_ALL || !is_one_word(text) ||
           (writer->quoting >= QUOTING_RISKY && is_risky(writer, text)) ||
           (writer->quoting == QUOTING_SIGNS && name_character_length(text) == 0);
}

static const char *terminal_spelling(const Writer *writer, const char *text) {
    if (!needs_quotes(writer, text)) {
        return text;
    }
    const char *quote = strchr(text, '\'') != NULL && strchr(text, '"') == NULL ? "\"" : "'";
    StringBuilder spelling = {.arena = writer->arena};
    string_append(&spelling, quote);
    for (const char *at = text; *at != '\0'; at++) {
        const bool would_escape =
            *at == '\\' && (at[1] == '\0' || at[1] == '\\' || at[1] == *quote);
        string_append(&spelling, *at == *quote || would_escape ? "\\" : "");
        string_append_bytes(&spelling, at, 1);
    }
    string_append(&spelling, quote);
    return string_built(&spelling);
}

static const char *spelling_of(const Writer *writer, const Symbol *symbol) {
    if (symbol->is_terminal) {
        return terminal_spelling(writer, symbol->text);
    }
    return writer->quoting == QUOTING_EXACT ? escaped(writer->arena, symbol->text) : symbol->text;
}

static void write_symbol_directives(Writer *writer) {
    const Grammar *grammar = writer->grammar;
    if (writer->quoting == QUOTING_EXACT) {
        string_append(&writer->text, "%notation exact\n");
    }
    if (writer->states_start) {
        string_append_format(&writer->text, "%%start %s\n", spelling_of(writer, grammar->start));
    }
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        if (nonterminal->rules.count == 0) {
            string_append_format(&writer->text, "%%nonterminal %s\n",
                                 spelling_of(writer, nonterminal));
        }
    }
}

const char *associativity_directive(Associativity associativity) {
    static const char *const DIRECTIVES[] = {[ASSOCIATES_LEFT] = "%left",
                                             [ASSOCIATES_RIGHT] = "%right",
                                             [ASSOCIATES_NOT] = "%nonassoc",
                                             [ASSOCIATES_UNSET] = "%precedence"};
    return DIRECTIVES[associativity];
}

static void write_token_directives(Writer *writer) {
    const Grammar *grammar = writer->grammar;
    for (size_t i = 0; i < grammar->patterns.count; i++) {
        const TokenPattern *token = &grammar->patterns.items[i];
        if (token->terminal == NULL) {
            string_append(&writer->text, "%skip");
        } else {
            string_append_format(&writer->text, "%%token %s",
                                 terminal_spelling(writer, token->terminal));
        }
        string_append_format(&writer->text, " /%s/\n", token->pattern);
    }
    for (size_t i = 0; i < grammar->precedence.count; i++) {
        const PrecedenceLevel *level = &grammar->precedence.items[i];
        string_append(&writer->text, associativity_directive(level->associativity));
        for (size_t j = 0; j < level->operators.count; j++) {
            string_append_format(&writer->text, " %s",
                                 terminal_spelling(writer, level->operators.items[j]));
        }
        string_append(&writer->text, "\n");
    }
}

static const char *alternative_text(const Writer *writer, const Production *rule) {
    StringBuilder text = {.arena = writer->arena};
    if (rule->rhs.count == 0) {
        const bool is_known = writer->quoting != QUOTING_EXACT || *writer->empty == '%';
        string_append(&text, is_known ? writer->empty : "ε");
    }
    for (size_t i = 0; i < rule->rhs.count; i++) {
        string_append(&text, i > 0 ? " " : "");
        string_append(&text, spelling_of(writer, rule->rhs.items[i]));
    }
    if (rule->precedence != NULL) {
        string_append_format(&text, " %%prec %s", terminal_spelling(writer, rule->precedence));
    }
    return string_built(&text);
}

/* The alternatives share a line if they fit; otherwise each has its own. */
static void write_rule(Writer *writer, const Symbol *left, StringList alternatives,
                       size_t left_width) {
    const char *name = spelling_of(writer, left);
    size_t width = larger(left_width, width_of(name));
    for (size_t i = 0; i < alternatives.count; i++) {
        width += strlen(" | ") + width_of(alternatives.items[i]);
    }
    string_append(&writer->text, name);
    string_append_repeated(&writer->text, " ", left_width - smaller(left_width, width_of(name)));
    for (size_t i = 0; i < alternatives.count; i++) {
        if (i > 0 && width >= LINE_WIDTH) {
            string_append(&writer->text, "\n");
            string_append_repeated(&writer->text, " ", left_width + 1);
        }
        string_append(&writer->text, i == 0 ? " -> " : " | ");
        string_append(&writer->text, alternatives.items[i]);
    }
    string_append(&writer->text, "\n");
}

/* Only neighbouring rules are joined, so that they keep their numbers. */
static void write_rules(Writer *writer) {
    const Grammar *grammar = writer->grammar;
    size_t left_width = 0;
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const size_t width = width_of(spelling_of(writer, grammar->nonterminals.items[i]));
        left_width = width <= WIDEST_ALIGNED_NAME ? larger(left_width, width) : left_width;
    }
    const ProductionList rules = grammar->productions;
    StringList alternatives = {0};
    for (size_t i = 0; i < rules.count; i++) {
        ARRAY_PUSH(writer->arena, &alternatives, alternative_text(writer, rules.items[i]));
        if (i + 1 == rules.count || rules.items[i + 1]->lhs != rules.items[i]->lhs) {
            write_rule(writer, rules.items[i]->lhs, alternatives, left_width);
            alternatives.count = 0;
        }
    }
}

static const char *written(Writer writer) {
    writer.text = (StringBuilder){.arena = writer.arena};
    write_symbol_directives(&writer);
    write_token_directives(&writer);
    string_append(&writer.text, writer.text.length > 0 ? "\n" : "");
    write_rules(&writer);
    return string_built(&writer.text);
}

static bool has_diagnostic(const Reading *reading, DiagnosticKind kind) {
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        if (reading->diagnostics.items[i].kind == kind) {
            return true;
        }
    }
    return false;
}

/* A repeated rule is the grammar's own, and no way of writing it avoids that warning. */
static bool is_understood(const Reading *reading, const Grammar *grammar) {
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        const DiagnosticKind kind = reading->diagnostics.items[i].kind;
        if (kind != WARNING_REPEATED_RULE && kind != NOTE_MORE) {
            return false;
        }
    }
    return grammars_equal(reading->grammar, grammar);
}

static void remember_remarks(Writer *writer, const Reading *reading) {
    for (size_t i = 0; i < reading->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &reading->diagnostics.items[i];
        if (diagnostic->kind != WARNING_REPEATED_RULE) {
            map_add(&writer->remarked, reading->source->text + diagnostic->range.offset,
                    diagnostic->range.length);
        }
    }
}

const char *write_grammar(Arena *arena, const Grammar *grammar) {
    return write_grammar_spelling(arena, grammar, "ε");
}

const char *write_grammar_spelling(Arena *arena, const Grammar *grammar, const char *empty) {
    Writer writer = {.grammar = grammar,
                     .empty = empty,
                     .states_start = grammar->start->index != 0,
                     .remarked = {.arena = arena_create()}};
    const char *result = NULL;
    while (result == NULL) {
        writer.arena = arena_create();
        const char *text = written(writer);
        const Reading *reading = read_grammar(writer.arena, bytes_of(text), (ReadOptions){0});
        if (!writer.states_start && has_diagnostic(reading, WARNING_MOST_UNREACHABLE)) {
            writer.states_start = true;
        } else if (writer.quoting == QUOTING_EXACT || is_understood(reading, grammar)) {
            result = string_copy(arena, text);
        } else {
            remember_remarks(&writer, reading);
            writer.quoting++;
        }
        arena_destroy(writer.arena);
    }
    arena_destroy(writer.remarked.arena);
    return result;
}
