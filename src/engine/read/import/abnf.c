/* ABNF, as RFC 5234 and RFC 7405 define it. Its rules are about characters, so a string is spelt
 * out, and each of its letters is a class of both cases. */
#include "engine/read/import/importers.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/common/classes.h"
#include "engine/read/import/finishing.h"
#include "engine/read/import/start.h"

/* No input can hold NUL. Where a rule tells it from other characters, its picture stands in. */
enum { NUL_PICTURE = 0x2400, MOST_COPIES = 1000000, BINARY = 2, DECIMAL = 10, HEXADECIMAL = 16 };

static const char *after_comments(const char *at) {
    at += strspn(at, " \t\n");
    while (*at == ';') {
        at = after_line(at);
        at += strspn(at, " \t\n");
    }
    return at;
}

static bool has_sign(const char *text, const char *sign, bool (*goes_on)(char byte)) {
    for (const char *at = strstr(text, sign); at != NULL; at = strstr(at + 1, sign)) {
        if (at > text && is_one_of(at[-1], " \t([*/=0123456789") && goes_on(at[strlen(sign)])) {
            return true;
        }
    }
    return false;
}

static bool is_hexadecimal(char byte) {
    return is_one_of(byte, "0123456789ABCDEF");
}

static bool begins_element(char byte) {
    return is_letter(byte) || is_one_of(byte, "(\"%");
}

/* Typed rules may have = too, so it takes a sign that only ABNF has. */
bool looks_like_abnf(const Source *source) {
    const char *name = after_comments(source->text);
    const char *rules = skip_blanks(after_name(name, "-"));
    if (!is_letter(*name) || rules[0] != '=' || rules[1] == '>') {
        return false;
    }
    const bool has_slashes = strstr(rules, "\" / \"") != NULL || has_sign(rules, "=/", is_blank);
    return has_sign(rules, "%x", is_hexadecimal) || has_sign(rules, "%d", is_digit) ||
           (strstr(rules, " | ") == NULL && (has_slashes || has_sign(rules, "1*", begins_element)));
}

static const char *after_string(const char *at) {
    const char *close = at + 1 + strcspn(at + 1, "\"\n");
    return *close == '"' ? close + 1 : NULL;
}

static const char *after_value(const char *at) {
    return after_name(at + 1, ".-");
}

static const char *verbatim(Arena *arena, const char *begin, const char *end) {
    return string_copy_bytes(arena, begin, (size_t)(end - begin));
}

static const ToolShape SHAPES[] = {
    {";", .after = after_line, .is_dropped = true},
    {"\"", "\"", after_string, .kind = WORD_QUOTED},
    {"<", ">", after_tag, .kind = WORD_BRACKETED},
    {"%", .after = after_value, .kind = WORD_DIRECTIVE},
    {"=/", .kind = WORD_SIGN},
    {"", .after = after_digits, .kind = WORD_NAME},
    {0},
};

static const ToolSyntax ABNF = {SHAPES, "-", "()[]", "list = item *(\",\" item) / \"none\"",
                                .unescape = verbatim};

/* The rules that every ABNF file may use, as classes and signs. */
static const struct {
    const char *name;
    const char *body;
} CORE_RULES[] = {
    {"alpha", "[A-Za-z]"},
    {"bit", "[01]"},
    {"char", "[\\x01-\\x7F]"},
    {"cr", "[\\r]"},
    {"crlf", "[\\r][\\n]"},
    {"ctl", "[\\x01-\\x1F\\x7F]"},
    {"digit", "[0-9]"},
    {"dquote", "[\"]"},
    {"hexdig", "[0-9A-Fa-f]"},
    {"htab", "[\\t]"},
    {"lf", "[\\n]"},
    {"lwsp", "([ \\t]|[\\r][\\n][ \\t])*"},
    {"octet", "[\\x01-\\xFF]"},
    {"sp", "[ ]"},
    {"vchar", "[!-~]"},
    {"wsp", "[ \\t]"},
};

/* A count, as in 2*4, that waits for the end of its element. */
typedef struct {
    size_t fewest;
    size_t most;  /* or NONE */
    size_t begin; /* of the element, in the body */
    size_t depth; /* of the brackets around it */
    SourceRange range;
} AbnfCount;

typedef struct {
    ToolReader tool;
    Map place_by_name; /* in small letters; the places are in `names` */
    ToolWordList names;
    ARRAY(AbnfCount) counts;
    size_t depth;
    size_t copies;
    bool names_nul;
} AbnfReader;

