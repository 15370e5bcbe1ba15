#include "tui/methods/methods.h"

#include "tui/methods/backtrack/backtrack_screen.h"
#include "tui/methods/cyk/cyk_screen.h"
#include "tui/methods/earley/earley_screen.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/lr/lr_screen.h"
#include "tui/methods/operator/operator_screen.h"

static const MethodScreen *const SCREENS[] = {
    &LL1_SCREEN,         &BACKTRACK_SCREEN,    &LR_SCREENS[LR_0],
    &LR_SCREENS[LR_SLR], &LR_SCREENS[LR_LALR], &LR_SCREENS[LR_CANONICAL],
    &OPERATOR_SCREEN,    &EARLEY_SCREEN,       &CYK_SCREEN};

const MethodScreen *screen_of(const Method *method) {
    size_t row = 0;
    while (row + 1 < COUNT_OF(SCREENS) && SCREENS[row]->report->method != method) {
        row++;
    }
    return SCREENS[row];
}
