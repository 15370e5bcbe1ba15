#pragma once

#include "report/parse/method_report.h"

extern const MethodReport OPERATOR_REPORT;
