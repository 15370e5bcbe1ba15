/* Styled text as LaTeX source that pdflatex accepts, whatever characters it holds. */
#pragma once

#include "report/format/writers.h"

/* Defines the commands and colours that the text uses; a colour has the name of its role. */
void write_latex_styles(StringBuilder *out);
/* Text that would overflow TeX's limits, far beyond a page, ends in an ellipsis. */
void write_latex_text(Markup markup, Text text);
