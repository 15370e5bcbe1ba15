/* The open grammar: its text as edited, the file that it came from, and what was made of it. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/exercise/exercise.h"
#include "engine/parse/method.h"
#include "engine/read/read.h"
#include "tui/edit/buffer.h"
#include "tui/files/recovery.h"
#include "tui/files/watch.h"
#include "tui/state/route.h"

typedef struct {
    Arena *arena;
    const Parser *parser;
    bool was_cancelled;
} BuiltParser;

/* One version of the text, read and analysed. */
typedef struct {
    Arena *arena;
    const Reading *reading;
    const Analysis *analysis; /* NULL if the text does not read */
    /* With its mid-rule actions as rules; NULL until a method asks for that. */
    const Analysis *action_analysis;
    ARRAY(BuiltParser) parsers; /* those that have been asked for */
    /* The parser whose conflicts were last searched for an ambiguous sentence, and what was found.
     */
    const Parser *searched;
    const SymbolList *ambiguous_sentence;
} TextVersion;

typedef struct LoggedStep LoggedStep;

typedef struct {
    Arena *arena;
    const char *name;
    bool is_nameless; /* `name` only stands in for one */
    const char *path; /* absolute; NULL if there is no file */
    FileKind kind;    /* of the file */
    Encoding encoding;
    ReadOptions options;
    /* The edit with which the options stopped holding, by its serial; or 0. */
    size_t plain_since;
    FileStamp stamp;
    /* Of a version that was not text: it is reported once, and still counts as a change. */
    FileStamp unreadable_stamp;
    /* Another program changed the file, and the user has not yet said which version to keep. */
    bool is_contested;
    RecoveryCopy recovery;

    Buffer buffer;
    const char *opened_text;
    const char *saved_text;
    /* The input is NULL unless the text was opened as an exercise. */
    const char *exercise_input;
    ExerciseTopic exercise_topic;
    ARRAY(const LoggedStep *) steps; /* see step_log.h */

    /* The text as it now is, and the last version that read; often the same. Each is NULL before
     * there is one. */
    TextVersion *latest;
    TextVersion *good;
    size_t analysed_revision;
    Route *route; /* the rewrites that were last recommended, or NULL */
} Workspace;

/* Copies all that it is given; the name may be NULL. Nothing is analysed yet. */
Workspace *workspace_create(const char *name, const char *text, ReadOptions options);
/* Gives up the unsaved edits, and deletes their recovery copy. */
void workspace_destroy(Workspace *workspace);
/* For suggesting the names of files. */
const char *workspace_stem(Arena *arena, const Workspace *workspace);
/* Takes the present text as the one that comparing goes back to. */
void workspace_mark_opened(Workspace *workspace);
/* Ties it to a file that now holds `text`. */
void workspace_set_file(Workspace *workspace, const char *path, const char *text);
void workspace_set_format(Workspace *workspace, FileKind kind, Encoding encoding);
/* Whether its file exists, and is not as it was when last read or written. */
bool workspace_file_has_changed(const Workspace *workspace);

/* How the text is read as it now stands. */
ReadOptions workspace_read_options(const Workspace *workspace);
/* The options for the user's dialect do not hold for text that llscope has written. This drops them
 * from the present edit on; undoing that edit brings them back. */
void workspace_drop_overrides(Workspace *workspace);
const Reading *workspace_read_opened(Arena *arena, const Workspace *workspace);
/* Reads and analyses the text if it has changed. Tells whether `good` was replaced, which frees the
 * old. */
bool workspace_analyse(Workspace *workspace);
/* These are of the last text that read, and are made when they are first asked for. */
const Analysis *workspace_analysis(Workspace *workspace, const Method *method);
const BuiltParser *workspace_parser(Workspace *workspace, const Method *method, Budget *budget);
/* The same, but where the budget runs out nothing is kept, and it returns NULL. */
const Parser *workspace_try_parser(Workspace *workspace, const Method *method, Budget *budget);
/* A cancelled build stands for its parser, or else every frame would start it again. This forgets
 * it, and returns its arena for the caller to free; NULL if there is none. */
Arena *workspace_drop_cancelled(Workspace *workspace, const Method *method);
bool workspace_is_stale(const Workspace *workspace);
/* Whether the text is not what its file holds, or the file is gone. */
bool workspace_is_modified(const Workspace *workspace);
