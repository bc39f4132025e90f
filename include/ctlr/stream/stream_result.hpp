#pragma once

#include <ctlr/parse/result.hpp>
#include <ctlr/stream/error_site.hpp>

namespace ctlr {

// The outcome of parsing text that came in pieces. It holds the text around its errors, and so takes the text's place
// in `render` and `locate`.
template <class G, class T = value_of<detail::first_start<G>>>
class [[nodiscard]] stream_result : public result<G, T> {
    using sites = detail::error_site[static_cast<std::size_t>(detail::error_capacity<G>)];

public:
    constexpr stream_result() { sites_[0] = {span{}, position{}}; }
    constexpr stream_result(detail::internal, result<G, T>&& outcome, const sites& found)
        : result<G, T>(std::move(outcome)) {
        for (std::size_t i = 0; i < this->errors().size(); ++i) sites_[i] = found[i];
    }

    // The error must be one of its own.
    constexpr const detail::error_site& site(detail::internal, const parse_error<G>& error) const {
        std::size_t i = 0;
        while (this->errors()[i].span != error.span) ++i;
        return sites_[i];
    }

private:
    sites sites_{};
};

template <class G, class T>
constexpr position locate(const stream_result<G, T>& parsed, const parse_error<G>& error) {
    return parsed.site(detail::internal{}, error).where();
}

template <class G, class T>
constexpr detail::rendering render(const parse_error<G>& error, const stream_result<G, T>& parsed,
                                   std::string_view name = "input", render_options options = {}) {
    return parsed.site(detail::internal{}, error).render(error, name, options);
}

} // namespace ctlr
