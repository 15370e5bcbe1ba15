/* The classes drawn as nested regions, with the grammar placed among them. */
#pragma once

#include "engine/classes/classes.h"
#include "report/model/text.h"

enum { REGIONS_WIDTH = 76, LOW_REGIONS_HEIGHT = 9, FULL_REGIONS_HEIGHT = 13 };

/* In a picture of the low height, the nested regions share their bottom edge. */
TextList draw_class_regions(Arena *arena, const Classification *classes, size_t height);
