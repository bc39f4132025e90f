#pragma once

#include <ctlr/parse/result.hpp>
#include <ctlr/stream/error_site.hpp>

namespace ctlr {

// The outcome of parsing text that came in pieces. It holds the text around its errors, and so takes the text's place
// in `render` and `locate`.
template <class G, class T = value_of<detail::first_start<G>>>
class [[nodiscard]] stream_result : public result<G, T> {
    using sites = detail::error_sites<G, typename detail::errors_in_result<G, T>::type>;

public:
    constexpr stream_result() {
        sites_.resize(1);
        sites_[0].shown = {span{}, position{}};
    }
    constexpr stream_result(detail::internal, result<G, T>&& outcome, sites&& found)
        : result<G, T>(std::move(outcome)), sites_(std::move(found)) {}

    // The error must be one of its own.
    constexpr const auto& site(detail::internal, const parse_error<G>& error) const {
        // It is mostly the very object, and then a loop over all errors takes linear time.
        const parse_error<G>* const first = this->errors().begin();
        if (!std::is_constant_evaluated()) {
            const std::size_t place =
                (reinterpret_cast<std::uintptr_t>(&error) - reinterpret_cast<std::uintptr_t>(first)) / sizeof error;
            if (place < this->errors().size()) return sites_[place];
        }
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
    const auto& sites = parsed.site(detail::internal{}, error);
    detail::error_writer writer(options.colour);
    detail::put_error(writer, error, sites.shown.scene(), [&](span where) { return sites.scene_of(where); }, name);
    return writer.out;
}

} // namespace ctlr
