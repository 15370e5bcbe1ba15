#include "tui/control/paste.h"

#include <string.h>

#include "tui/modes/gallery.h"
#include "tui/state/run.h"

static bool is_all_tokens(const App *app, const char *text) {
    const Source *source = source_create(app->scratch, text, strlen(text));
    const TokenList tokens = scan_input(app->scratch, app->analysis->grammar, source)->tokens;
    for (size_t i = 0; i < tokens.count; i++) {
        if (tokens.items[i].terminal == NULL) {
            return false;
        }
    }
    return true;
}

/* Text such as `x = 1` reads as a grammar too, so without a plain arrow, input comes first. */
static bool is_grammar(const App *app, const char *text) {
    if (strstr(text, "->") != NULL || strstr(text, "→") != NULL || strstr(text, "::=") != NULL) {
        return true;
    }
    return !is_all_tokens(app, text) && read_grammar(app->scratch, bytes_of(text), (ReadOptions){0})->grammar != NULL;
}

void take_paste(App *app, const char *text) {
    if (is_grammar(app, text)) {
        open_pasted(app, text);
        return;
    }
    app->focus = PANE_TRACE;
    set_input(app, text);
    notify(app, plain_text(app->scratch, _("The pasted text is now the input. To open it as a grammar instead, press o and paste it there.")));
}
