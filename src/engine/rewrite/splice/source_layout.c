#include "engine/rewrite/splice/source_layout.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/common/ebnf.h"
#include "engine/read/text/text.h"

typedef struct {
    Arena *arena;
    SourceLayout *layout;
    /* With ranges in the source. */
    GrammarTokenList tokens;
    size_t next_token;
} LayoutScan;

static size_t end_of(SourceRange range) {
    return (size_t)range.offset + range.length;
}

const char *source_layout_text(Arena *arena, const SourceLayout *layout, SourceRange range) {
    return string_copy_bytes(arena, layout->source->text + range.offset, range.length);
}

bool spans_lines(const SourceLayout *layout, size_t begin, size_t end) {
    return begin < end && memchr(layout->source->text + begin, '\n', end - begin) != NULL;
}

static SourceRange line_at(const Source *source, size_t offset) {
    return source_line(source, source_line_at(source, offset));
}

static void add_comment(const LayoutScan *scan, const RawGrammar *raw, size_t begin, size_t end) {
    while (begin < end && is_space(raw->text[begin])) {
        begin++;
    }
    while (begin < end && is_space(raw->text[end - 1])) {
        end--;
    }
    if (begin < end) {
        const SourceRange range = {(uint32_t)begin, (uint32_t)(end - begin)};
        SourceComment comment = {.range = source_range(raw, range)};
        comment.follows_token = scan->tokens.count > 0 &&
                                !spans_lines(scan->layout, end_of(ARRAY_LAST(&scan->tokens).range),
                                             comment.range.offset);
        comment.is_one_line =
            !spans_lines(scan->layout, comment.range.offset, end_of(comment.range));
        ARRAY_PUSH(scan->arena, &scan->layout->comments, comment);
    }
}

/* Whatever the lexer passes over between two tokens, besides space, is comment. What ends the first
 * token's line is set apart from the lines below, unless it is a block that goes on in them. */
static void add_comments(const LayoutScan *scan, const RawGrammar *raw, size_t begin, size_t end) {
    const char *first = skip_blanks(raw->text + begin);
    const char *line_end = memchr(raw->text + begin, '\n', end - begin);
    size_t split = begin;
    if (line_end != NULL && begin > 0) {
        const char *line = string_copy_bytes(scan->arena, first, (size_t)(line_end - first));
        const bool goes_on = (string_starts_with(line, "/*") && strstr(line, "*/") == NULL) ||
                             (string_starts_with(line, "(*") && strstr(line, "*)") == NULL);
        split = goes_on ? begin : (size_t)(line_end - raw->text);
    }
    add_comment(scan, raw, begin, split);
    add_comment(scan, raw, split, end);
}

static void add_token(LayoutScan *scan, GrammarToken token) {
    SourceLayout *layout = scan->layout;
    const char *text = token.word->text;
    ARRAY_PUSH(scan->arena, &scan->tokens, token);
    if (token.word->kind == WORD_QUOTED && map_add(&layout->quoted, text, strlen(text))) {
        ARRAY_PUSH(scan->arena, &layout->quoted_ranges, token.range);
    }
    if (token.word->kind == WORD_ACTION) {
        ARRAY_PUSH(scan->arena, &layout->comments,
                   (SourceComment){token.range, .follows_token = true});
    }
    if (token.word->kind == WORD_DIRECTIVE &&
        is_listed(text, "%left %right %nonassoc %precedence")) {
        ARRAY_PUSH(scan->arena, &layout->precedence_lines,
                   line_at(layout->source, token.range.offset));
    }
}

/* Rule numbers stay among the tokens here, or they would pass for comments. */
static void scan_tokens(LayoutScan *scan, ReadOptions options) {
    RawGrammar raw = raw_grammar_create(scan->arena, scan->arena, scan->layout->source);
    const Dialect dialect = stated_dialect(&raw, options.notation);
    const LexedText lexed = lex_text(&raw, &dialect);
    size_t passed = 0;
    for (size_t i = 0; i < lexed.lines.count; i++) {
        const TokenSpan line = lexed.lines.items[i].tokens;
        for (const GrammarToken *token = line.begin; token != line.end; token++) {
            add_comments(scan, &raw, passed, token->range.offset);
            add_token(scan, (GrammarToken){token->word, source_range(&raw, token->range)});
            passed = end_of(token->range);
        }
    }
    add_comments(scan, &raw, passed, strlen(raw.text));
}

/* The first token that ends after the offset. Offsets must come in ascending order. */
static size_t token_at(LayoutScan *scan, size_t offset) {
    while (scan->next_token < scan->tokens.count &&
           end_of(scan->tokens.items[scan->next_token].range) <= offset) {
        scan->next_token++;
    }
    return scan->next_token;
}

/* An alternative with nothing written in it has the range of the arrow or bar before it. */
static bool is_unwritten(const Production *rule, const GrammarToken *first) {
    return rule->rhs.count == 0 &&
           (first->word->arrow != ARROW_NONE || first->word->kind == WORD_BAR);
}

