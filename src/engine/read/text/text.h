/* Grammars as people type them: the plain notation and its many relatives. */
#pragma once

#include "engine/read/read.h"
#include "engine/read/sketch.h"

void read_text(Sketch *sketch, const ReadOptions *options);
