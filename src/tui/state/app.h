/* The whole state of the screen. dispatch.h applies an event to it, and compose.h draws it. */
#pragma once

#include "engine/base/random.h"
#include "engine/methods/ll1/table.h"
#include "engine/parse/parse.h"
#include "report/model/say.h"
#include "report/model/subject.h"
#include "tui/draw/surface.h"
#include "tui/keys/keys.h"
#include "tui/state/method_screen.h"
#include "tui/state/player.h"
#include "tui/state/reveal_mask.h"
#include "tui/state/settings.h"
#include "tui/state/workspace.h"

typedef enum { PANE_GRAMMAR, PANE_SETS, PANE_TABLE, PANE_TRACE, PANE_COUNT } PaneId;

typedef struct ModeType ModeType;

/* A view's own memory, made when first needed and dropped when what it shows changes. */
typedef struct {
    const View *view;
    Arena *arena; /* NULL once dropped */
    void *state;
} ViewMemory;

typedef struct {
    const ModeType *type;
    Arena *arena;
    void *state;
} Mode;

/* The input and its parse. */
typedef struct {
    Arena *input_arena;
    const char *text; /* NULL for a sample sentence */
    bool was_typed;   /* or loaded, in the input line */
    ParseOptions options;
    uint64_t rival_index;                    /* the tree to set beside the one that is replayed */
    const MethodScreen *method_to_return_to; /* from the two trees */
    Arena *arena;
    const Parse *parse; /* NULL while there is no grammar */
    Player player;
} Run;

/* What only a real terminal can do. */
typedef struct Host Host;
struct Host {
    /* Shows a search's progress; false if the user cancels it. */
    bool (*keep_going)(const Budget *budget, void *host);
    /* Lends the terminal to a command that is given the path. Returns its exit status. */
    int (*run_on_file)(Host *host, const char *command, const char *path);
    void (*suspend)(Host *host);
    void (*repaint)(Host *host);
};

struct App {
    Arena *arena;
    Host *host;
    bool ascii;
    uint64_t work;
    /* The only chance on the screen, so that equal events on an equal App give equal results. */
    Random exercise_seeds;
    Settings settings;
    size_t speed;
    /* Show right sides even in a table that is too wide for them. */
    bool insists_on_rules;
    /* Each grammar that is opened starts with its answers hidden. */
    bool reveals;

    Workspace *workspace;
    /* Of the last text that read, as the method sees it; NULL if none has. */
    const Analysis *analysis;
    /* See is_large_grammar. */
    bool has_large_grammar;
    const MethodScreen *method;
    /* The one that the user last chose, with which files open. An example may bring its own. */
    const Method *usual_method;
    Run run;

    /* All that the method has, and the one chosen for each pane. */
    ARRAY(const View *) offered_views;
    const View *views[PANE_COUNT];
    ARRAY(ViewMemory) memories;
    PaneId focus;
    bool is_zoomed;
    /* What the last frame was about, which the other panes have scrolled to. */
    Subject selection;
    const RevealMask *mask;

    /* Over the four panes, from the bottom up. */
    ARRAY(Mode) modes;
    /* Shown under the panes until the next key. */
    Arena *message_arena;
    Text message;
    /* Freed at the end of the event, since code that is still running may use them. */
    ARRAY(Arena *) retired;
    /* For whatever handling one event allocates. */
    Arena *scratch;
    /* The last frame, for clicks. */
    const Surface *surface;
    Area pane_boxes[PANE_COUNT];
    Area detail_box;
    /* Performed once the code that is running has returned: see request_action. */
    Action requested_action;
    bool wants_to_quit;
};

App *app_create(Host *host, const MethodScreen *method, uint64_t work);
void app_destroy(App *app);

/* Takes the workspace over, in place of the one before. */
void app_open(App *app, Workspace *workspace, const char *input);
/* Brings the analysis, the parse and the views up to date with the text. */
void app_refresh(App *app);
void app_retire(App *app, Arena *arena);
/* Frees what was retired, and the scratch arena's contents. */
void app_tidy(App *app);

/* The text is copied. */
void notify(App *app, Text message);
void notify_plainly(App *app, const char *message);
#define NOTIFY(app, ...) notify(app, SAY((app)->scratch, __VA_ARGS__))
void notify_failure(App *app, Text message);
/* For a search that shows its progress and that Esc cancels. */
Budget app_budget(const App *app);
Spelling app_spelling(const App *app);

/* Has an action handled as if its key were pressed next. */
void request_action(App *app, Action action);

/* The caller parses again. With another table, the views and the selection are dropped. */
void set_method(App *app, const MethodScreen *method);
/* Whether the parse follows the table that is shown. */
bool runs_on_table(const App *app);
/* These need an analysis. */
const Parser *app_parser(const App *app, const Method *method);
/* NULL if building it would keep the user waiting. */
const Parser *quick_parser(const App *app, const Method *method);
/* The parser whose table is shown, and its wording. */
const Parser *shown_table(const App *app);
const MethodReport *table_report(const App *app);
/* A sentence on its verdict, or on why it has none. */
Text table_verdict_reason(Arena *arena, const App *app);
/* Whether that could have had conflicts but has none, and needed no precedence for it. */
bool is_in_class(const App *app);
/* Whatever the method: for rewriting towards LL(1), and for generating parsers. */
const Ll1Table *ll1_table(const App *app);
