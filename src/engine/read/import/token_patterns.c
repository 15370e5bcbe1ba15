/* A definition is translated from left to right, on a stack of pieces: a closing bracket joins the
 * pieces since its partner, and a postfix operator changes the top one. A name stands for the piece
 * of its definition, so those are taken in rounds, and a recursive one is never ready. */
#include "engine/read/import/token_patterns.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/tool_lexer.h"
#include "engine/scan/pattern.h"

/* Definitions that use each other twice would double at each step. */
enum { LONGEST_PATTERN = 32768, MOST_BYTES = 32 * 1024 * 1024, MOST_ROUNDS = 32, MOST_NAMED = 5 };

typedef struct {
    const char *text; /* NULL if there is no translation */
    bool is_atom;
    bool has_bar;
    bool has_groups; /* without which the first match is the longest */
    bool takes_first_match;
} PatternPiece;

typedef struct {
    const char *opener;
    size_t begin; /* in the stack */
} PatternGroup;

typedef struct {
    RawGrammar *raw;
    TokenDefinitionList definitions;
    Map place_by_name;
    PatternPiece *translations; /* by definition */
    size_t bytes;
    ARRAY(PatternPiece) stack;
    ARRAY(PatternGroup) groups;
} PatternTranslator;

const char *pattern_of_set(Arena *arena, CharacterSet set) {
    if (set.count > 0 && other_characters(arena, set).count == 0) {
        return "[\\s\\S]";
    }
    return set.count > 0 ? character_class_text(arena, set) : "[^\\s\\S]";
}

const char *pattern_of_text(Arena *arena, const char *text) {
    StringBuilder pattern = {.arena = arena};
    for (const char *at = text; *at != '\0'; at += codepoint_length(at)) {
        if (is_one_of(*at, "\n\r\t")) {
            string_append_format(&pattern, "\\%c", "nrt"[strcspn("\n\r\t", (char[]){*at, '\0'})]);
        } else if ((*at > ' ' && *at <= '~') || name_character_length(at) > 0) {
            string_append(&pattern, is_one_of(*at, "\\^$.|?*+()[]{}/") ? "\\" : "");
            string_append_bytes(&pattern, at, codepoint_length(at));
        } else {
            string_append_format(&pattern, "\\x{%X}", (unsigned)codepoint_at(at));
        }
    }
    return string_built(&pattern);
}

static PatternPiece enclosed(PatternTranslator *translator, const char *opener,
                             PatternPiece piece) {
    piece.text = string_format(translator->raw->arena, "%s%s)", opener, piece.text);
    piece.is_atom = piece.has_groups = true;
    piece.has_bar = false;
    return piece;
}

/* A piece that has a bar of its own is enclosed before anything joins it. */
static PatternPiece as_operand(PatternTranslator *translator, PatternPiece piece) {
    return piece.has_bar ? enclosed(translator, "(?:", piece) : piece;
}

static PatternPiece repeated(PatternTranslator *translator, PatternPiece piece, const char *sign) {
    piece = piece.is_atom ? piece : enclosed(translator, "(?:", piece);
    piece.text = string_format(translator->raw->arena, "%s%s", piece.text, sign);
    piece.is_atom = false;
    return piece;
}

/* Takes the pieces from `begin` on off the stack. */
static PatternPiece joined(PatternTranslator *translator, size_t begin) {
    StringBuilder text = {.arena = translator->raw->arena};
    PatternPiece whole = {.is_atom = translator->stack.count == begin + 1};
    for (size_t i = begin; i < translator->stack.count; i++) {
        const PatternPiece piece = translator->stack.items[i];
        string_append(&text, piece.text);
        whole.is_atom &= piece.is_atom;
        whole.has_bar |= piece.has_bar;
        whole.has_groups |= piece.has_groups;
        whole.takes_first_match |= piece.takes_first_match;
    }
    translator->stack.count = begin;
    whole.text = string_built(&text);
    return whole;
}

