#pragma once

#include "engine/base/characters.h"
