/* Gives each line its role. Directives and headers are read here, and what is neither they nor part
 * of a rule is reported. */
#pragma once

#include "engine/read/text/layout.h"

void outline(Sketch *sketch, Dialect *dialect, const Layout *layout, Page *page);