static bool open_statement(const LayoutScan *scan, const Production *rule, size_t first) {
    const GrammarToken *tokens = scan->tokens.items;
    size_t after_arrow = first + (is_unwritten(rule, &tokens[first]) ? 1 : 0);
    size_t body = after_arrow > first ? end_of(rule->range) : rule->range.offset;
    /* A rule's range leaves out EBNF brackets that make no helper. */
    while (after_arrow > 0 && is_sign_in(tokens[after_arrow - 1].word, EBNF_OPENERS)) {
        body = tokens[--after_arrow].range.offset;
    }
    while (after_arrow > 0 && (tokens[after_arrow - 1].word->kind == WORD_BAR ||
                               tokens[after_arrow - 1].word->kind == WORD_ACTION)) {
        after_arrow--;
    }
    if (after_arrow < 2 || tokens[after_arrow - 1].word->arrow == ARROW_NONE) {
        return false;
    }
    const SourceRange arrow = tokens[after_arrow - 1].range;
    const size_t name = tokens[after_arrow - 2].range.offset;
    const RuleStatement statement = {rule->lhs,
                                     line_at(scan->layout->source, name).offset,
                                     name,
                                     arrow.offset,
                                     end_of(arrow),
                                     .body = body,
                                     .first_rule = rule->index};
    ARRAY_PUSH(scan->arena, &scan->layout->statements, statement);
    return true;
}

static void extend_statement(LayoutScan *scan, const Production *rule) {
    const Source *source = scan->layout->source;
    RuleStatement *statement = &ARRAY_LAST(&scan->layout->statements);
    size_t end = larger(end_of(rule->range), statement->body_end);
    size_t next = token_at(scan, end);
    for (; next < scan->tokens.count && is_sign_in(scan->tokens.items[next].word, EBNF_CLOSERS);
         next++) {
        end = end_of(scan->tokens.items[next].range);
    }
    statement->last_rule = rule->index;
    statement->body_end = end;
    statement->terminator = "";
    if (next < scan->tokens.count && is_sign_in(scan->tokens.items[next].word, ";.")) {
        const GrammarToken *mark = &scan->tokens.items[next];
        statement->terminator = string_format(
            scan->arena, "%s%s", mark->range.offset > end ? " " : "", mark->word->text);
        end = end_of(mark->range);
    }
    statement->end = end;
    statement->line_end = smaller(end_of(line_at(source, end)) + 1, source->length);
}

static bool add_rule(LayoutScan *scan, const Production *rule) {
    SourceLayout *layout = scan->layout;
    const RuleStatement *last =
        layout->statements.count == 0 ? NULL : &ARRAY_LAST(&layout->statements);
    /* The empty choice of an option has the range of the whole option. */
    if (last != NULL && last->nonterminal == rule->lhs && rule->range.offset < last->body_end) {
        extend_statement(scan, rule);
        return true;
    }
    const size_t first = token_at(scan, rule->range.offset);
    if (first == scan->tokens.count || (last != NULL && rule->range.offset < last->body_end)) {
        return false;
    }
    if (rule->rhs.count == 0 && !is_unwritten(rule, &scan->tokens.items[first])) {
        layout->epsilon = source_layout_text(scan->arena, layout, rule->range);
    }
    if ((last == NULL || last->nonterminal != rule->lhs) && !open_statement(scan, rule, first)) {
        return false;
    }
    extend_statement(scan, rule);
    return true;
}

/* A bare comma that is no terminal, among the rules. */
static bool has_separating_commas(const LayoutScan *scan, const Grammar *grammar) {
    const bool is_terminal =
        grammar_terminal(grammar, ",") != NULL && map_get(&scan->layout->quoted, ",", 1) == NONE;
    for (size_t i = 0; i < scan->tokens.count && !is_terminal; i++) {
        const GrammarToken *token = &scan->tokens.items[i];
        if (is_sign_in(token->word, ",") && scan->layout->statements.count > 0 &&
            token->range.offset > scan->layout->statements.items->body) {
            return true;
        }
    }
    return false;
}

SourceLayout find_source_layout(Arena *arena, const Reading *reading, ReadOptions options,
                                const char *epsilon) {
    SourceLayout layout = {reading->source, .quoted = {.arena = arena}, .epsilon = epsilon};
    LayoutScan scan = {arena, .layout = &layout};
    scan_tokens(&scan, options);
    const ProductionList rules = reading->grammar->productions;
    for (size_t i = 0; i < rules.count; i++) {
        if (!rules.items[i]->lhs->is_helper && !add_rule(&scan, rules.items[i])) {
            layout.statements.count = 0;
            break;
        }
    }
    layout.separator = has_separating_commas(&scan, reading->grammar) ? ", " : " ";
    return layout;
}