static bool is_at_rule(const ToolReader *reader) {
    return is_word(reader->next + 1, "= =/");
}

/* Names ignore case. The spelling that is met first is kept. */
static Word *rule_called(AbnfReader *abnf, Word *name) {
    Arena *arena = abnf->tool.raw->arena;
    const char *key = in_small_letters(arena, name->text);
    size_t *place = map_slot(&abnf->place_by_name, key, strlen(key));
    if (*place == NONE) {
        *place = abnf->names.count;
        name->declaration = DECLARED_NONTERMINAL;
        ARRAY_PUSH(arena, &abnf->names, name);
    }
    return abnf->names.items[*place];
}

static void spell_out(ToolReader *reader, GrammarToken string, bool ignores_case) {
    Arena *arena = reader->raw->arena;
    for (const char *at = string.word->text; *at != '\0'; at += codepoint_length(at)) {
        CharacterSet set = {0};
        add_characters(arena, &set, codepoint_at(at), codepoint_at(at));
        if (ignores_case && is_letter(*at)) {
            const int32_t other = is_capital(*at) ? tolower(*at) : toupper(*at);
            add_characters(arena, &set, other, other);
        }
        add_symbol(reader, class_word(reader->raw, set), string.range);
    }
}

/* Past LAST_CHARACTER if there is no number. */
static int32_t read_number(const char **at, int base) {
    char *end = NULL;
    const unsigned long number = isxdigit((unsigned char)**at) ? strtoul(*at, &end, base) : 0;
    const bool is_good = end != NULL && end > *at && number <= LAST_CHARACTER;
    *at = is_good ? end : *at;
    return is_good ? (int32_t)number : LAST_CHARACTER + 1;
}

/* %x41, %x30-39 or %d13.10. False if it is wrong. */
static bool read_values(AbnfReader *abnf, GrammarToken token) {
    RawGrammar *raw = abnf->tool.raw;
    const char *at = token.word->text + 1;
    const int base = is_one_of(*at, "xX") ? HEXADECIMAL : is_one_of(*at, "dD") ? DECIMAL : BINARY;
    for (bool goes_on = is_one_of(*at, "xXdDbB"); goes_on; goes_on = *at == '.') {
        at++;
        const int32_t first = read_number(&at, base);
        int32_t last = first;
        if (*at == '-') {
            at++;
            last = read_number(&at, base);
        }
        CharacterSet set = {0};
        add_characters(raw->arena, &set, first, last);
        if (first == 0 && (last == 0 || abnf->names_nul)) {
            add_characters(raw->arena, &set, NUL_PICTURE, NUL_PICTURE);
        }
        if (last > LAST_CHARACTER || set.count == 0) {
            return false;
        }
        add_symbol(&abnf->tool, class_word(raw, set), token.range);
    }
    return *at == '\0' && at > token.word->text + 1;
}

static bool is_at_number(const ToolReader *reader) {
    return reader->next->word->kind == WORD_NAME && is_digit(*reader->next->word->text);
}

static size_t read_bound(ToolReader *reader, size_t otherwise) {
    return is_at_number(reader)
               ? smaller(strtoul(take_next(reader).word->text, NULL, DECIMAL), MOST_COPIES)
               : otherwise;
}

static void read_count(AbnfReader *abnf) {
    ToolReader *reader = &abnf->tool;
    AbnfCount count = {
        .begin = reader->body.count, .depth = abnf->depth, .range = reader->next->range};
    count.fewest = read_bound(reader, 0);
    count.most = skip_word(reader, "*") ? read_bound(reader, NONE) : count.fewest;
    if (count.most < count.fewest || !is_before(reader, "/ | ) ]") || is_at_rule(reader)) {
        reader->next--;
        refuse_next(reader);
    }
    ARRAY_PUSH(reader->raw->arena, &abnf->counts, count);
}

static void add_copy(AbnfReader *abnf, GrammarTokenList element, SourceRange range) {
    add_sign(&abnf->tool, "(", range);
    ARRAY_APPEND(abnf->tool.raw->arena, &abnf->tool.body, element);
    add_sign(&abnf->tool, ")", range);
    abnf->copies += element.count + 1;
}

