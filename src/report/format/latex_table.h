/* A table in LaTeX that is right after one run of pdflatex. */
#pragma once

#include "report/format/writers.h"

/* It uses the column type P and the environment llfit of the preamble. */
void write_latex_table(Markup markup, const Table *table);
