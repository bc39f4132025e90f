#pragma once

// Text that comes in pieces: from a std::istream, a socket or a serial port. See docs/streams.md.

#include <ctlr/ctlr.hpp>

#include <ctlr/support/enter.hpp>

#include <ctlr/stream/from_istream.hpp>
#include <ctlr/stream/stream_parser.hpp>

#include <ctlr/support/leave.hpp>
