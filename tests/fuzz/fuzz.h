/* What the libFuzzer targets share. scripts/fuzz builds and runs them. */
#pragma once

#include "engine/read/file.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts, so that libFuzzer keeps the input. */
void require(bool holds, const char *claim);
/* The range lies in the text, and cuts no character in two. */
void require_range(const Source *source, SourceRange range);
Bytes terminated_copy(Arena *arena, const uint8_t *data, size_t size);
