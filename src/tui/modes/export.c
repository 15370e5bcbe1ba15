#include "tui/modes/export.h"

#include <errno.h>
#include <string.h>

#include "report/format/file.h"
#include "report/format/format.h"
#include "tui/files/paths.h"
#include "tui/modes/exportable.h"
#include "tui/modes/menu.h"
#include "tui/modes/path_prompt.h"
#include "tui/state/mode.h"

static const struct {
    Format format;
    const char *label;
} FORMATS[] = {
    {FORMAT_MARKDOWN, "Markdown"}, {FORMAT_LATEX, "LaTeX"},      {FORMAT_HTML, "HTML"},
    {FORMAT_CSV, "CSV"},           {FORMAT_DOT, "Graphviz DOT"}, {FORMAT_TEXT, N_("Plain text")},
};

/* Each question stays open beneath the next, so Esc goes back one, and all share this. */
typedef struct {
    Arena *arena;
    IndexList exportables;
    const Exportable *what;
    Document document;
    IndexList formats;
    const char *content;
    const char *path;
} Export;

static void ask_for_name(App *app, Export *export, const char *suggestion);
static void write_export(App *app, Export *export, Overwrite overwrite);

static void overwrite_if_agreed(App *app, void *context, size_t index) {
    Export *export = context;
    if (index == CHOICE_OTHER_NAME) {
        ask_for_name(app, export, export->path);
    } else {
        write_export(app, export, REPLACE_EXISTING);
    }
}

static void write_export(App *app, Export *export, Overwrite overwrite) {
    const int error = write_file(export->path, export->content, strlen(export->content), overwrite);
    if (error == EEXIST) {
        ask_to_overwrite(app, _("{0} already exists."), export->path, overwrite_if_agreed)
            ->context = export;
    } else if (error != 0) {
        ask_for_name(app, export, export->path);
        notify_failure(app, SAY(app->scratch, _("Could not write {0}: {1}."),
                                base_name(export->path), strerror(error)));
    } else {
        notify(app, SAY(app->scratch, _("Wrote {0}."), export->path));
        close_all_modes(app);
    }
}

static void take_name(App *app, void *context, const char *path) {
    Export *export = context;
    export->path = string_copy(export->arena, path);
    if (app->workspace->path != NULL && is_same_file(path, app->workspace->path)) {
        ask_for_name(app, export, path);
        notify_failure(app, plain_text(app->scratch, _("That is the grammar's own file.")));
    } else {
        write_export(app, export, KEEP_EXISTING);
    }
}

static void ask_for_name(App *app, Export *export, const char *suggestion) {
    open_path_prompt(app, _("Export to:"), suggestion, take_name)->context = export;
}

static const char *suggested_name(App *app, const Export *export, const char *extension) {
    return string_format(app->scratch, "%s-%s%s", workspace_stem(app->scratch, app->workspace),
                         _(export->what->word), extension);
}

static void take_format(App *app, void *context, size_t index) {
    Export *export = context;
    const Format format = FORMATS[export->formats.items[index]].format;
    const Appearance appearance = {.spelling = {.lambda = app_spelling(app).lambda}};
    export->content = format_document(export->arena, format, &export->document, appearance);
    ask_for_name(app, export, suggested_name(app, export, format_extension(format)));
}

static void ask_for_format(App *app, Export *export) {
    Menu *menu = open_menu(app, take_format);
    menu->context = export;
    menu->stays_open = true;
    menu->title = plain_text(menu->arena, _("In which format?"));
    export->formats.count = 0;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const Format format = FORMATS[i].format;
        /* These two would leave out most of the whole solution. */
        const bool is_partial =
            export->what == &EXPORTABLES[0] && (format == FORMAT_CSV || format == FORMAT_DOT);
        if (!is_partial && format_holds(format, &export->document)) {
            ARRAY_PUSH(export->arena, &export->formats, i);
            add_choice(menu, plain_text(menu->arena, _(FORMATS[i].label)),
                       plain_text(menu->arena, format_extension(format)));
        }
    }
}

static void take_exportable(App *app, void *context, size_t index) {
    Export *export = context;
    Budget budget = app_budget(app);
    export->what = &EXPORTABLES[export->exportables.items[index]];
    if (export->what->add != NULL) {
        export->document = (Document){.arena = export->arena};
        export->what->add(app, &export->document, &budget);
        if (!budget.cancelled) {
            ask_for_format(app, export);
        }
        return;
    }
    const Spelling spelling = {.lambda = app_spelling(app).lambda};
    const GeneratedParser *parser =
        generate_parser(export->arena, ll1_table(app), export->what->target, spelling, &budget);
    if (parser == NULL) {
        notify_failure(app,
                       plain_text(app->scratch, _("This grammar's parser is too large to write.")));
        return;
    }
    export->content = generated_source(export->arena, parser);
    ask_for_name(app, export, suggested_name(app, export, ""));
}

void open_export(App *app) {
    Menu *menu = open_menu(app, take_exportable);
    Export *export = NEW(menu->arena, Export);
    export->arena = menu->arena;
    menu->context = export;
    menu->stays_open = true;
    menu->title = plain_text(menu->arena, _("Export"));
    for (size_t i = 0; i < EXPORTABLE_COUNT; i++) {
        const Exportable *exportable = &EXPORTABLES[i];
        if (exportable->applies == NULL || exportable->applies(app)) {
            menu->cursor =
                exportable->view == focused_view(app) ? menu->choices.count : menu->cursor;
            ARRAY_PUSH(export->arena, &export->exportables, i);
            add_answer(menu, _(exportable->label));
        }
    }
}
