/* What everything that opens over the panes has in common for the mouse. */
#pragma once

#include "tui/draw/box.h"
#include "tui/state/scene.h"

/* Makes a click outside the box go back, as Esc does. It comes before the box's own targets. */
void close_on_click_outside(const Scene *scene, Area box);
/* The title on the box's top edge, and a button there that goes back. */
void draw_popup_title(const Scene *scene, Area box, Text title);
/* Both of those, on a box that is cleared and outlined. */
void draw_popup(const Scene *scene, Area box, Text title);
/* A box in the middle of the panes, no larger than leaves the verdict in view. */
Area popup_area(const Scene *scene, size_t width, size_t height);
/* Draws the marks for what is out of sight, and makes a click on one turn the page. */
void draw_page_buttons(Area box, Overflow overflow);
