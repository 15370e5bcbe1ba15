#include "engine/rewrite/splice/manuscript.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/text/text.h"

typedef struct {
    Arena *arena;
    Manuscript *manuscript;
    /* With ranges in the source. */
    GrammarTokenList tokens;
    size_t next_token;
} Survey;

static size_t end_of(SourceRange range) {
    return (size_t)range.offset + range.length;
}

const char *manuscript_text(Arena *arena, const Manuscript *manuscript, SourceRange range) {
    return string_copy_bytes(arena, manuscript->source->text + range.offset, range.length);
}

static SourceRange line_at(const Source *source, size_t offset) {
    return source_line(source, source_line_at(source, offset));
}

/* Whatever the lexer passes over between two tokens, besides space, is comment. */
static void add_comment(const Survey *survey, const RawGrammar *raw, size_t begin, size_t end) {
    while (begin < end && is_space(raw->text[begin])) {
        begin++;
    }
    while (begin < end && is_space(raw->text[end - 1])) {
        end--;
    }
    if (begin < end) {
        const SourceRange range = {(uint32_t)begin, (uint32_t)(end - begin)};
        ARRAY_PUSH(survey->arena, &survey->manuscript->comments, source_range(raw, range));
    }
}

static void add_token(Survey *survey, GrammarToken token) {
    Manuscript *manuscript = survey->manuscript;
    const char *text = token.word->text;
    ARRAY_PUSH(survey->arena, &survey->tokens, token);
    if (token.word->kind == WORD_QUOTED && map_add(&manuscript->quoted, text, strlen(text))) {
        ARRAY_PUSH(survey->arena, &manuscript->quoted_ranges, token.range);
    }
    if (token.word->kind == WORD_ACTION) {
        ARRAY_PUSH(survey->arena, &manuscript->comments, token.range);
    }
    if (token.word->kind == WORD_DIRECTIVE &&
        is_listed(text, "%left %right %nonassoc %precedence")) {
        ARRAY_PUSH(survey->arena, &manuscript->precedence_lines,
                   line_at(manuscript->source, token.range.offset));
    }
}

/* Rule numbers stay among the tokens here, or they would pass for comments. */
static void scan(Survey *survey, ReadOptions options) {
    RawGrammar raw = raw_grammar_create(survey->arena, survey->arena, survey->manuscript->source);
    const Dialect dialect = stated_dialect(&raw, options.notation);
    const LexedText lexed = lex_text(&raw, &dialect);
    size_t passed = 0;
    for (size_t i = 0; i < lexed.lines.count; i++) {
        const TokenSpan line = lexed.lines.items[i].tokens;
        for (const GrammarToken *token = line.begin; token != line.end; token++) {
            add_comment(survey, &raw, passed, token->range.offset);
            add_token(survey, (GrammarToken){token->word, source_range(&raw, token->range)});
            passed = end_of(token->range);
        }
    }
    add_comment(survey, &raw, passed, strlen(raw.text));
}

/* The first token that ends after the offset. Offsets must come in ascending order. */
static size_t token_at(Survey *survey, size_t offset) {
    while (survey->next_token < survey->tokens.count &&
           end_of(survey->tokens.items[survey->next_token].range) <= offset) {
        survey->next_token++;
    }
    return survey->next_token;
}

/* An alternative with nothing written in it has the range of the arrow or bar before it. */
static bool is_unwritten(const Production *rule, const GrammarToken *first) {
    return rule->rhs.count == 0 &&
           (first->word->arrow != ARROW_NONE || first->word->kind == WORD_BAR);
}

static bool open_statement(const Survey *survey, const Production *rule, size_t first) {
    const GrammarToken *tokens = survey->tokens.items;
    size_t after_arrow = first + (is_unwritten(rule, &tokens[first]) ? 1 : 0);
    const size_t body = after_arrow > first ? end_of(rule->range) : rule->range.offset;
    while (after_arrow > 0 && (tokens[after_arrow - 1].word->kind == WORD_BAR ||
                               tokens[after_arrow - 1].word->kind == WORD_ACTION)) {
        after_arrow--;
    }
    if (after_arrow < 2 || tokens[after_arrow - 1].word->arrow == ARROW_NONE) {
        return false;
    }
    const SourceRange arrow = tokens[after_arrow - 1].range;
    const size_t name = tokens[after_arrow - 2].range.offset;
    const Statement statement = {rule->lhs,     line_at(survey->manuscript->source, name).offset,
                                 name,          arrow.offset,
                                 end_of(arrow), .body = body};
    ARRAY_PUSH(survey->arena, &survey->manuscript->statements, statement);
    return true;
}

static void extend_statement(Survey *survey, const Production *rule) {
    const Source *source = survey->manuscript->source;
    Statement *statement = &ARRAY_LAST(&survey->manuscript->statements);
    size_t end = end_of(rule->range);
    const size_t next = token_at(survey, end);
    statement->body_end = end;
    statement->terminator = "";
    if (next < survey->tokens.count && is_sign_in(survey->tokens.items[next].word, ";.")) {
        const GrammarToken *mark = &survey->tokens.items[next];
        statement->terminator = string_format(
            survey->arena, "%s%s", mark->range.offset > end ? " " : "", mark->word->text);
        end = end_of(mark->range);
    }
    statement->line_end = smaller(end_of(line_at(source, end)) + 1, source->length);
}

static bool add_rule(Survey *survey, const Production *rule) {
    Manuscript *manuscript = survey->manuscript;
    const Statement *last =
        manuscript->statements.count == 0 ? NULL : &ARRAY_LAST(&manuscript->statements);
    const size_t first = token_at(survey, rule->range.offset);
    if (first == survey->tokens.count || (last != NULL && rule->range.offset < last->body_end)) {
        return false;
    }
    if (rule->rhs.count == 0 && !is_unwritten(rule, &survey->tokens.items[first])) {
        manuscript->epsilon = manuscript_text(survey->arena, manuscript, rule->range);
    }
    if ((last == NULL || last->nonterminal != rule->lhs) && !open_statement(survey, rule, first)) {
        return false;
    }
    extend_statement(survey, rule);
    return true;
}

Manuscript survey_manuscript(Arena *arena, const Reading *reading, ReadOptions options) {
    Manuscript manuscript = {reading->source, .quoted = {.arena = arena}, .epsilon = "ε"};
    Survey survey = {arena, .manuscript = &manuscript};
    scan(&survey, options);
    const ProductionList rules = reading->grammar->productions;
    for (size_t i = 0; i < rules.count; i++) {
        if (!rules.items[i]->lhs->is_helper && !add_rule(&survey, rules.items[i])) {
            manuscript.statements.count = 0;
            break;
        }
    }
    return manuscript;
}
