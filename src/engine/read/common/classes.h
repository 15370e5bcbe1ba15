/* Words that stand for any one of a set of characters. A reader puts class_word on a right side as
 * it would any symbol, and build_grammar does the rest. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* One word for each set. A set of one visible character is that quoted terminal. The set must not
 * be empty, nor change afterwards. */
Word *class_word(RawGrammar *raw, CharacterSet set);

/* Turns the classes into terminals with patterns, of which no two share a character. The rules
 * must be split into alternatives. */
void split_classes(RawGrammar *raw);
