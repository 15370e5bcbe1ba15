/* Hints for practice on the table. They cite rules by number, and a right answer gets none. */
#pragma once

#include "engine/methods/ll1/mistakes.h"
#include "report/model/text.h"

Text ll1_cell_hint(Arena *arena, const Analysis *analysis, Cell cell, CellMistake mistake);
