#include "cli/arguments.h"

#include "engine/base/string_builder.h"
#include "report/model/display.h"

enum { HELP_WIDTH = 80, TERM_WIDTH = 29 };

typedef struct {
    Arena *arena;
    Spelling spelling;
    TextList lines;
} Help;

static void add_line(Help *help, Text line) {
    ARRAY_PUSH(help->arena, &help->lines, line);
}

static Text spaces(const Help *help, size_t count) {
    return plain_text(help->arena, string_format(help->arena, "%*s", (int)count, ""));
}

/* Continues `line` with the text, and indents what is left over as far. */
static void add_hanging(Help *help, Text line, Text text) {
    const size_t indent = text_width(line);
    const Text shown = displayable_text(help->arena, text, help->spelling);
    const TextList parts = text_wrapped(help->arena, shown, HELP_WIDTH - indent);
    for (size_t i = 0; i < parts.count; i++) {
        text_append(help->arena, &line, parts.items[i]);
        add_line(help, line);
        line = spaces(help, indent);
    }
}

static void add_prose(Help *help, const char *prose) {
    add_line(help, (Text){0});
    add_hanging(help, (Text){0}, plain_text(help->arena, prose));
}

static void add_title(Help *help, const char *title) {
    add_line(help, (Text){0});
    add_line(help, text_of(help->arena, ROLE_HEADING, title));
}

static void add_entry(Help *help, const char *term, const char *value, const char *meaning) {
    Text line = spaces(help, 2);
    text_add(help->arena, &line, ROLE_STRONG, term);
    if (value != NULL) {
        text_add(help->arena, &line, ROLE_PLAIN, string_format(help->arena, " %s", value));
    }
    if (text_width(line) + 2 > TERM_WIDTH) {
        add_line(help, line);
        line = (Text){0};
    }
    text_append(help->arena, &line, spaces(help, TERM_WIDTH - text_width(line)));
    add_hanging(help, line, plain_text(help->arena, meaning));
}

static const char *shown_value(Help *help, const Command *command, OptionId id) {
    if (id != OPTION_FORMAT || command == COMMANDS) {
        return OPTIONS[id].value == NULL ? NULL : _(OPTIONS[id].value);
    }
    const StringList names = command_formats(help->arena, command);
    StringBuilder value = {.arena = help->arena};
    for (size_t i = 0; i < names.count; i++) {
        string_append_format(&value, "%s%s", i == 0 ? "" : "|", names.items[i]);
    }
    return string_built(&value);
}

static const char *option_help(Arena *arena, OptionId id) {
    const StringList choices =
        OPTIONS[id].choices == NULL ? (StringList){0} : option_choices(arena, id);
    TextList words = {0};
    for (size_t i = 0; i < choices.count; i++) {
        ARRAY_PUSH(arena, &words, plain_text(arena, choices.items[i]));
    }
    return text_string(arena, SAY(arena, words.count == 0 ? "{0}" : "{0}: {1}", _(OPTIONS[id].help),
                                  say_one_of(arena, words)));
}

static void add_options(Help *help, const Command *command, const char *title, OptionSet set) {
    if (set != 0) {
        add_title(help, title);
    }
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        if (option_set_has(set, id)) {
            const char *term =
                option->letter == 0
                    ? string_format(help->arena, "--%s", option->name)
                    : string_format(help->arena, "-%c, --%s", option->letter, option->name);
            add_entry(help, term, shown_value(help, command, id), option_help(help->arena, id));
        }
    }
}

static void add_synopsis(Help *help, const Command *command) {
    Arena *arena = help->arena;
    Text call = text_of(arena, ROLE_STRONG, command_title(arena, command));
    if (command->arguments != NULL) {
        text_add(arena, &call, ROLE_PLAIN, string_format(arena, " %s", _(command->arguments)));
    }
    add_line(help, SAY(arena, _("Usage: {0} [OPTION]..."), call));
    add_hanging(help, spaces(help, 2), plain_text(arena, _(command->summary)));
}

static void add_commands(Help *help) {
    add_title(help, _("Commands"));
    for (size_t i = 1; i < COMMAND_COUNT; i++) {
        const Command *command = &COMMANDS[i];
        add_entry(help, command->name, command->arguments == NULL ? NULL : _(command->arguments),
                  _(command->summary));
    }
    add_prose(help, _("Run llscope COMMAND --help for the options of a command."));
}

static void add_statuses(Help *help) {
    add_title(help, _("Exit status"));
    add_entry(help, "0", NULL, _("done: it fits, accepted, or no difference found"));
    add_entry(help, "1", NULL, _("no: it does not fit, rejected, or different"));
    add_entry(help, "2", NULL, _("bad usage, unreadable input, or a failed write"));
    add_entry(help, "3", NULL, _("undecided: a conflict or a search limit"));
}

void print_help(const Invocation *invocation, const Command *command) {
    Help help = {invocation->arena, chosen_spelling(invocation), {0}};
    const bool is_overview = command == COMMANDS;
    add_synopsis(&help, command);
    if (command->most_grammars > 0) {
        add_prose(&help, _("GRAMMAR is a file, - for standard input, or --example NAME."));
    }
    if (is_overview) {
        add_commands(&help);
    }
    add_options(&help, command, is_overview ? _("Options for the screen") : _("Options"),
                command->options);
    add_options(&help, command, _("Common options"), command_options(command) & ~command->options);
    if (is_overview) {
        add_statuses(&help);
    }
    add_title(&help, _("Example"));
    add_line(&help, SAY(help.arena, "  {0}", command->sample));
    print_lines(invocation, help.lines);
}
