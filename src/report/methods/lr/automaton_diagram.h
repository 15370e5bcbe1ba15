/* An LR automaton as a diagram: a box of items for each state. The automaton must be complete. */
#pragma once

#include "engine/parse/method.h"
#include "report/model/document.h"

/* Whether its drawing would take only a few pages. */
bool is_worth_drawing(const Parser *parser);
/* In an automaton of many states, a box holds only the kernel. */
void add_lr_automaton(Document *document, const Parser *parser);
