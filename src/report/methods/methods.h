/* The table of how each method is put into words. */
#pragma once

#include "report/parse/method_report.h"

const MethodReport *report_of(const Method *method);
