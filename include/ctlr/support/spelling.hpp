#pragma once

namespace ctlr::detail {

// How a token's text is matched, in the order in which they win a text that several match.
enum class spelling { literal, caseless, pattern };

} // namespace ctlr::detail
