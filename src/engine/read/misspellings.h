/* Names that became terminals for want of rules, although they were probably meant to have some. */
#pragma once

#include "engine/read/sketch.h"

void warn_of_misspellings(RawGrammar *raw, const Grammar *grammar);