static PatternPiece closed_group(PatternTranslator *translator) {
    const PatternGroup group = ARRAY_POP(&translator->groups);
    const PatternPiece piece = joined(translator, group.begin);
    if (*group.opener != '(') {
        return repeated(translator, piece, *group.opener == '[' ? "?" : "*");
    }
    return group.opener[1] != '\0' ? enclosed(translator, group.opener, piece)
                                   : as_operand(translator, piece);
}

static PatternPiece piece_of_sign(PatternTranslator *translator, const Word *sign) {
    const size_t begin = ARRAY_LAST(&translator->groups).begin;
    if (is_sign_in(sign, ")]}")) {
        return translator->groups.count > 1 ? closed_group(translator) : (PatternPiece){0};
    }
    if (translator->stack.count == begin || ARRAY_LAST(&translator->stack).has_bar) {
        return (PatternPiece){0};
    }
    return repeated(translator, ARRAY_POP(&translator->stack), sign->text);
}

static PatternPiece named_piece(const PatternTranslator *translator, const Word *name) {
    const size_t place = word_place(&translator->place_by_name, name);
    return place == NONE ? (PatternPiece){0} : translator->translations[place];
}

static PatternPiece piece_of(PatternTranslator *translator, const Word *word) {
    switch (word->kind) {
    case WORD_QUOTED:
        return (PatternPiece){pattern_of_text(translator->raw->arena, word->text),
                              .is_atom = only_character(word->text) != 0};
    case WORD_PATTERN:
        return (PatternPiece){word->text, .is_atom = true};
    case WORD_BAR:
        return (PatternPiece){"|", .has_bar = true, .has_groups = true};
    case WORD_SIGN:
        return piece_of_sign(translator, word);
    default:
        return as_operand(translator, named_piece(translator, word));
    }
}

static bool opens_group(const Word *word) {
    return is_sign_in(word, "([{") || (word->kind == WORD_SIGN && *word->text == '(');
}

static PatternPiece translated(PatternTranslator *translator, const TokenDefinition *definition) {
    Arena *arena = translator->raw->arena;
    translator->stack.count = translator->groups.count = 0;
    ARRAY_PUSH(arena, &translator->groups, (PatternGroup){"(", 0});
    for (const GrammarToken *token = definition->body.begin; token != definition->body.end;
         token++) {
        if (opens_group(token->word)) {
            ARRAY_PUSH(arena, &translator->groups,
                       (PatternGroup){token->word->text, translator->stack.count});
            continue;
        }
        const PatternPiece piece = piece_of(translator, token->word);
        translator->bytes += piece.text != NULL ? strlen(piece.text) : 0;
        if (piece.text == NULL || translator->bytes > MOST_BYTES) {
            return (PatternPiece){0};
        }
        ARRAY_PUSH(arena, &translator->stack, piece);
    }
    PatternPiece whole = joined(translator, 0);
    whole.takes_first_match |= definition->takes_first_match;
    const bool is_good = translator->groups.count == 1 && strlen(whole.text) <= LONGEST_PATTERN;
    return is_good ? whole : (PatternPiece){0};
}

static bool is_ready(const PatternTranslator *translator, const TokenDefinition *definition) {
    for (const GrammarToken *token = definition->body.begin; token != definition->body.end;
         token++) {
        if (is_name(token->word) && named_piece(translator, token->word).text == NULL) {
            return false;
        }
    }
    return !definition->is_untranslatable && translator->bytes <= MOST_BYTES;
}

static void translate_all(PatternTranslator *translator) {
    bool has_moved = true;
    for (size_t round = 0; has_moved && round < MOST_ROUNDS; round++) {
        has_moved = false;
        for (size_t i = 0; i < translator->definitions.count; i++) {
            const TokenDefinition *definition = &translator->definitions.items[i];
            if (translator->translations[i].text == NULL && is_ready(translator, definition)) {
                translator->translations[i] = translated(translator, definition);
                has_moved |= translator->translations[i].text != NULL;
            }
        }
    }
}

static bool has_letters(const char *text) {
    while (*text != '\0' && is_ascii(*text) && !is_letter(*text)) {
        text++;
    }
    return *text != '\0';
}

