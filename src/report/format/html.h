/* The parts of the HTML writer. */
#pragma once

#include "report/format/writers.h"

/* Escaped, with each styled run in an element of this name. */
void write_html_text(Markup markup, Text text, const char *element);
/* An <svg> element. */
void write_html_tree(Markup markup, LabelledTree tree);
/* The content of the <style> element. */
void write_html_style(StringBuilder *out);
