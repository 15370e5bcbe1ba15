/* The document's tables as comma-separated values, with an empty line between two tables. */
#include <string.h>

#include "report/format/columns.h"
#include "report/format/writers.h"

static Escapes ESCAPES = {['"'] = "\"\""};

static bool could_be_formula(const char *field) {
    const char first = field[strspn(field, " ")];
    return first != '\0' && strchr("=+-@", first) != NULL;
}

/* Spreadsheets take a leading apostrophe to mean text, and many split fields at semicolons too. */
static void write_field(StringBuilder *out, const char *field) {
    const char *quote = strpbrk(field, ",;\"") == NULL ? "" : "\"";
    string_append(out, quote);
    string_append(out, could_be_formula(field) ? "'" : "");
    append_escaped(out, field, ESCAPES);
    string_append(out, quote);
}

static Text without_reading_aids(Arena *arena, Text text) {
    Text kept = {0};
    for (size_t i = 0; i < text.count; i++) {
        if (!text.items[i].is_reading_aid) {
            ARRAY_PUSH(arena, &kept, text.items[i]);
        }
    }
    return kept;
}

static void write_table(StringBuilder *out, const Table *table, Spelling spelling) {
    const size_t columns = column_count(table);
    for (size_t row = 0; row < table->rows.count; row++) {
        Arena *scratch = arena_create();
        for (size_t column = 0; column < columns; column++) {
            string_append(out, column > 0 ? "," : "");
            const Text text = without_reading_aids(scratch, cell_at(table, row, column).text);
            write_field(out, bare_string(scratch, text, spelling));
        }
        string_append(out, "\n");
        arena_destroy(scratch);
    }
}

void write_csv(StringBuilder *out, const Document *document, Appearance appearance) {
    string_append(out, appearance.byte_order_mark ? "\uFEFF" : "");
    const size_t start = out->length;
    for (size_t i = 0; i < document->blocks.count; i++) {
        if (document->blocks.items[i].kind == BLOCK_TABLE) {
            string_append(out, out->length > start ? "\n" : "");
            write_table(out, document->blocks.items[i].table, appearance.spelling);
        }
    }
}