/* NULL if it has none. */
static const char *final_pattern(const PatternTranslator *translator, size_t place) {
    Arena *arena = translator->raw->arena;
    const PatternPiece piece = translator->translations[place];
    if (piece.text == NULL || *piece.text == '\0') {
        return NULL;
    }
    const bool has_case =
        translator->definitions.items[place].ignores_case && has_letters(piece.text);
    const char *pattern = string_format(
        arena, "%s%s%s", piece.has_groups && !piece.takes_first_match ? LONGEST_MATCH_MARK : "",
        has_case ? "(?i)" : "", piece.text);
    return pattern_fault(arena, pattern, &(size_t){0}) == NULL ? pattern : NULL;
}

/* The scanner knows such a token with no pattern. */
static bool is_spelt_as_named(Arena *arena, const TokenPattern *token) {
    return token->terminal != NULL &&
           string_equals(token->pattern, pattern_of_text(arena, token->terminal));
}

/* A keyword that no rule uses has only its pattern to keep it from being taken for a name. */
static void add_patterns(RawGrammar *raw, TokenDefinitionList definitions,
                         const TokenPattern *tokens) {
    bool has_real_tokens = false;
    for (size_t i = 0; i < definitions.count; i++) {
        has_real_tokens |= tokens[i].pattern != NULL && tokens[i].terminal != NULL &&
                           !is_spelt_as_named(raw->arena, &tokens[i]);
    }
    for (size_t turn = 0; turn < 2 * definitions.count; turn++) {
        const size_t i = turn % definitions.count;
        const TokenDefinition *definition = &definitions.items[i];
        if (tokens[i].pattern == NULL || definition->wins_ties != (turn < definitions.count)) {
            continue;
        }
        if (!is_spelt_as_named(raw->arena, &tokens[i]) ||
            (has_real_tokens && definition->terminal->uses == 0)) {
            ARRAY_PUSH(raw->arena, &raw->patterns, tokens[i]);
        }
    }
}

static void note_untranslated(RawGrammar *raw, TokenDefinitionList definitions,
                              const TokenPattern *tokens) {
    StringBuilder names = {.arena = raw->arena};
    Diagnostic note = {.kind = NOTE_NO_PATTERN_FOR};
    for (size_t i = 0; i < definitions.count; i++) {
        const TokenDefinition *definition = &definitions.items[i];
        if (tokens[i].pattern != NULL ||
            (definition->terminal == NULL && !definition->is_skipped)) {
            continue;
        }
        note.range = note.number == 0 ? definition->range : note.range;
        if (note.number++ < MOST_NAMED) {
            string_append_format(&names, "%s%s", note.number > 1 ? ", " : "",
                                 range_text(raw, definition->range));
        }
    }
    if (note.number > 0) {
        string_append(&names, note.number > MOST_NAMED ? ", ..." : "");
        note.subject = string_built(&names);
        report_diagnostic(raw, note);
    }
}

void translate_definitions(RawGrammar *raw, TokenDefinitionList definitions) {
    PatternTranslator translator = {raw, definitions, .place_by_name = {.arena = raw->arena},
                                    .translations =
                                        NEW_ARRAY(raw->arena, PatternPiece, definitions.count)};
    for (size_t i = 0; i < definitions.count; i++) {
        *word_slot(&translator.place_by_name, definitions.items[i].name) = i;
    }
    translate_all(&translator);
    TokenPattern *tokens = NEW_ARRAY(raw->arena, TokenPattern, definitions.count);
    for (size_t i = 0; i < definitions.count; i++) {
        Word *terminal = definitions.items[i].terminal;
        if (terminal != NULL || definitions.items[i].is_skipped) {
            tokens[i] = (TokenPattern){terminal != NULL ? terminal->text : NULL,
                                       final_pattern(&translator, i), definitions.items[i].range};
        }
    }
    add_patterns(raw, definitions, tokens);
    note_untranslated(raw, definitions, tokens);
}
