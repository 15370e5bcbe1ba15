#include "engine/read/read.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/grammar/builder.h"

static StringList words_of(Arena *arena, const Source *source, SourceRange line) {
    StringList words = {0};
    char *rest = NULL;
    char *text = string_copy_bytes(arena, source->text + line.offset, line.length);
    for (char *word = strtok_r(text, " \t", &rest); word != NULL && word[0] != '#';
         word = strtok_r(NULL, " \t", &rest)) {
        ARRAY_PUSH(arena, &words, word);
    }
    return words;
}

static bool is_rule(StringList words) {
    return words.count > 1 &&
           (string_equals(words.items[1], "->") || string_equals(words.items[1], "→"));
}

static const Symbol *symbol_for(Arena *arena, GrammarBuilder *builder, const Map *defined,
                                const char *word) {
    const size_t length = strlen(word);
    if (length > 2 && (word[0] == '\'' || word[0] == '"')) {
        return builder_terminal(builder, string_copy_bytes(arena, word + 1, length - 2));
    }
    return map_get(defined, word, length) == NONE ? builder_terminal(builder, word)
                                                  : builder_nonterminal(builder, word);
}

static void add_pattern(Arena *arena, GrammarBuilder *builder, const char *line, StringList words) {
    const char *begin = strchr(line, '/') + 1;
    const char *pattern = string_copy_bytes(arena, begin, (size_t)(strrchr(line, '/') - begin));
    const char *terminal = string_equals(words.items[0], "%token") ? words.items[1] : NULL;
    builder_add_pattern(builder, (TokenPattern){.terminal = terminal, .pattern = pattern});
}

static void read_plain(Arena *arena, Reading *reading, const char *start) {
    const Source *source = reading->source;
    GrammarBuilder *builder = builder_create(arena);
    Map defined = {.arena = arena};
    for (size_t line = 1; line <= source->line_starts.count; line++) {
        const StringList words = words_of(arena, source, source_line(source, line));
        if (is_rule(words)) {
            map_add(&defined, words.items[0], strlen(words.items[0]));
        } else if (start == NULL && words.count == 2 && string_equals(words.items[0], "%start")) {
            start = words.items[1];
        }
    }
    const Symbol *lhs = NULL;
    for (size_t line = 1; line <= source->line_starts.count; line++) {
        const SourceRange range = source_line(source, line);
        const StringList words = words_of(arena, source, range);
        const char *text = string_copy_bytes(arena, source->text + range.offset, range.length);
        if (words.count == 0 || words.items[0][0] == '%') {
            if (words.count > 1 && strchr(text, '/') != strrchr(text, '/')) {
                add_pattern(arena, builder, text, words);
            }
            continue;
        }
        if (is_rule(words)) {
            lhs = builder_nonterminal(builder, words.items[0]);
            start = start != NULL ? start : lhs->text;
        } else if (lhs == NULL || !string_equals(words.items[0], "|")) {
            ARRAY_PUSH(arena, &reading->diagnostics,
                       (Diagnostic){ERROR_NOT_A_RULE, .range = range});
            continue;
        }
        SymbolList rhs = {0};
        for (size_t i = is_rule(words) ? 2 : 1; i <= words.count; i++) {
            if (i == words.count || string_equals(words.items[i], "|")) {
                builder_add_rule(builder, lhs, rhs)->range = range;
                rhs.count = 0;
            } else if (!string_equals(words.items[i], "ε")) {
                ARRAY_PUSH(arena, &rhs, symbol_for(arena, builder, &defined, words.items[i]));
            }
        }
    }
    if (lhs == NULL) {
        ARRAY_PUSH(arena, &reading->diagnostics, (Diagnostic){.kind = ERROR_NO_RULES});
    } else if (map_get(&defined, start, strlen(start)) == NONE) {
        ARRAY_PUSH(arena, &reading->diagnostics,
                   (Diagnostic){ERROR_UNKNOWN_START, .subject = start});
    } else if (diagnostics_count(reading->diagnostics, LEVEL_ERROR) == 0) {
        reading->grammar = builder_finish(builder, builder_nonterminal(builder, start));
    }
}

const Reading *read_grammar(Arena *arena, Bytes bytes, ReadOptions options) {
    const Decoded decoded = decode(arena, bytes, options.encoding);
    Reading *reading = NEW(arena, Reading);
    *reading = (Reading){.source = decoded.source, .encoding = decoded.encoding};
    if (decoded.diagnostic != NULL) {
        ARRAY_PUSH(arena, &reading->diagnostics, *decoded.diagnostic);
    }
    if (!decoded.failed) {
        read_plain(arena, reading, options.start);
    }
    return reading;
}

const Reading *read_grammar_file(Arena *arena, const char *path, ReadOptions options) {
    const FileContents contents = read_file(arena, path, MAX_GRAMMAR_MEBIBYTES);
    if (contents.failure != NULL) {
        Reading *reading = NEW(arena, Reading);
        reading->source = source_create(arena, "", 0);
        ARRAY_PUSH(arena, &reading->diagnostics, *contents.failure);
        return reading;
    }
    options.file_name = options.file_name != NULL ? options.file_name : path;
    return read_grammar(arena, contents.bytes, options);
}
