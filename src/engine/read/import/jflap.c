/* JFLAP's .jff files: XML in which each character of a rule is a symbol. */
#include "engine/read/import/importers.h"

#include <expat.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/import/tool_lexer.h"

typedef struct {
    const char *text;
    SourceRange range;
} Field;

typedef struct {
    RawGrammar *raw;
    XML_Parser parser;
    StringBuilder characters; /* since the last tag */
    SourceRange opening_tag;
    Field type;
    Field left;
    Field right;
} JflapReader;

bool looks_like_jflap(const Source *source) {
    static const char ROOT[] = "<structure>";
    const char *text = source->text + strspn(source->text, " \t\n");
    if (string_starts_with(text, ROOT)) {
        text += strlen(ROOT);
        return is_one_of(text[strspn(text, " \t\n")], "<&");
    }
    return string_starts_with(text, "<?xml");
}

#ifndef HAVE_EXPAT_64_BIT_POSITIONS
#define XML_GetCurrentByteIndex64 XML_GetCurrentByteIndex
#define XML_GetCurrentByteCount64 XML_GetCurrentByteCount
#endif

static SourceRange current_range(const JflapReader *reader) {
    const size_t length = reader->raw->source->length;
    const int64_t index = XML_GetCurrentByteIndex64(reader->parser);
    size_t offset = index < 0 ? 0 : smaller((size_t)index, length);
    const size_t count =
        smaller((size_t)XML_GetCurrentByteCount64(reader->parser), length - offset);
    return (SourceRange){(uint32_t)offset, (uint32_t)count};
}

static GrammarTokenList symbols_in(RawGrammar *raw, Field field) {
    GrammarTokenList symbols = {0};
    for (const char *at = field.text; at != NULL && *at != '\0'; at += codepoint_length(at)) {
        if (!is_space(*at) && *at != '\r') {
            Word *word = intern_word(raw, WORD_NAME, at, codepoint_length(at));
            word->is_epsilon = is_listed(word->text, "λ ε ϵ");
            word->declaration = begins_with_capital(at) ? DECLARED_NONTERMINAL : DECLARED_TERMINAL;
            ARRAY_PUSH(raw->arena, &symbols, (GrammarToken){word, field.range});
        }
    }
    return symbols;
}

static void add_production(JflapReader *reader) {
    RawGrammar *raw = reader->raw;
    const GrammarTokenList left = symbols_in(raw, reader->left);
    const GrammarTokenList right = symbols_in(raw, reader->right);
    const SourceRange range = reader->right.text != NULL ? reader->right.range : reader->left.range;
    if (left.count == 1 && !left.items[0].word->is_epsilon) {
        ARRAY_PUSH(raw->arena, &raw->rules,
                   (RawRule){define(left.items[0]), token_span_of(right), .range = range});
    } else if (left.count > 1) {
        report_diagnostic(raw, (Diagnostic){ERROR_NOT_CONTEXT_FREE, reader->left.range,
                                            .subject = token_span_text(raw, token_span_of(left))});
    } else if (right.count > 0) {
        report_at(raw, ERROR_NO_LEFT_SIDE, range);
    }
    reader->left = reader->right = (Field){0};
}

static void on_start(void *context, const char *name, const char **attributes) {
    (void)name;
    (void)attributes;
    JflapReader *reader = context;
    reader->characters.length = 0;
    reader->opening_tag = current_range(reader);
}

static void on_characters(void *context, const char *characters, int length) {
    JflapReader *reader = context;
    string_append_bytes(&reader->characters, characters, (size_t)length);
}

/* Its range lies between the tags, or is the one tag of <right/>. */
static Field closed_field(const JflapReader *reader) {
    const SourceRange tag = reader->opening_tag;
    const uint32_t begin = tag.offset + tag.length;
    const uint32_t end = current_range(reader).offset;
    return (Field){string_copy(reader->raw->arena, string_built(&reader->characters)),
                   end > begin ? (SourceRange){begin, end - begin} : tag};
}

static void on_end(void *context, const char *name) {
    JflapReader *reader = context;
    if (string_equals(name, "type") && reader->type.text == NULL) {
        reader->type = closed_field(reader);
    } else if (string_equals(name, "left")) {
        reader->left = closed_field(reader);
    } else if (string_equals(name, "right")) {
        reader->right = closed_field(reader);
    } else if (string_equals(name, "production")) {
        add_production(reader);
    }
    reader->characters.length = 0;
}

static void check_type(RawGrammar *raw, Field type) {
    const char *name = type.text != NULL ? folded(raw->arena, type.text) : "grammar";
    if (!string_equals(name, "grammar")) {
        report_diagnostic(raw, (Diagnostic){ERROR_JFLAP_TYPE, type.range, .subject = name});
    } else if (raw->rules.count == 0 && !raw->failed) {
        report_diagnostic(raw,
                          (Diagnostic){ERROR_NO_GRAMMAR_INSIDE, type.range, .subject = "JFLAP"});
    }
}

void read_jflap(RawGrammar *raw) {
    /* The text is decoded already, whatever its declaration says. */
    JflapReader reader = {raw, XML_ParserCreate("UTF-8"), .characters = {.arena = raw->arena}};
    if (reader.parser == NULL) {
        out_of_memory();
    }
    XML_SetUserData(reader.parser, &reader);
    XML_SetElementHandler(reader.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reader.parser, on_characters);
    if (XML_Parse(reader.parser, raw->text, (int)raw->source->length, XML_TRUE) == XML_STATUS_OK) {
        check_type(raw, reader.type);
    } else {
        report_diagnostic(
            raw, (Diagnostic){ERROR_BAD_XML,
                              {current_range(&reader).offset, 0},
                              .subject = XML_ErrorString(XML_GetErrorCode(reader.parser))});
    }
    XML_ParserFree(reader.parser);
    count_uses(raw);
}
