#include "tui/keys/keys.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/model/language.h"

const char *const KEY_GROUP_TITLES[KEY_GROUP_COUNT] = {
    [KEYS_MOVING] = N_("Moving"),      [KEYS_ASKING] = N_("Asking why"),
    [KEYS_PARSING] = N_("Parsing"),    [KEYS_CHANGING] = N_("Changing the grammar"),
    [KEYS_TEACHING] = N_("Teaching"),  [KEYS_TYPING] = N_("While typing"),
    [KEYS_GENERAL] = N_("Everywhere"),
};

const Binding BINDINGS[] = {
    {KEYS_PARSING, ACTION_PLAY, "Space", N_("play or pause")},
    {KEYS_PARSING, ACTION_FORWARD, "n", N_("step forward")},
    {KEYS_PARSING, ACTION_BACKWARD, "p", N_("step back")},
    {KEYS_PARSING, ACTION_FASTER, "+", N_("play faster")},
    {KEYS_PARSING, ACTION_SLOWER, "-", N_("play slower")},
    {KEYS_PARSING, ACTION_INPUT, "i", N_("type the input, or load it from a file")},
    {KEYS_PARSING, ACTION_METHOD, "m", N_("choose the parsing method")},
    {KEYS_PARSING, ACTION_RECOVERY, "y", N_("error recovery, with synch cells, on or off")},
    {KEYS_PARSING, ACTION_FOLD, "f", N_("fold or unfold the selected node of the tree")},
    {KEYS_PARSING, ACTION_TWO_TREES, "T", N_("show two trees of an ambiguous input")},
    {KEYS_PARSING, ACTION_NEXT_TREE, "]", N_("next tree of an ambiguous input")},
    {KEYS_PARSING, ACTION_PREVIOUS_TREE, "[", N_("previous tree")},
    {KEYS_PARSING, ACTION_NEXT_RIVAL, "}", N_("next tree to compare it with")},
    {KEYS_PARSING, ACTION_PREVIOUS_RIVAL, "{", N_("previous tree to compare it with")},

    {KEYS_ASKING, ACTION_ENTER, "Enter Ctrl-J", N_("explain the selection in full; choose")},
    {KEYS_ASKING, ACTION_BACK, "Esc", N_("go back; cancel a search")},
    {KEYS_ASKING, ACTION_NEXT_CONFLICT, "c", N_("next conflict")},
    {KEYS_ASKING, ACTION_PREVIOUS_CONFLICT, "C", N_("previous conflict")},
    {KEYS_ASKING, ACTION_WITNESS, "w", N_("watch the parser meet this conflict")},
    {KEYS_ASKING, ACTION_CLASSES, "K", N_("classify: which classes is the grammar in?")},

    {KEYS_MOVING, ACTION_NEXT_PANE, "Tab", N_("next pane")},
    {KEYS_MOVING, ACTION_PREVIOUS_PANE, "Shift-Tab", N_("previous pane")},
    {KEYS_MOVING, ACTION_NUMBER, "1 2 3 4 5 6 7 8 9", N_("the pane or choice with this number")},
    {KEYS_MOVING, ACTION_NEXT_VIEW, "v", N_("next view of this pane")},
    {KEYS_MOVING, ACTION_PREVIOUS_VIEW, "V", N_("previous view of this pane")},
    {KEYS_MOVING, ACTION_ZOOM, "z", N_("zoom this pane, or show all four")},
    {KEYS_MOVING, ACTION_FIND, "/", N_("find a symbol")},
    {KEYS_MOVING, ACTION_UP, "Up k", N_("move up")},
    {KEYS_MOVING, ACTION_DOWN, "Down j", N_("move down")},
    {KEYS_MOVING, ACTION_LEFT, "Left h", N_("move left")},
    {KEYS_MOVING, ACTION_RIGHT, "Right l", N_("move right")},
    {KEYS_MOVING, ACTION_PAGE_DOWN, "PageDown", N_("next page; in whatever plays, next step")},
    {KEYS_MOVING, ACTION_PAGE_UP, "PageUp", N_("previous page, or previous step")},
    {KEYS_MOVING, ACTION_HOME, "Home g", N_("go to the start")},
    {KEYS_MOVING, ACTION_END, "End G", N_("go to the end")},

    {KEYS_CHANGING, ACTION_EDIT, "e", N_("edit the grammar here")},
    {KEYS_CHANGING, ACTION_EDIT_ELSEWHERE, "E", N_("edit it in $VISUAL or $EDITOR")},
    {KEYS_CHANGING, ACTION_ANSWER_DOUBT, "d", N_("answer a doubt about how the text was read")},
    {KEYS_CHANGING, ACTION_REWRITE, "r", N_("fix: choose a rewrite, with a preview")},
    {KEYS_CHANGING, ACTION_MAKE_LL1, "A", N_("make it LL(1) automatically")},
    {KEYS_CHANGING, ACTION_COMPARE, "=", N_("check that the language is still the same")},
    {KEYS_CHANGING, ACTION_UNDO, "u", N_("undo")},
    {KEYS_CHANGING, ACTION_REDO, "Ctrl-R Ctrl-Y", N_("redo")},
    {KEYS_CHANGING, ACTION_SAVE, "Ctrl-S", N_("save")},
    {KEYS_CHANGING, ACTION_SAVE_AS, "S", N_("save under another name")},
    {KEYS_CHANGING, ACTION_OPEN, "o Ctrl-O", N_("open an example or a file")},
    {KEYS_CHANGING, ACTION_NEW, "Ctrl-N", N_("start a new grammar")},

    {KEYS_TEACHING, ACTION_REVEAL, "R", N_("lecture: reveal the answers step by step")},
    {KEYS_TEACHING, ACTION_PRACTISE, "P", N_("practise: sets, table and parser moves")},
    {KEYS_TEACHING, ACTION_EXERCISE, "X", N_("exercises: practise a topic on a new grammar")},
    {KEYS_TEACHING, ACTION_ANOTHER_EXERCISE, "N", N_("another exercise on the same topic")},
    {KEYS_TEACHING, ACTION_EXPORT, "x", N_("export a handout or a parser")},
    {KEYS_TEACHING, ACTION_THEME, "t", N_("next theme: default, projector light, projector dark")},
    {KEYS_TEACHING, ACTION_CELLS, "#", N_("rules or their numbers in the table")},
    {KEYS_TEACHING, ACTION_STACK_SIDE, "s", N_("top of the stack on the left or on the right")},
    {KEYS_TEACHING, ACTION_EMPTY_SIGN, "L", N_("write the empty string as ε or as λ")},

    {KEYS_TYPING, ACTION_TYPE_EPSILON, "Ctrl-E", N_("type the empty string")},
    {KEYS_TYPING, ACTION_UNDO, "Ctrl-Z", N_("undo")},
    {KEYS_TYPING, ACTION_ERASE_BEFORE, "Backspace Ctrl-H", N_("erase the character before")},
    {KEYS_TYPING, ACTION_ERASE_AFTER, "Delete Ctrl-D", N_("erase the character after")},
    {KEYS_TYPING, ACTION_ERASE_WORD, "Ctrl-W", N_("erase the word before")},
    {KEYS_TYPING, ACTION_ERASE_TO_BEGIN, "Ctrl-U", N_("erase to the start of the line")},
    {KEYS_TYPING, ACTION_ERASE_TO_END, "Ctrl-K", N_("erase to the end of the line")},
    {KEYS_TYPING, ACTION_WORD_LEFT, "Ctrl-Left", N_("move a word left")},
    {KEYS_TYPING, ACTION_WORD_RIGHT, "Ctrl-Right", N_("move a word right")},

    {KEYS_GENERAL, ACTION_LIST_ACTIONS, ": Ctrl-P", N_("search everything that can be done here")},
    {KEYS_GENERAL, ACTION_HELP, "? F1", N_("help: the colours, and every key")},
    {KEYS_GENERAL, ACTION_REDRAW, "Ctrl-L", N_("repaint the screen")},
    {KEYS_GENERAL, ACTION_SUSPEND, "Ctrl-Z", N_("suspend, except while typing")},
    {KEYS_GENERAL, ACTION_QUIT, "q Ctrl-C", N_("quit")},
};
const size_t BINDING_COUNT = COUNT_OF(BINDINGS);

