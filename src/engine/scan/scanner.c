#include "engine/scan/scanner.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/scan/pattern.h"

/* The fixed spellings of a grammar's terminals, and the longest of them at the front of a text. */

typedef struct {
    const char *text;
    size_t length;
    const Symbol *terminal;
} Literal;

typedef struct {
    ARRAY(Literal) sorted;
    /* By byte: where in `sorted` the literals that begin with it start. */
    size_t starts[UCHAR_MAX + 2];
} Literals;

static const struct {
    const char *typeset;
    const char *typed;
} SIGNS[] = {{"–", "-"}, {"−", "-"}, {"∗", "*"}};

/* A terminal so written is that character, unless the input has it written so too. */
static const struct {
    const char *character;
    const char *written;
} ESCAPES[] = {{"\n", "\\n"}, {"\t", "\\t"}};

typedef struct {
    Literals *literals;
    Map taken;
    Bitset left_out;
} Collector;

/* The terminal's text, without the angle brackets if it has them. */
static const char *bare_text(Arena *arena, const Symbol *terminal) {
    const char *text = terminal->text;
    const size_t length = strlen(text);
    const bool is_bracketed =
        text[0] == '<' && isalpha((unsigned char)text[1]) && text[length - 1] == '>';
    return is_bracketed ? string_copy_bytes(arena, text + 1, length - 2) : text;
}

static void add_literal(Collector *collector, const char *text, const Symbol *terminal) {
    const size_t length = strlen(text);
    if (terminal != NULL && !bitset_has(collector->left_out, terminal->index) && length > 0 &&
        map_add(&collector->taken, text, length)) {
        ARRAY_PUSH(collector->taken.arena, &collector->literals->sorted,
                   (Literal){text, length, terminal});
    }
}

static int compare_literals(const void *a, const void *b) {
    return strcmp(((const Literal *)a)->text, ((const Literal *)b)->text);
}

static void index_literals(Literals *literals) {
    if (literals->sorted.count > 0) {
        qsort(literals->sorted.items, literals->sorted.count, sizeof(Literal), compare_literals);
    }
    for (size_t i = 0; i < literals->sorted.count; i++) {
        literals->starts[(unsigned char)literals->sorted.items[i].text[0] + 1]++;
    }
    for (size_t byte = 1; byte < COUNT_OF(literals->starts); byte++) {
        literals->starts[byte] += literals->starts[byte - 1];
    }
}

/* Each terminal's text and name; and, where no other terminal is spelt so, `id` for <id> and the
 * minus and times signs of slides for - and *. `left_out` has terminals that get none. */
static const Literals *collect_literals(Arena *arena, const Grammar *grammar, const Source *source,
                                        Bitset left_out) {
    Collector collector = {NEW(arena, Literals), {.arena = arena}, left_out};
    const SymbolList terminals = symbols_between(grammar->terminals, 0, grammar->end->index);
    for (size_t i = 0; i < terminals.count; i++) {
        add_literal(&collector, terminals.items[i]->text, terminals.items[i]);
    }
    for (size_t i = 0; i < terminals.count; i++) {
        add_literal(&collector, terminals.items[i]->name, terminals.items[i]);
        if (grammar->patterns.count == 0) {
            add_literal(&collector, bare_text(arena, terminals.items[i]), terminals.items[i]);
        }
    }
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        add_literal(&collector, SIGNS[i].typeset, grammar_terminal(grammar, SIGNS[i].typed));
    }
    for (size_t i = 0; i < COUNT_OF(ESCAPES); i++) {
        const Symbol *terminal = grammar_terminal(grammar, ESCAPES[i].written);
        if (terminal != NULL && strstr(source->text, terminal->text) == NULL) {
            add_literal(&collector, ESCAPES[i].character, terminal);
        }
    }
    index_literals(collector.literals);
    return collector.literals;
}

