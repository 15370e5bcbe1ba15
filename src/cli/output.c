#include "cli/command.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/limits.h"
#include "engine/base/string_builder.h"
#include "report/format/file.h"

enum { USUAL_WIDTH = 80, MOST_FILE_MEBIBYTES = 256, MEBIBYTE = 1024 * 1024 };

struct Output {
    StringBuilder file; /* what -o will hold */
    bool has_result;
};

Output *create_output(Arena *arena) {
    Output *output = NEW(arena, Output);
    output->file.arena = arena;
    return output;
}

static const char *variable(const char *name) {
    const char *value = getenv(name);
    return value == NULL ? "" : value;
}

/* NULL for standard output. */
static const char *output_path(const Invocation *invocation) {
    return option_is(invocation, OPTION_OUTPUT, "-") ? NULL
                                                     : option_value(invocation, OPTION_OUTPUT);
}

static bool result_reaches_terminal(const Invocation *invocation) {
    return output_path(invocation) == NULL && isatty(STDOUT_FILENO);
}

Spelling chosen_spelling(const Invocation *invocation) {
    return (Spelling){.ascii = has_option(invocation, OPTION_ASCII) || !locale_is_utf8(),
                      .lambda = option_is(invocation, OPTION_EMPTY, "lambda")};
}

bool wants_colour(const Invocation *invocation, bool is_terminal) {
    if (option_is(invocation, OPTION_COLOR, "always")) {
        return true;
    }
    return is_terminal && !option_is(invocation, OPTION_COLOR, "never") &&
           *variable("NO_COLOR") == '\0' && !string_equals(variable("TERM"), "dumb");
}

static size_t wanted_width(bool is_terminal) {
    const size_t columns = strtoul(variable("COLUMNS"), NULL, 10);
    struct winsize size = {0};
    if (columns > 0 || !is_terminal) {
        return columns;
    }
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0) {
        (void)ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
    }
    return size.ws_col > 0 ? size.ws_col : USUAL_WIDTH;
}

/* Only a terminal is held to the locale: in a pipe or a file, ASCII would change users' names. */
static Appearance appearance_for(const Invocation *invocation, bool is_terminal) {
    Spelling spelling = chosen_spelling(invocation);
    spelling.ascii = is_terminal ? spelling.ascii : has_option(invocation, OPTION_ASCII);
    return (Appearance){spelling, wanted_width(is_terminal), wants_colour(invocation, is_terminal),
                        has_option(invocation, OPTION_BOM)};
}

/* A reader that has gone, as head does, needs no telling. */
static void stop_if_unwritten(const Invocation *invocation, const char *path, int error) {
    Arena *arena = invocation->arena;
    if (error == 0) {
        return;
    }
    if (path != NULL) {
        FAIL(invocation, _("cannot write “{0}”: {1}"), text_of(arena, ROLE_CODE, path),
             strerror(error));
    } else if (error != EPIPE) {
        FAIL(invocation, _("cannot write the output: {0}"), strerror(error));
    }
    exit(STATUS_FAILED);
}

/* The file is held in memory until it is whole, so that a failed run leaves the old one. */
static void add_to_file(const Invocation *invocation, const char *string) {
    StringBuilder *file = &invocation->output->file;
    if ((file->length + strlen(string)) / MEBIBYTE >= MOST_FILE_MEBIBYTES) {
        fail(invocation, SAY(invocation->arena,
                             _("-o writes at most {0} MiB; redirect standard output instead"),
                             (size_t)MOST_FILE_MEBIBYTES));
        exit(STATUS_FAILED);
    }
    string_append(file, string);
}

static void put_result(const Invocation *invocation, const char *string) {
    erase_progress();
    invocation->output->has_result = true;
    if (output_path(invocation) == NULL) {
        stop_if_unwritten(invocation, NULL, write_all(STDOUT_FILENO, string, strlen(string)));
    } else {
        add_to_file(invocation, string);
    }
}

void finish_output(const Invocation *invocation) {
    const char *path = output_path(invocation);
    const StringBuilder *file = &invocation->output->file;
    if (path != NULL && invocation->output->has_result) {
        stop_if_unwritten(invocation, path,
                          write_file(path, string_built(file), file->length, REPLACE_EXISTING));
    }
}

void emit_document(const Invocation *invocation, const Document *document) {
    if (!format_holds(invocation->format, document)) {
        const char *reason = invocation->format == FORMAT_DOT
                                 ? _("DOT holds only trees, and this result has none")
                                 : _("CSV holds only tables, and this result has none");
        fail(invocation, plain_text(invocation->arena, reason));
        exit(STATUS_FAILED);
    }
    Arena *scratch = arena_create();
    const Appearance appearance = appearance_for(invocation, result_reaches_terminal(invocation));
    put_result(invocation, format_document(scratch, invocation->format, document, appearance));
    arena_destroy(scratch);
}

static void put_piece(const char *piece, const void *invocation) {
    put_result(invocation, piece);
}

JsonStream *begin_json(const Invocation *invocation) {
    const Appearance appearance = appearance_for(invocation, result_reaches_terminal(invocation));
    return stream_begin((JsonSink){put_piece, invocation, appearance.spelling.ascii});
}

void emit_json(const Invocation *invocation, json_t *json) {
    JsonStream *stream = begin_json(invocation);
    stream_fields(stream, json);
    stream_end(stream);
}

static const char *displayable_lines(Arena *arena, const char *string, Spelling spelling) {
    StringBuilder shown = {.arena = arena};
    while (*string != '\0') {
        const size_t length = strcspn(string, "\n\t");
        const size_t breaks = strspn(string + length, "\n\t");
        string_append(&shown,
                      displayable(arena, string_copy_bytes(arena, string, length), spelling));
        string_append_bytes(&shown, string + length, breaks);
        string += length + breaks;
    }
    return string_built(&shown);
}

void emit_string(const Invocation *invocation, const char *string) {
    put_result(invocation,
               result_reaches_terminal(invocation)
                   ? displayable_lines(invocation->arena, string, chosen_spelling(invocation))
                   : string);
}

static int write_as_text(const Invocation *invocation, int descriptor, const Document *document) {
    erase_progress();
    Arena *scratch = arena_create();
    const char *text = format_document(scratch, FORMAT_TEXT, document,
                                       appearance_for(invocation, isatty(descriptor)));
    const int error = write_all(descriptor, text, strlen(text));
    arena_destroy(scratch);
    return error;
}

static Document document_of(Arena *arena, TextList lines) {
    Document document = {.arena = arena};
    add_lines(&document, lines);
    return document;
}

void print_lines(const Invocation *invocation, TextList lines) {
    const Document document = document_of(invocation->arena, lines);
    stop_if_unwritten(invocation, NULL, write_as_text(invocation, STDOUT_FILENO, &document));
}

void print_document(const Invocation *invocation, const Document *document) {
    (void)write_as_text(invocation, STDERR_FILENO, document); /* there is nowhere to complain */
}

void print_messages(const Invocation *invocation, TextList lines) {
    const Document document = document_of(invocation->arena, lines);
    print_document(invocation, &document);
}
