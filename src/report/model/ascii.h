/* The ASCII twin of each sign that llscope writes, for terminals without UTF-8. */
#pragma once

#include "engine/base/string_builder.h"

/* Appends the twin, or a letter without its accents. Fails if the character has neither. */
bool append_ascii_twin(StringBuilder *builder, int32_t codepoint);