/* 2*4a is a a [a [a]], which adds no conflict, as a a [a] [a] would. */
static void repeat_element(AbnfReader *abnf, AbnfCount count) {
    ToolReader *reader = &abnf->tool;
    const SourceRange range = range_between(count.range, reader->next[-1].range);
    GrammarTokenList element = {0};
    for (size_t i = count.begin; i < reader->body.count; i++) {
        ARRAY_PUSH(reader->raw->arena, &element, reader->body.items[i]);
    }
    reader->body.count = count.begin;
    const size_t total = count.most == NONE ? larger(count.fewest, 1) : count.most;
    size_t options = 0;
    for (size_t i = 0; i < total && abnf->copies <= MOST_COPIES; i++) {
        if (i >= count.fewest && count.most != NONE) {
            add_sign(reader, "[", range);
            options++;
        }
        add_copy(abnf, element, range);
    }
    while (options-- > 0) {
        add_sign(reader, "]", range);
    }
    if (abnf->copies > MOST_COPIES) {
        report_diagnostic(reader->raw,
                          (Diagnostic){ERROR_TOO_MANY_RULES, range, .number = MAX_PRODUCTIONS});
        reader->next = reader->end;
        abnf->counts.count = 0;
    } else if (count.most == NONE) {
        add_sign(reader, count.fewest == 0 ? "*" : "+", range);
    }
}

static void read_element(AbnfReader *abnf) {
    ToolReader *reader = &abnf->tool;
    const GrammarToken token = *reader->next;
    if (reader->next[1].word->kind == WORD_QUOTED && skip_word(reader, "%s %S %i %I")) {
        spell_out(reader, take_next(reader), is_word(&token, "%i %I"));
    } else if (token.word->kind == WORD_QUOTED) {
        spell_out(reader, take_next(reader), true);
    } else if (token.word->kind == WORD_DIRECTIVE && read_values(abnf, token)) {
        reader->next++;
    } else if (is_name(token.word) && !is_at_number(reader)) {
        add_symbol(reader, rule_called(abnf, take_next(reader).word), token.range);
    } else if (skip_word(reader, "/")) {
        add_sign(reader, "|", token.range);
    } else {
        abnf->depth += is_next(reader, "( [") ? 1 : 0;
        abnf->depth -= is_next(reader, ") ]") ? 1 : 0;
        read_item(reader);
    }
}

static void read_rule(AbnfReader *abnf) {
    ToolReader *reader = &abnf->tool;
    GrammarToken left = require_name(reader);
    const SourceRange sign = reader->next->range;
    require_word(reader, "= =/");
    abnf->depth = abnf->counts.count = 0;
    while (!is_at_end(reader) && !is_at_rule(reader)) {
        if (is_at_number(reader) || is_next(reader, "*")) {
            read_count(abnf);
            continue;
        }
        read_element(abnf);
        while (abnf->counts.count > 0 && ARRAY_LAST(&abnf->counts).depth == abnf->depth) {
            repeat_element(abnf, ARRAY_POP(&abnf->counts));
        }
    }
    left.word = rule_called(abnf, left.word);
    add_rule(reader, left, sign);
}

static void add_core_rule(ToolReader *reader, Word *name, const char *body) {
    while (*body != '\0') {
        CharacterSet set = {0};
        if (*body == '[') {
            body += read_character_class(reader->raw->arena, body, &set);
            add_symbol(reader, class_word(reader->raw, set), name->first_use);
        } else {
            add_sign(reader, (const char[]){*body++, '\0'}, name->first_use);
        }
    }
    add_rule(reader, (GrammarToken){name, name->first_use}, name->first_use);
}

void read_abnf(RawGrammar *raw) {
    AbnfReader abnf = {open_tool_reader(raw, &ABNF), .place_by_name = {.arena = raw->arena}};
    for (const GrammarToken *token = abnf.tool.next; token != abnf.tool.end; token++) {
        abnf.names_nul |= is_word(token, "%x0 %x00 %d0 %d00 %b0");
    }
    while (!is_at_end(&abnf.tool)) {
        read_rule(&abnf);
    }
    count_uses(raw);
    for (size_t i = 0; i < COUNT_OF(CORE_RULES); i++) {
        const char *name = CORE_RULES[i].name;
        const size_t place = map_get(&abnf.place_by_name, name, strlen(name));
        if (place < abnf.names.count && !abnf.names.items[place]->has_rules) {
            add_core_rule(&abnf.tool, abnf.names.items[place], CORE_RULES[i].body);
        }
    }
    choose_start(&abnf.tool);
    finish_import(&abnf.tool, "ABNF");
}
