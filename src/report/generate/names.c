#include "report/generate/names.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "report/model/display.h"

enum { LONGEST_IDENTIFIER = 48 };

static const char *const SIGN_NAMES[] = {
    ['!'] = "bang",          ['"'] = "quote",       ['#'] = "hash",         ['$'] = "dollar",
    ['%'] = "percent",       ['&'] = "and",         ['\''] = "prime",       ['('] = "left_paren",
    [')'] = "right_paren",   ['*'] = "star",        ['+'] = "plus",         [','] = "comma",
    ['-'] = "minus",         ['.'] = "dot",         ['/'] = "slash",        [':'] = "colon",
    [';'] = "semicolon",     ['<'] = "less",        ['='] = "equal",        ['>'] = "greater",
    ['?'] = "question",      ['@'] = "at",          ['['] = "left_bracket", ['\\'] = "backslash",
    [']'] = "right_bracket", ['^'] = "caret",       ['`'] = "backquote",    ['{'] = "left_brace",
    ['|'] = "bar",           ['}'] = "right_brace", ['~'] = "tilde",
};

static bool is_letter_or_digit(char byte) {
    return is_letter(byte) || is_digit(byte);
}

/* NULL for what only separates words, as the hyphen of else-part does. */
static const char *sign_name(const char *string, size_t i) {
    const bool joins_words = i > 0 && is_letter_or_digit(string[i - 1]) &&
                             is_letter_or_digit(string[i + 1]) && strchr("-.", string[i]) != NULL;
    const bool starts_escape = string[i] == '\\' && is_small_letter(string[i + 1]);
    return joins_words || starts_escape ? NULL : SIGN_NAMES[(size_t)string[i]];
}

static const char *identifier(Arena *arena, const char *prefix, const char *text) {
    const char *ascii = displayable(arena, text, (Spelling){.ascii = true});
    StringBuilder name = {.arena = arena};
    string_append(&name, prefix);
    for (size_t i = 0; ascii[i] != '\0' && name.length < LONGEST_IDENTIFIER; i++) {
        if (is_letter_or_digit(ascii[i])) {
            string_append(&name, i > 0 && is_letter_or_digit(ascii[i - 1]) ? "" : "_");
            string_append_bytes(&name, &ascii[i], 1);
        } else if (sign_name(ascii, i) != NULL) {
            string_append_format(&name, "_%s", sign_name(ascii, i));
        }
    }
    string_append(&name, string_equals(string_built(&name), prefix) ? "_blank" : "");
    return string_built(&name);
}

static const char *upper_case(Arena *arena, const char *string) {
    char *copy = string_copy(arena, string);
    for (char *cursor = copy; *cursor != '\0'; cursor++) {
        if (is_small_letter(*cursor)) {
            *cursor = (char)(*cursor - 'a' + 'A');
        }
    }
    return copy;
}

static const char *without_angle_brackets(Arena *arena, const char *text) {
    const size_t length = strlen(text);
    const char *close = strrchr(text, '>');
    if (length <= 2 || text[0] != '<' || close == NULL) {
        return text;
    }
    const char *inside = string_copy_bytes(arena, text + 1, (size_t)(close - text - 1));
    return string_format(arena, "%s%s", inside, close + 1);
}

/* The map holds, for each name that is taken, the last number that was tried after it. */
static bool claim(Map *taken, const char *name) {
    size_t *number = map_slot(taken, name, strlen(name));
    const bool is_free = *number == NONE;
    *number = is_free ? 1 : *number;
    return is_free;
}

static const char *unique(Map *taken, const char *wanted) {
    const char *name = wanted;
    while (!claim(taken, name)) {
        const size_t number = ++*map_slot(taken, wanted, strlen(wanted));
        name = string_format(taken->arena, "%s_%zu", wanted, number);
    }
    return name;
}

static const char *const *function_names(Arena *arena, SymbolList nonterminals) {
    const char **names = NEW_ARRAY(arena, const char *, nonterminals.count);
    Map taken = {.arena = arena};
    for (size_t i = 0; i < nonterminals.count; i++) {
        const char *text = without_angle_brackets(arena, nonterminals.items[i]->text);
        names[i] = unique(&taken, identifier(arena, "parse", text));
    }
    return names;
}

static const char *const *constant_names(Arena *arena, SymbolList terminals) {
    const char **names = NEW_ARRAY(arena, const char *, terminals.count);
    Map taken = {.arena = arena};
    for (size_t i = 0; i < terminals.count; i++) {
        const Symbol *terminal = terminals.items[i];
        names[i] =
            terminal->is_end
                ? "END_OF_INPUT"
                : unique(&taken, upper_case(arena, identifier(arena, "token", terminal->text)));
    }
    return names;
}

static const char *as_one_word(Arena *arena, const char *text) {
    char *word = string_copy(arena, text);
    for (char *space = word; (space = strpbrk(space, " \t\n\v\f\r")) != NULL;) {
        *space = '_';
    }
    return word;
}

/* A terminal that is one word already keeps it, so those are served first. */
static const char *const *input_words(Arena *arena, const Grammar *grammar) {
    const char **words = NEW_ARRAY(arena, const char *, grammar->terminals.count);
    Map taken = {.arena = arena};
    for (size_t i = 0; i < grammar->end->index; i++) {
        const char *text = grammar->terminals.items[i]->text;
        words[i] = as_one_word(arena, text);
        claim(&taken, text);
    }
    for (size_t i = 0; i < grammar->end->index; i++) {
        if (!string_equals(words[i], grammar->terminals.items[i]->text)) {
            words[i] = unique(&taken, words[i]);
        }
    }
    return words;
}

GeneratedNames choose_names(Arena *arena, const Grammar *grammar) {
    return (GeneratedNames){.functions = function_names(arena, grammar->nonterminals),
                            .constants = constant_names(arena, grammar->terminals),
                            .words = input_words(arena, grammar)};
}
