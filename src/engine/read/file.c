#include "engine/read/file.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8proc.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

enum { MEBIBYTE = 1024 * 1024, LEAST_ROOM = 4096 };

Bytes bytes_of(const char *string) {
    return (Bytes){string, strlen(string)};
}

static FileContents failure(Arena *arena, Diagnostic diagnostic) {
    Diagnostic *kept = NEW(arena, Diagnostic);
    *kept = diagnostic;
    return (FileContents){bytes_of(""), kept};
}

static FileContents system_failure(Arena *arena) {
    const char *reason = strerror(errno);
    return failure(arena, (Diagnostic){ERROR_UNREADABLE, .subject = string_copy(arena, reason)});
}

/* 0 where it cannot be known, as for a pipe. */
static size_t expected_size(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
}

static FileContents read_all(Arena *arena, int descriptor, size_t most_mebibytes) {
    const size_t limit = most_mebibytes * MEBIBYTE;
    ARRAY(char) buffer = {0};
    for (size_t size = expected_size(descriptor); size <= limit; size = buffer.count) {
        if (buffer.capacity - buffer.count < 2) {
            ARRAY_RESERVE(arena, &buffer, size + LEAST_ROOM);
        }
        const size_t room = buffer.capacity - buffer.count - 1;
        const ssize_t count = read(descriptor, buffer.items + buffer.count, room);
        if (count == 0) {
            buffer.items[buffer.count] = '\0';
            return (FileContents){{buffer.items, buffer.count}, NULL};
        }
        if (count < 0 && errno != EINTR) {
            return system_failure(arena);
        }
        buffer.count += count > 0 ? (size_t)count : 0;
    }
    return failure(arena, (Diagnostic){ERROR_FILE_TOO_LARGE, .number = most_mebibytes});
}

FileContents read_file(Arena *arena, const char *path, size_t most_mebibytes) {
    if (string_equals(path, "-")) {
        return read_all(arena, STDIN_FILENO, most_mebibytes);
    }
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return system_failure(arena);
    }
    const FileContents contents = read_all(arena, descriptor, most_mebibytes);
    close(descriptor);
    return contents;
}

static const char UTF8[] = "UTF-8";
static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";

/* UTF-32LE comes first because its mark begins with that of UTF-16LE. */
static const struct {
    const char *name;
    const char *family; /* the name that leaves the byte order to the mark */
    Bytes mark;
} MARKS[] = {
    {"UTF-32LE", "UTF-32", {"\xFF\xFE\0\0", 4}}, {"UTF-32BE", "UTF-32", {"\0\0\xFE\xFF", 4}},
    {"UTF-16LE", "UTF-16", {"\xFF\xFE", 2}},     {"UTF-16BE", "UTF-16", {"\xFE\xFF", 2}},
    {UTF8, UTF8, {BYTE_ORDER_MARK, 3}},
};

static const char *const LINE_ENDS[] = {
    [LINE_ENDS_LF] = "\n", [LINE_ENDS_CRLF] = "\r\n", [LINE_ENDS_CR] = "\r"};

typedef struct {
    Bytes output;
    size_t consumed; /* all of the input, unless a character could not be converted */
    bool is_supported;
} Conversion;

static bool has_prefix(Bytes bytes, Bytes prefix) {
    return bytes.length >= prefix.length && memcmp(bytes.data, prefix.data, prefix.length) == 0;
}

static Bytes built_bytes(const StringBuilder *builder) {
    return (Bytes){string_built(builder), builder->length};
}

static size_t valid_utf8_length(Bytes bytes) {
    size_t at = ascii_length(bytes.data, bytes.length);
    for (; at < bytes.length; at += ascii_length(bytes.data + at, bytes.length - at)) {
        int32_t codepoint = 0;
        const utf8proc_ssize_t length = utf8proc_iterate(
            (const uint8_t *)bytes.data + at, (utf8proc_ssize_t)(bytes.length - at), &codepoint);
        if (length < 0) {
            break;
        }
        at += (size_t)length;
    }
    return at;
}

/* Without input, iconv gives up what it has held back: a letter that an accent might have followed,
 * or the sequence that returns to the first shift state. */
static void append_converted(StringBuilder *output, iconv_t converter, char **next, size_t *left) {
    for (bool goes_on = true; goes_on;) {
        char chunk[4096];
        char *end = chunk;
        size_t room = sizeof chunk;
        goes_on = iconv(converter, next, left, &end, &room) == (size_t)-1 && errno == E2BIG;
        string_append_bytes(output, chunk, sizeof chunk - room);
    }
}

static Conversion convert(Arena *arena, Bytes input, const char *from, const char *to) {
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1) {
        return (Conversion){bytes_of(""), 0, false};
    }
    StringBuilder output = {.arena = arena};
    char *next = string_copy_bytes(arena, input.data, input.length);
    size_t left = input.length;
    append_converted(&output, converter, &next, &left);
    append_converted(&output, converter, NULL, NULL);
    iconv_close(converter);
    return (Conversion){built_bytes(&output), input.length - left, true};
}

static Conversion to_utf8(Arena *arena, Bytes bytes, const char *from) {
    Conversion conversion = {bytes, bytes.length, true};
    if (from != UTF8) {
        conversion = convert(arena, bytes, from, UTF8);
    }
    const size_t valid = valid_utf8_length(conversion.output);
    if (valid < conversion.output.length) {
        conversion.output = (Bytes){string_copy_bytes(arena, conversion.output.data, valid), valid};
        conversion.consumed = 0;
    }
    return conversion;
}

