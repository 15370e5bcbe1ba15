/* Every action with its keys and its help, declared once. Help and hints are made from this. */
#pragma once

#include "engine/base/array.h"

typedef enum {
    ACTION_NONE,
    ACTION_NEXT_PANE,
    ACTION_PREVIOUS_PANE,
    ACTION_NUMBER, /* the key 1; the keys 2 to 9 follow it */
    ACTION_LAST_NUMBER = ACTION_NUMBER + 8,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_PAGE_UP,
    ACTION_PAGE_DOWN,
    ACTION_HOME,
    ACTION_END,
    ACTION_NEXT_VIEW,
    ACTION_PREVIOUS_VIEW,
    ACTION_ZOOM,
    ACTION_FIND,
    ACTION_ENTER,
    ACTION_BACK,
    ACTION_NEXT_CONFLICT,
    ACTION_PREVIOUS_CONFLICT,
    ACTION_WITNESS,
    ACTION_CLASSES,
    ACTION_PLAY,
    ACTION_FORWARD,
    ACTION_BACKWARD,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_INPUT,
    ACTION_METHOD,
    ACTION_RECOVERY,
    ACTION_FOLD,
    ACTION_TWO_TREES,
    ACTION_NEXT_TREE,
    ACTION_PREVIOUS_TREE,
    ACTION_NEXT_RIVAL,
    ACTION_PREVIOUS_RIVAL,
    ACTION_EDIT,
    ACTION_EDIT_ELSEWHERE,
    ACTION_ANSWER_DOUBT,
    ACTION_REWRITE,
    ACTION_MAKE_LL1,
    ACTION_COMPARE,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_SAVE,
    ACTION_SAVE_AS,
    ACTION_OPEN,
    ACTION_NEW,
    ACTION_EXPORT,
    ACTION_REVEAL,
    ACTION_PRACTISE,
    ACTION_EXERCISE,
    ACTION_ANOTHER_EXERCISE,
    ACTION_THEME,
    ACTION_CELLS,
    ACTION_STACK_SIDE,
    ACTION_EMPTY_SIGN,
    ACTION_TYPE_EPSILON,
    ACTION_ERASE_BEFORE,
    ACTION_ERASE_AFTER,
    ACTION_ERASE_WORD,
    ACTION_ERASE_TO_BEGIN,
    ACTION_ERASE_TO_END,
    ACTION_WORD_LEFT,
    ACTION_WORD_RIGHT,
    ACTION_LIST_ACTIONS,
    ACTION_HELP,
    ACTION_REDRAW,
    ACTION_SUSPEND,
    ACTION_QUIT,
} Action;

typedef enum {
    KEYS_MOVING,
    KEYS_ASKING,
    KEYS_PARSING,
    KEYS_CHANGING,
    KEYS_TEACHING,
    KEYS_TYPING, /* these hold only while text is being typed, and then come first */
    KEYS_GENERAL,
    KEY_GROUP_COUNT,
} KeyGroup;

typedef struct {
    KeyGroup group;
    Action action;
    /* Separated by spaces, and spelt as in Event. */
    const char *keys;
    const char *help; /* untranslated */
} Binding;

extern const Binding BINDINGS[];
extern const size_t BINDING_COUNT;
extern const char *const KEY_GROUP_TITLES[KEY_GROUP_COUNT]; /* untranslated */

/* A reminder on the last line. A list of them ends in a zeroed one. */
typedef struct {
    const char *label; /* untranslated */
    Action action;
    /* A second action that shares the label, as in "n/p step". */
    Action twin;
} Hint;

Action action_of_key(const char *key, bool is_typing);
/* The first row that has the action, which must have one. */
const Binding *binding_of(Action action);
StringList binding_keys(Arena *arena, const Binding *binding);
/* The key to name for an action; while typing, one that types nothing. NULL if there is none. */
const char *key_of_action(Arena *arena, Action action, bool is_typing);
/* The key as people read it. */
const char *key_label(const char *key);
/* From 0 for the keys 1 to 9; NONE for any other action. */
size_t action_number(Action action);
