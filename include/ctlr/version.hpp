#pragma once

// The one place that holds ctlr's version. CMake reads it from here.

#define CTLR_VERSION_MAJOR 1
#define CTLR_VERSION_MINOR 2
#define CTLR_VERSION_PATCH 0

// For comparing: 1.2.3 is 10203.
#define CTLR_VERSION (CTLR_VERSION_MAJOR * 10000 + CTLR_VERSION_MINOR * 100 + CTLR_VERSION_PATCH)