/* Among literals that agree before `depth`, the first whose byte there is at least `byte`. */
static const Literal *first_from(const Literal *low, const Literal *high, size_t depth,
                                 unsigned byte) {
    while (low < high) {
        const Literal *middle = low + (high - low) / 2;
        if ((unsigned char)middle->text[depth] < byte) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* NULL if none fits. */
static const Literal *longest_literal(const Literals *literals, const char *text) {
    const size_t *starts = &literals->starts[(unsigned char)text[0]];
    if (starts[0] == starts[1]) {
        return NULL;
    }
    const Literal *low = literals->sorted.items + starts[0];
    const Literal *high = literals->sorted.items + starts[1];
    const Literal *longest = NULL;
    for (size_t depth = 1; low < high; depth++) {
        if (low->length == depth) {
            longest = low++;
        }
        const unsigned byte = (unsigned char)text[depth];
        low = first_from(low, high, depth, byte);
        high = first_from(low, high, depth, byte + 1);
    }
    return longest;
}

enum { ZERO_WIDTH_SPACE = 0x200B };

/* With no %token patterns, a terminal so called matches any name, or any number. Best first. */
static const char *const IDENTIFIER_NAMES[] = {"id", "ident", "identifier", "identificador"};
static const char *const NUMBER_NAMES[] = {"num", "number", "número", "nÚmero", "numero", "int"};

static const Symbol *terminal_called(Arena *arena, const Grammar *grammar, const char *const *names,
                                     size_t count) {
    const Symbol *best = NULL;
    for (size_t i = 0; i < grammar->end->index; i++) {
        const char *text = bare_text(arena, grammar->terminals.items[i]);
        for (size_t rank = 0; rank < count; rank++) {
            if (strcasecmp(text, names[rank]) == 0) {
                best = grammar->terminals.items[i];
                count = rank;
            }
        }
    }
    return best;
}

static size_t name_length(const char *text) {
    if (is_digit(text[0])) {
        return 0;
    }
    size_t length = 0;
    while (is_ascii_name_character(text[length])) {
        length++;
    }
    for (size_t step = is_ascii(text[length]) ? 0 : 1; step > 0; length += step) {
        step = name_character_length(text + length);
    }
    return length;
}

static size_t digits_length(const char *text) {
    size_t length = 0;
    while (is_digit(text[length])) {
        length++;
    }
    return length;
}

static size_t number_length(const char *text) {
    const size_t whole = digits_length(text);
    const size_t fraction = whole > 0 && text[whole] == '.' ? digits_length(text + whole + 1) : 0;
    return fraction > 0 ? whole + 1 + fraction : whole;
}

static size_t space_length(const char *text) {
    if (is_ascii(text[0])) {
        return is_blank(text[0]) || is_one_of(text[0], "\r\n") ? 1 : 0;
    }
    const utf8proc_int32_t codepoint = codepoint_at(text);
    const bool is_space =
        codepoint == ZERO_WIDTH_SPACE || utf8proc_category(codepoint) == UTF8PROC_CATEGORY_ZS;
    return is_space ? codepoint_length(text) : 0;
}

/* A way to match text other than literally: a pattern, or else one of the customary words. */
typedef struct {
    const Symbol *terminal; /* NULL for text to skip */
    const Pattern *pattern;
    size_t (*measure)(const char *text);
} Recognizer;

/* What a byte can begin. */
typedef struct {
    ARRAY(Recognizer) recognizers;
    bool is_only_space;
} FirstByte;

struct Scanner {
    Arena *arena;
    const Grammar *grammar;
    const Source *source;
    const Literals *literals;
    Matcher *matcher;
    Bitset placeholders;
    bool has_own_spaces; /* so no other white space is passed over */
    FirstByte first_bytes[UCHAR_MAX + 1];
};

typedef struct {
    const Symbol *terminal;
    size_t length; /* NONE if a pattern passed its limits */
} Match;

static bool may_begin(const Scanner *scanner, Recognizer recognizer, unsigned char byte) {
    if (recognizer.pattern != NULL) {
        return pattern_may_begin(scanner->matcher, recognizer.pattern, byte);
    }
    return byte > SCHAR_MAX || recognizer.measure((const char[]){(char)byte, '\0'}) > 0;
}

static void add_recognizer(Scanner *scanner, Recognizer recognizer) {
    for (size_t byte = 0; byte < COUNT_OF(scanner->first_bytes); byte++) {
        if (may_begin(scanner, recognizer, (unsigned char)byte)) {
            ARRAY_PUSH(scanner->arena, &scanner->first_bytes[byte].recognizers, recognizer);
        }
    }
}

/* Tells whether any of them is for a token. */
static bool add_patterns(Scanner *scanner) {
    const Grammar *grammar = scanner->grammar;
    const Bitset patterned = bitset_create(scanner->arena, grammar->terminals.count);
    const Bitset keywords = bitset_create(scanner->arena, grammar->terminals.count);
    for (size_t i = 0; i < grammar->patterns.count; i++) {
        const TokenPattern *written = &grammar->patterns.items[i];
        const Pattern *pattern = pattern_compile(scanner->matcher, written->pattern);
        const Symbol *terminal =
            written->terminal == NULL ? NULL : grammar_terminal(grammar, written->terminal);
        if (pattern == NULL) {
            continue;
        }
        add_recognizer(scanner, (Recognizer){.terminal = terminal, .pattern = pattern});
        if (terminal != NULL) {
            bitset_add(patterned, terminal->index);
        }
        if (terminal != NULL && pattern_matches_whole(scanner->matcher, pattern, terminal->text)) {
            bitset_add(keywords, terminal->index);
        }
    }
    const bool has_tokens = !bitset_is_empty(patterned);
    bitset_subtract(patterned, keywords);
    scanner->placeholders = patterned;
    return has_tokens;
}

static void add_word(Scanner *scanner, const Symbol *terminal, size_t (*measure)(const char *)) {
    if (terminal != NULL) {
        add_recognizer(scanner, (Recognizer){.terminal = terminal, .measure = measure});
    }
}

static bool has_pattern_for(const Scanner *scanner, const char *text, bool must_skip) {
    const FirstByte *first = &scanner->first_bytes[(unsigned char)text[0]];
    for (size_t i = 0; i < first->recognizers.count; i++) {
        const Recognizer *recognizer = &first->recognizers.items[i];
        if (recognizer->pattern != NULL && (!must_skip || recognizer->terminal == NULL) &&
            pattern_matches_whole(scanner->matcher, recognizer->pattern, text)) {
            return true;
        }
    }
    return false;
}

/* A grammar covers white space if it skips a space, and has a use for the end of a line. */
static bool covers_white_space(const Scanner *scanner) {
    return has_pattern_for(scanner, " ", true) &&
           (has_pattern_for(scanner, "\n", false) ||
            longest_literal(scanner->literals, "\n") != NULL);
}

static void find_plain_spaces(Scanner *scanner) {
    const size_t *starts = scanner->literals->starts;
    for (size_t byte = 0; byte <= ' ' && !scanner->has_own_spaces; byte++) {
        FirstByte *first = &scanner->first_bytes[byte];
        first->is_only_space = first->recognizers.count == 0 && starts[byte] == starts[byte + 1] &&
                               space_length((const char[]){(char)byte, '\0'}) > 0;
    }
}

Scanner *scanner_create(const Grammar *grammar, const Input *input) {
    Arena *arena = arena_create();
    Scanner *scanner = NEW(arena, Scanner);
    scanner->arena = arena;
    scanner->grammar = grammar;
    scanner->source = input->source;
    scanner->matcher = matcher_create(arena, input->source);
    if (!add_patterns(scanner)) {
        add_word(scanner,
                 terminal_called(arena, grammar, IDENTIFIER_NAMES, COUNT_OF(IDENTIFIER_NAMES)),
                 name_length);
        add_word(scanner, terminal_called(arena, grammar, NUMBER_NAMES, COUNT_OF(NUMBER_NAMES)),
                 number_length);
    }
    scanner->literals = collect_literals(arena, grammar, input->source,
                                         input->is_program ? scanner->placeholders : (Bitset){0});
    scanner->has_own_spaces = covers_white_space(scanner);
    find_plain_spaces(scanner);
    return scanner;
}

void scanner_destroy(Scanner *scanner) {
    if (scanner != NULL) {
        matcher_destroy(scanner->matcher);
        arena_destroy(scanner->arena);
    }
}

static Match longest_match(const Scanner *scanner, size_t offset) {
    const char *text = scanner->source->text + offset;
    const Literal *literal = longest_literal(scanner->literals, text);
    Match best = literal == NULL ? (Match){0} : (Match){literal->terminal, literal->length};
    const FirstByte *first = &scanner->first_bytes[(unsigned char)text[0]];
    for (size_t i = 0; i < first->recognizers.count; i++) {
        const Recognizer *recognizer = &first->recognizers.items[i];
        const size_t length = recognizer->pattern == NULL
                                  ? recognizer->measure(text)
                                  : pattern_match(scanner->matcher, recognizer->pattern, offset);
        if (length > best.length) {
            best = (Match){recognizer->terminal, length};
        }
    }
    return best.length > 0 || scanner->has_own_spaces ? best : (Match){NULL, space_length(text)};
}

/* The first match that is not skipped; it moves the offset there. Empty if nothing matches. */
static Match next_match(const Scanner *scanner, size_t *offset) {
    for (;;) {
        while (scanner->first_bytes[(unsigned char)scanner->source->text[*offset]].is_only_space) {
            ++*offset;
        }
        const Match match = longest_match(scanner, *offset);
        if (match.terminal != NULL || match.length == 0 || match.length == NONE) {
            return match;
        }
        *offset += match.length;
    }
}

static bool only_skipped_from(const Scanner *scanner, size_t offset) {
    next_match(scanner, &offset);
    return offset == scanner->source->length;
}

/* People end an input with $, and write ε for an empty one. */
static bool is_end_sign(const Scanner *scanner, size_t offset, bool is_first) {
    const char *text = scanner->source->text + offset;
    const bool is_empty_sign = string_starts_with(text, "ε") || string_starts_with(text, "λ");
    return (text[0] == '$' || (is_first && is_empty_sign)) &&
           only_skipped_from(scanner, offset + codepoint_length(text));
}

static Token token_at(const Symbol *terminal, size_t offset, size_t length) {
    return (Token){terminal, {(uint32_t)offset, (uint32_t)length}};
}

/* A whole word counts as one piece of text that is no token. */
static Token unknown_token(const Scanner *scanner, size_t offset) {
    const char *text = scanner->source->text + offset;
    const size_t word = larger(name_length(text), number_length(text));
    return token_at(NULL, offset, larger(word, larger(codepoint_length(text), 1)));
}

Token scan_token(const Scanner *scanner, size_t offset) {
    size_t start = offset;
    const Match match = next_match(scanner, &start);
    if (match.length == NONE) {
        return token_at(NULL, start, scanner->source->length - start);
    }
    if (match.terminal != NULL) {
        return token_at(match.terminal, start, match.length);
    }
    if (start == scanner->source->length || is_end_sign(scanner, start, offset == 0)) {
        return token_at(scanner->grammar->end, offset, 0);
    }
    return unknown_token(scanner, start);
}

bool scanner_gives_up(const Scanner *scanner, size_t offset) {
    return longest_match(scanner, offset).length == NONE;
}

Bitset scanner_placeholders(const Scanner *scanner) {
    return scanner->placeholders;
}
