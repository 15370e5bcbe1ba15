#include "tui/control/actions.h"

#include <string.h>

#include "engine/methods/methods.h"
#include "tui/modes/modes.h"
#include "tui/state/run.h"

static bool is_all_tokens(const Input *input) {
    for (size_t i = 0; i < input->tokens.count; i++) {
        if (input->tokens.items[i].terminal == NULL) {
            return false;
        }
    }
    return true;
}

static bool has_arrow(const char *text) {
    return strstr(text, "->") != NULL || strstr(text, "→") != NULL || strstr(text, "::=") != NULL;
}

/* Text such as `x = 1` reads as a grammar too, and a sentence may hold an arrow, so where the text
 * could be either, it is input. */
static bool is_grammar(const App *app, const char *text) {
    Arena *arena = app->scratch;
    const Input *input =
        scan_input(arena, app->analysis->grammar, source_create(arena, text, strlen(text)));
    if (!has_arrow(text)) {
        return !is_all_tokens(input) &&
               read_grammar(arena, bytes_of(text), (ReadOptions){0})->grammar != NULL;
    }
    Budget budget = app_budget(app);
    const ParseOptions options = {.quiet = true};
    return parse_generally(arena, app->analysis, input, options, &budget)->membership !=
           MEMBERSHIP_YES;
}

void take_paste(App *app, const char *text) {
    if (is_grammar(app, text)) {
        open_pasted(app, text);
        return;
    }
    app->focus = PANE_TRACE;
    set_input(app, text);
    notify_plainly(app, _("The pasted text is now the input. To open it as a "
                          "grammar instead, press o and paste it there."));
}
