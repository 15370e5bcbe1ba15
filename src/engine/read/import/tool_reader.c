#include "engine/read/import/tool_reader.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/common/normalise.h"

void read_part(ToolReader *reader, const ToolSyntax *syntax, const char *begin, const char *end) {
    const TokenSpan tokens = scan_tool_text(reader->raw, syntax, begin, end);
    reader->syntax = syntax;
    reader->next = tokens.begin;
    reader->end = tokens.end;
}

ToolReader open_tool_reader(RawGrammar *raw, const ToolSyntax *syntax) {
    ToolReader reader = {raw, .alias_places = {.arena = raw->arena}};
    normalise_invisible(raw);
    if (syntax != NULL) {
        read_part(&reader, syntax, raw->text, raw->text + strlen(raw->text));
    }
    return reader;
}

Word *name_word(RawGrammar *raw, const char *text) {
    return intern_word(raw, WORD_NAME, text, strlen(text));
}

Word *terminal_word(RawGrammar *raw, const char *text) {
    Word *word = name_word(raw, text);
    word->declaration = DECLARED_TERMINAL;
    return word;
}

bool is_word(const GrammarToken *token, const char *words) {
    const WordKind kind = token->word->kind;
    return (kind == WORD_NAME || kind == WORD_SIGN || kind == WORD_BAR || kind == WORD_DIRECTIVE) &&
           is_listed(token->word->text, words);
}

bool is_next(const ToolReader *reader, const char *words) {
    return is_word(reader->next, words);
}

bool is_at_end(const ToolReader *reader) {
    return reader->next == reader->end;
}

bool is_before(const ToolReader *reader, const char *words) {
    return !is_at_end(reader) && !is_next(reader, words);
}

GrammarToken take_next(ToolReader *reader) {
    return is_at_end(reader) ? *reader->next : *reader->next++;
}

bool skip_word(ToolReader *reader, const char *words) {
    const bool is_there = is_next(reader, words);
    reader->next += is_there ? 1 : 0;
    return is_there;
}

void skip_past(ToolReader *reader, const char *words) {
    while (is_before(reader, words)) {
        reader->next++;
    }
    require_word(reader, words);
}

void skip_brackets(ToolReader *reader) {
    static const char OPENERS[] = "([{";
    static const char *const CLOSERS[] = {")", "]", "}"};
    const GrammarToken opener = *reader->next;
    if (!is_sign_in(opener.word, OPENERS)) {
        return;
    }
    const char *closer = CLOSERS[strcspn(OPENERS, opener.word->text)];
    for (size_t depth = 0; !is_at_end(reader);) {
        const Word *word = take_next(reader).word;
        depth += word == opener.word ? 1 : 0;
        if (is_sign_in(word, closer) && --depth == 0) {
            return;
        }
    }
    report_diagnostic(reader->raw, (Diagnostic){ERROR_UNCLOSED, opener.range, opener.word->text,
                                                .detail = closer});
}

void refuse_next(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    if (is_at_end(reader) && raw->failed) {
        return;
    }
    const DiagnosticKind kind = is_at_end(reader) ? ERROR_ENDS_EARLY : ERROR_UNEXPECTED;
    const SourceRange range = take_next(reader).range;
    report_diagnostic(
        raw, (Diagnostic){kind, range, range_text(raw, range), .detail = reader->syntax->sample});
}

static void give_up(ToolReader *reader) {
    refuse_next(reader);
    reader->next = reader->end;
}

void require_word(ToolReader *reader, const char *words) {
    if (!skip_word(reader, words)) {
        give_up(reader);
    }
}

GrammarToken require_name(ToolReader *reader) {
    if (!is_name(reader->next->word)) {
        give_up(reader);
    }
    return take_next(reader);
}

void add_symbol(ToolReader *reader, Word *word, SourceRange range) {
    ARRAY_PUSH(reader->raw->arena, &reader->body, (GrammarToken){word, range});
}

void add_sign(ToolReader *reader, const char *sign, SourceRange range) {
    const WordKind kind = *sign == '|' ? WORD_BAR : WORD_SIGN;
    add_symbol(reader, intern_word(reader->raw, kind, sign, strlen(sign)), range);
    reader->has_operators = true;
}

void add_pattern(ToolReader *reader, const char *pattern) {
    Word *word = NEW(reader->raw->arena, Word);
    *word = (Word){.text = pattern, .kind = WORD_PATTERN};
    add_symbol(reader, word, (SourceRange){0});
}

static bool is_symbol(const Word *word) {
    return (is_name(word) && !is_digit(*word->text)) || word->kind == WORD_QUOTED;
}

void read_item(ToolReader *reader) {
    const GrammarToken token = *reader->next;
    if (is_symbol(token.word)) {
        add_symbol(reader, take_next(reader).word, token.range);
    } else if (token.word->kind == WORD_BAR || is_sign_in(token.word, reader->syntax->operators)) {
        add_sign(reader, take_next(reader).word->text, token.range);
    } else {
        refuse_next(reader);
    }
}

bool read_prec(ToolReader *reader) {
    if (!is_next(reader, "%prec") || !is_symbol(reader->next[1].word)) {
        return false;
    }
    reader->next++;
    reader->precedence = take_next(reader).word;
    return true;
}

static TokenSpan take_body(ToolReader *reader) {
    const TokenSpan body = token_span_of(reader->body);
    reader->body = (GrammarTokenList){0};
    return body;
}

void add_rule(ToolReader *reader, GrammarToken left, SourceRange sign) {
    if (reader->body.count > 0 && ARRAY_LAST(&reader->body).word->kind == WORD_ACTION) {
        reader->body.count--;
    }
    const RawRule rule = {define(left), take_body(reader), sign, .precedence = reader->precedence};
    ARRAY_PUSH(reader->raw->arena, &reader->raw->rules, rule);
    reader->precedence = NULL;
}

void add_definition(ToolReader *reader, TokenDefinition definition) {
    definition.body = take_body(reader);
    ARRAY_PUSH(reader->raw->arena, &reader->definitions, definition);
}

void add_level(ToolReader *reader, Associativity associativity) {
    ARRAY_PUSH(reader->raw->arena, &reader->levels, (ToolLevel){.associativity = associativity});
}

void add_operator(ToolReader *reader, Word *terminal) {
    terminal->declaration = DECLARED_TERMINAL;
    ARRAY_PUSH(reader->raw->arena, &ARRAY_LAST(&reader->levels).operators, terminal);
}

void add_alias(ToolReader *reader, const Word *alias, Word *token) {
    *word_slot(&reader->alias_places, alias) = reader->aliased.count;
    ARRAY_PUSH(reader->raw->arena, &reader->aliased, token);
}

Word *unaliased(const ToolReader *reader, Word *word) {
    const size_t place = word_place(&reader->alias_places, word);
    return place == NONE ? word : reader->aliased.items[place];
}
