#include "report/generate/code.h"

#include <string.h>
#include <utf8proc.h>

/* The work of a line follows the memory that it takes. */
enum { WORK_PER_SPAN = 2, BYTES_PER_WORK = 4 };

size_t next_line(const CodeWriter *code) {
    return code->parser->lines.count;
}

/* A copy that lasts as long as the parser, after so many spaces. */
static Text kept_line(const CodeWriter *code, size_t spaces, Text text) {
    Arena *arena = code->parser_arena;
    const size_t margin = spaces > 0 && text.count > 0 ? 1 : 0;
    const Text line = {NEW_ARRAY(arena, Span, margin + text.count), margin + text.count, 0};
    if (margin > 0) {
        char *blank = NEW_ARRAY(arena, char, spaces + 1);
        line.items[0].string = memset(blank, ' ', spaces);
    }
    for (size_t i = 0; i < text.count; i++) {
        line.items[margin + i] = text.items[i];
        line.items[margin + i].string = string_copy(arena, text.items[i].string);
    }
    return line;
}

void write_line(CodeWriter *code, Text text) {
    uint64_t work = 1;
    for (size_t i = 0; i < text.count; i++) {
        work += WORK_PER_SPAN + strlen(text.items[i].string) / BYTES_PER_WORK;
    }
    if (budget_spend(code->budget, work)) {
        ARRAY_PUSH(code->parser_arena, &code->parser->lines,
                   kept_line(code, code->indent * INDENT_WIDTH, text));
    }
}

void write_blank_lines(CodeWriter *code, size_t count) {
    for (size_t i = 0; i < count; i++) {
        write_line(code, (Text){0});
    }
}

void write_pattern(CodeWriter *code, const char *pattern, const Text *arguments, size_t count) {
    while (*pattern != '\0') {
        const size_t length = strcspn(pattern, "\n");
        const bool is_last = pattern[length] == '\0';
        const char *line = is_last ? pattern : string_copy_bytes(code->arena, pattern, length);
        write_line(code, say(code->arena, line, arguments, count));
        pattern += is_last ? length : length + 1;
    }
}

void write_code(CodeWriter *code, const char *lines) {
    write_pattern(code, lines, NULL, 0);
}

static size_t room(const CodeWriter *code) {
    return CODE_WIDTH - code->indent * INDENT_WIDTH;
}

static size_t list_width(TextList items, const ListStyle *style) {
    size_t width = strlen(style->opening) + strlen(style->closing);
    for (size_t i = 0; i < items.count; i++) {
        width += text_width(items.items[i]) + (i > 0 ? strlen(style->separator) : 0);
    }
    return width;
}

void write_list(CodeWriter *code, TextList items, const ListStyle *style) {
    Arena *arena = code->arena;
    const bool is_long = list_width(items, style) > room(code);
    Text line = plain_text(arena, is_long ? style->long_opening : style->opening);
    const size_t margin = strlen(style->separator) + strlen(style->long_closing);
    for (size_t i = 0; i < items.count && !budget_is_over(code->budget); i++) {
        if (i > 0 && is_long &&
            text_width(line) + text_width(items.items[i]) + margin > room(code)) {
            text_add(arena, &line, ROLE_PLAIN, style->line_end);
            write_line(code, line);
            line = plain_text(arena, style->line_start);
        } else if (i > 0) {
            text_add(arena, &line, ROLE_PLAIN, style->separator);
        }
        text_append(arena, &line, items.items[i]);
    }
    text_add(arena, &line, ROLE_PLAIN, is_long ? style->long_closing : style->closing);
    write_line(code, line);
}

/* In C a backslash at the end of a line, or the trigraph for one, would pull the next line into
 * the comment. */
static bool ends_in_backslash(const char *string) {
    size_t length = strlen(string);
    while (length > 0 && string[length - 1] == ' ') {
        length--;
    }
    return (length >= 1 && string[length - 1] == '\\') ||
           (length >= 3 && string_starts_with(string + length - 3, "?\?/"));
}

static Text as_comment(const CodeWriter *code, Text text) {
    const char *string = text_string(code->arena, text);
    return text_of(code->arena, ROLE_FAINT,
                   string_format(code->arena, "%s%s%s%s", code->syntax->comment,
                                 *string == '\0' ? "" : " ", string,
                                 ends_in_backslash(string) ? " //" : ""));
}

void write_comment(CodeWriter *code, Text text) {
    const size_t width = room(code) - strlen(code->syntax->comment) - 1;
    const TextList lines =
        text_wrapped(code->arena, displayable_text(code->arena, text, code->spelling), width);
    for (size_t i = 0; i < lines.count; i++) {
        write_line(code, as_comment(code, lines.items[i]));
    }
}

void annotate_line(CodeWriter *code, Text text) {
    if (budget_is_over(code->budget)) {
        return;
    }
    Text *line = &ARRAY_LAST(&code->parser->lines);
    const Text comment = as_comment(code, displayable_text(code->arena, text, code->spelling));
    if (text_width(*line) + 2 + text_width(comment) > CODE_WIDTH) {
        write_comment(code, text);
        return;
    }
    *line = kept_line(code, 0, SAY(code->arena, "{0}  {1}", *line, comment));
}

static bool is_visible(Arena *arena, const char *bytes, size_t length) {
    if (length == 1) {
        return *bytes >= ' ' && *bytes <= '~';
    }
    const char *character = string_copy_bytes(arena, bytes, length);
    return displayable(arena, character, (Spelling){0}) == character;
}

const char *string_literal(const CodeWriter *code, const char *string) {
    StringBuilder literal = {.arena = code->arena};
    string_append(&literal, "\"");
    for (const char *cursor = string; *cursor != '\0';) {
        int32_t codepoint = 0;
        const utf8proc_ssize_t decoded =
            utf8proc_iterate((const utf8proc_uint8_t *)cursor, -1, &codepoint);
        const size_t length = decoded > 0 ? (size_t)decoded : 1;
        const bool could_be_trigraph = *cursor == '?' && cursor > string && cursor[-1] == '?';
        if (could_be_trigraph || !is_visible(code->arena, cursor, length)) {
            code->syntax->append_escape(&literal, cursor, length, codepoint);
        } else {
            string_append(&literal, *cursor == '"' || *cursor == '\\' ? "\\" : "");
            string_append_bytes(&literal, cursor, length);
        }
        cursor += length;
    }
    string_append(&literal, "\"");
    return string_built(&literal);
}

Text function_text(const CodeWriter *code, const Symbol *nonterminal) {
    return text_of(code->arena, ROLE_NONTERMINAL, code->names.functions[nonterminal->index]);
}