static const struct {
    const char *key;
    const char *label;
} KEY_LABELS[] = {
    {"Space", N_("Space")},   {"Up", "↑"},        {"Down", "↓"},        {"Left", "←"},
    {"Right", "→"},           {"PageUp", "PgUp"}, {"PageDown", "PgDn"}, {"Ctrl-Left", "Ctrl-←"},
    {"Ctrl-Right", "Ctrl-→"},
};

const Binding *binding_of(Action action) {
    const Action wanted = action_number(action) == NONE ? action : ACTION_NUMBER;
    const Binding *binding = BINDINGS;
    while (binding->action != wanted) {
        binding++;
    }
    return binding;
}

StringList binding_keys(Arena *arena, const Binding *binding) {
    StringList keys = {0};
    for (const char *rest = binding->keys; *rest != '\0'; rest += strspn(rest, " ")) {
        const size_t length = strcspn(rest, " ");
        ARRAY_PUSH(arena, &keys, string_copy_bytes(arena, rest, length));
        rest += length;
    }
    return keys;
}

static Action action_in(Arena *scratch, const char *key, bool among_typing_keys) {
    for (size_t i = 0; i < BINDING_COUNT; i++) {
        const Binding *binding = &BINDINGS[i];
        const StringList keys = binding_keys(scratch, binding);
        for (size_t k = 0; k < keys.count; k++) {
            if ((binding->group == KEYS_TYPING) == among_typing_keys &&
                string_equals(keys.items[k], key)) {
                return binding->action == ACTION_NUMBER ? (Action)(ACTION_NUMBER + k)
                                                        : binding->action;
            }
        }
    }
    return ACTION_NONE;
}

Action action_of_key(const char *key, bool is_typing) {
    Arena *scratch = arena_create();
    Action action = is_typing ? action_in(scratch, key, true) : ACTION_NONE;
    if (action == ACTION_NONE) {
        action = action_in(scratch, key, false);
    }
    arena_destroy(scratch);
    return action;
}

static bool types_text(const char *key) {
    return strlen(key) == 1 || string_equals(key, "Space");
}

const char *key_of_action(Arena *arena, Action action, bool is_typing) {
    for (size_t i = 0; i < BINDING_COUNT; i++) {
        const StringList keys =
            BINDINGS[i].action == action ? binding_keys(arena, &BINDINGS[i]) : (StringList){0};
        for (size_t k = 0; k < keys.count; k++) {
            if (!is_typing || !types_text(keys.items[k])) {
                return keys.items[k];
            }
        }
    }
    return NULL;
}

const char *key_label(const char *key) {
    for (size_t i = 0; i < COUNT_OF(KEY_LABELS); i++) {
        if (string_equals(KEY_LABELS[i].key, key)) {
            return _(KEY_LABELS[i].label);
        }
    }
    return key;
}

size_t action_number(Action action) {
    const bool is_number = action >= ACTION_NUMBER && action <= ACTION_LAST_NUMBER;
    return is_number ? (size_t)(action - ACTION_NUMBER) : NONE;
}