static const char *marked_encoding(Bytes bytes, const char *asked) {
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        if (has_prefix(bytes, MARKS[i].mark) &&
            (asked == NULL || strcasecmp(asked, MARKS[i].family) == 0)) {
            return MARKS[i].name;
        }
    }
    return asked;
}

/* In UTF-16, every other byte of mostly Latin text is zero. */
static const char *unmarked_utf16(Bytes bytes) {
    const size_t sample = smaller(bytes.length, 256);
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++) {
        zeros[i % 2] += bytes.data[i] == '\0' ? 1 : 0;
    }
    const size_t most = larger(zeros[0], zeros[1]);
    if (bytes.length % 2 != 0 || most * 4 <= sample || smaller(zeros[0], zeros[1]) * 4 > most) {
        return NULL;
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* A file with a stray byte is better refused there than read whole in another encoding. */
static bool is_mostly_utf8(Bytes bytes) {
    size_t characters = 0;
    size_t strays = 0;
    for (size_t at = 0; at < bytes.length; at++) {
        const size_t end = at + valid_utf8_length((Bytes){bytes.data + at, bytes.length - at});
        for (; at < end; at++) {
            characters += begins_wide_character(bytes.data[at]) ? 1 : 0;
        }
        strays += end < bytes.length ? 1 : 0;
    }
    return characters > strays;
}

static const char *guessed_encoding(Arena *arena, Bytes bytes) {
    const char *wide = unmarked_utf16(bytes);
    if (wide != NULL) {
        return wide;
    }
    if (valid_utf8_length(bytes) == bytes.length || is_mostly_utf8(bytes)) {
        return UTF8;
    }
    /* Windows-1252 leaves five bytes undefined; ISO-8859-1, its subset otherwise, has them all. */
    const bool fits = convert(arena, bytes, "Windows-1252", UTF8).consumed == bytes.length;
    return fits ? "Windows-1252" : "ISO-8859-1";
}

static Bytes with_line_feeds(Arena *arena, Bytes text, LineEnds *found) {
    const char *first = memchr(text.data, '\r', text.length);
    if (first == NULL) {
        return text;
    }
    if (memchr(text.data, '\n', (size_t)(first - text.data)) == NULL) {
        *found = first[1] == '\n' ? LINE_ENDS_CRLF : LINE_ENDS_CR;
    }
    char *copy = NEW_ARRAY(arena, char, text.length + 1);
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] != '\r') {
            copy[length++] = text.data[i];
        } else if (text.data[i + 1] != '\n') {
            copy[length++] = '\n';
        }
    }
    return (Bytes){copy, length};
}

static void report(Arena *arena, Decoded *decoded, DiagnosticKind kind, size_t offset) {
    Diagnostic *diagnostic = NEW(arena, Diagnostic);
    const char *name = decoded->encoding.name != NULL ? decoded->encoding.name : UTF8;
    *diagnostic = (Diagnostic){kind, {(uint32_t)offset, 0}, .subject = name};
    decoded->diagnostic = diagnostic;
    decoded->failed = diagnostic_level(diagnostic) == LEVEL_ERROR;
}

Decoded decode(Arena *arena, Bytes bytes, const char *encoding_name) {
    const char *known = marked_encoding(bytes, encoding_name);
    const char *name = known != NULL ? known : guessed_encoding(arena, bytes);
    const Conversion conversion = to_utf8(arena, bytes, name);
    const Bytes mark = bytes_of(BYTE_ORDER_MARK);
    Bytes text = conversion.output;
    Decoded decoded = {
        .encoding = {.name = name == UTF8 ? NULL : name, .has_mark = has_prefix(text, mark)}};
    if (decoded.encoding.has_mark) {
        text = (Bytes){text.data + mark.length, text.length - mark.length};
    }
    text = with_line_feeds(arena, text, &decoded.encoding.line_ends);
    const size_t length = strlen(text.data);
    decoded.source = source_create(arena, text.data, length);
    if (!conversion.is_supported) {
        report(arena, &decoded, ERROR_UNKNOWN_ENCODING, 0);
    } else if (length < text.length) {
        report(arena, &decoded, ERROR_NOT_TEXT, length);
    } else if (conversion.consumed < bytes.length) {
        report(arena, &decoded, ERROR_BAD_BYTES, length);
    } else if (known == NULL && !string_starts_with(name, "UTF")) {
        report(arena, &decoded, NOTE_ENCODING_GUESSED, ascii_length(text.data, text.length));
    }
    return decoded;
}

Encoded encode(Arena *arena, const char *text, Encoding encoding) {
    if (encoding.name != NULL) {
        const Bytes plain = bytes_of(text);
        const size_t encodable = convert(arena, plain, UTF8, encoding.name).consumed;
        if (encodable < plain.length) {
            return (Encoded){bytes_of(""), encodable};
        }
    }
    StringBuilder saved = {.arena = arena};
    string_append(&saved, encoding.has_mark ? BYTE_ORDER_MARK : "");
    for (const char *line = text; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        string_append_bytes(&saved, line, length);
        line += length;
        if (*line == '\n') {
            string_append(&saved, LINE_ENDS[encoding.line_ends]);
            line++;
        }
    }
    const Bytes bytes = built_bytes(&saved);
    return (Encoded){
        encoding.name == NULL ? bytes : convert(arena, bytes, UTF8, encoding.name).output, NONE};
}
