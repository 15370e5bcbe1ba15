#include "engine/read/common/lexer.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* The least in spaced text, whose token array therefore never grows. */
enum { BYTES_PER_TOKEN = 2 };

/* A line, while the tokens may still move. */
typedef struct {
    uint32_t end;
    bool follows_gap;
} LineEnd;

typedef struct {
    RawGrammar *raw;
    LexicalRules rules;
    LexerCursor cursor;
    GrammarTokenList tokens;
    ARRAY(LineEnd) line_ends;
    bool has_gap;
    LexedText lexed;
} Lexer;

/* < a  name > is <a name>. */
static Word *bracketed_word(RawGrammar *raw, const char *at, size_t length) {
    if (strcspn(at, " \t\n>") + 1 >= length) {
        return intern_word(raw, WORD_BRACKETED, at, length);
    }
    char *name = NEW_ARRAY(raw->arena, char, length);
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (!is_blank(at[i])) {
            name[kept++] = at[i];
        } else if (name[kept - 1] != '<' && !is_blank(at[i + 1]) && at[i + 1] != '>') {
            name[kept++] = ' ';
        }
    }
    return intern_word(raw, WORD_BRACKETED, name, kept);
}

static void describe_new_word(const Lexer *lexer, Word *word, size_t length) {
    Arena *arena = lexer->raw->arena;
    if (word->kind == WORD_QUOTED) {
        word->text = unquoted(arena, word->text, length);
    } else if (word->kind == WORD_SIGN) {
        word->arrow = arrow_kind(word->text);
    } else if (word->kind == WORD_NAME && lexer->rules.unescape_name != NULL) {
        word->text = lexer->rules.unescape_name(arena, word->text);
    }
}

static Word *word_at_cursor(const Lexer *lexer, WordKind kind, size_t length) {
    RawGrammar *raw = lexer->raw;
    const char *at = lexer->cursor.at;
    if (kind == WORD_PATTERN) {
        Word *pattern = NEW(raw->arena, Word);
        *pattern = (Word){.text = string_copy_bytes(raw->arena, at, length), .kind = kind};
        return pattern;
    }
    Word *word = kind == WORD_BRACKETED ? bracketed_word(raw, at, length)
                                        : intern_word(raw, kind, at, length);
    if (word->occurrences++ == 0) {
        describe_new_word(lexer, word, length);
    }
    return word;
}

static void add_token(Lexer *lexer, WordKind kind, size_t length) {
    LexerCursor *cursor = &lexer->cursor;
    Word *word = word_at_cursor(lexer, kind, length);
    const SourceRange range = {(uint32_t)(cursor->at - cursor->text), (uint32_t)length};
    ARRAY_PUSH(lexer->raw->arena, &lexer->tokens, (GrammarToken){word, range});
    if (cursor->count++ == 0) {
        cursor->first = word;
    }
    cursor->previous = word;
    if (word->arrow != ARROW_NONE || kind == WORD_BAR || kind == WORD_DIRECTIVE) {
        cursor->is_past_head = true;
    }
}

static void end_line(Lexer *lexer) {
    LexerCursor *cursor = &lexer->cursor;
    if (cursor->count > 0) {
        ARRAY_PUSH(lexer->raw->arena, &lexer->line_ends,
                   (LineEnd){(uint32_t)lexer->tokens.count, lexer->has_gap});
    }
    lexer->has_gap = cursor->count == 0;
    cursor->first = cursor->previous = NULL;
    cursor->count = 0;
    cursor->is_past_head = false;
}

static void pass_comment(Lexer *lexer, size_t length) {
    const char *at = lexer->cursor.at;
    if (memchr(at, '\n', length) != NULL) {
        end_line(lexer);
    } else if (lexer->rules.finds_close_comments && lexer->cursor.is_past_head && at[1] != '*' &&
               !(is_blank(at[-1]) && is_blank(at[-2]))) {
        ARRAY_PUSH(lexer->raw->arena, &lexer->lexed.close_comments,
                   range_of(lexer->raw, at, length));
    }
}

static void scan_word(Lexer *lexer) {
    const WordShape *shape = lexer->rules.shapes;
    size_t length = shape->length(&lexer->cursor);
    while (length == 0) {
        length = (++shape)->length(&lexer->cursor);
    }
    if (shape->is_comment) {
        pass_comment(lexer, length);
    } else {
        add_token(lexer, shape->kind, length);
    }
    lexer->cursor.at += length + (lexer->cursor.at[length] == ' ' ? 1 : 0);
}

static LexedText finish(Lexer *lexer) {
    Arena *arena = lexer->raw->arena;
    end_line(lexer);
    ARRAY_PUSH(arena, &lexer->tokens,
               (GrammarToken){.word = intern_word(lexer->raw, WORD_QUOTED, "", 0)});
    ARRAY_RESERVE(arena, &lexer->lexed.lines, lexer->line_ends.count);
    GrammarToken *begin = lexer->tokens.items;
    for (size_t i = 0; i < lexer->line_ends.count; i++) {
        const LineEnd line = lexer->line_ends.items[i];
        GrammarToken *end = lexer->tokens.items + line.end;
        ARRAY_PUSH(arena, &lexer->lexed.lines,
                   (TokenLine){{begin, end}, LINE_CONSUMED, line.follows_gap});
        begin = end;
    }
    return lexer->lexed;
}

LexedText split_into_lines(RawGrammar *raw, const char *begin, const char *end,
                           LexicalRules rules) {
    Lexer lexer = {raw, rules, .cursor = {.text = raw->text, .at = begin}};
    ARRAY_RESERVE(raw->arena, &lexer.tokens, (size_t)(end - begin) / BYTES_PER_TOKEN);
    while (lexer.cursor.at < end) {
        if (*lexer.cursor.at == '\n') {
            end_line(&lexer);
            lexer.cursor.at++;
        } else if (is_blank(*lexer.cursor.at)) {
            lexer.cursor.at++;
        } else {
            scan_word(&lexer);
        }
    }
    return finish(&lexer);
}
