/* The worksheet of any grammar, for `report --blank`. */
#pragma once

#include "report/handout/handout.h"

/* The questions that add_handout answers. They are the same whether or not the grammar fits. */
void add_blank_handout(Document *document, const Handout *handout, Budget *budget);
