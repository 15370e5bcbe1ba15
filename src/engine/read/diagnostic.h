#pragma once

#include "engine/read/common/diagnostic.h"
