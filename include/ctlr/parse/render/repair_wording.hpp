#pragma once

// What a repair has done, in words.

#include <ctlr/drive/errors/parse_error.hpp>
#include <ctlr/parse/render/expectation.hpp>

namespace ctlr::detail {

// If a token is inserted where it is a whole phrase, any other such phrase would have done as well.
template <class G>
constexpr std::string_view name_of_missing([[maybe_unused]] const kind_set<G>& expected, kind<G> token) {
    if constexpr (has_phrases<G>)
        for (int phrase = 0; phrase < phrase_count<G>; ++phrase)
            if (expected.has_phrase(internal{}, phrase) && phrase_tables<G>::is_all_of(phrase, token.index()))
                return phrase_tables<G>::words[phrase];
    return token.name();
}

// Writes `missing ")" before ";"`, `unexpected "]"`, `missing ")" in place of "]"`, and lists of those.
template <class G>
class repair_writer {
public:
    // `found` is the text of the token at which the error is.
    constexpr repair_writer(error_writer& writer, const parse_error<G>& error, std::string_view found)
        : writer_(writer), error_(error), found_(found), next_(error.edits.begin()), end_(error.edits.end()) {}

    CTLR_COLD constexpr void put() {
        const std::size_t start = writer_.out.size();
        put_one_place();
        while (next_ != end_) {
            if (writer_.out.size() - start > longest_part) return writer_.put(", ...");
            writer_.put(", and later ");
            put_one_place();
        }
    }

private:
    constexpr bool is_next(edit_kind kind) const { return next_ != end_ && next_->kind == kind; }

    // Some insertions and then some deletions, with no token between them that is kept.
    constexpr void put_one_place() {
        const bool is_at_error = next_ == error_.edits.begin();
        const int place = next_->ctlr_tokens_kept;
        const auto is_here = [&](edit_kind kind) { return is_next(kind) && next_->ctlr_tokens_kept == place; };

        const bool inserts = is_here(edit_kind::inserted);
        if (inserts) writer_.put("missing");
        for (; is_here(edit_kind::inserted); ++next_) {
            const bool is_first = next_ == error_.edits.begin();
            put_name(without_article(is_first ? name_of_missing(error_.expected, next_->token) : next_->token.name()));
        }

        if (is_here(edit_kind::deleted)) {
            writer_.put(inserts ? " in place of" : "unexpected");
            if (is_at_error) put_wrong_token(inserts);
            for (next_ += is_at_error ? 1 : 0; is_here(edit_kind::deleted); ++next_) put_deleted(*next_);
        } else if (is_at_error && error_.found == kind_of<G, end>) {
            writer_.put(" at end of input");
        } else if (is_at_error) {
            writer_.put(" before");
            put_wrong_token(true);
        }
    }

    constexpr void put_name(std::string_view name) {
        writer_.put(' ');
        writer_.put_safely(name, longest_token_name);
    }
    // Only the error for a mode that is open at the end has no text.
    constexpr void put_deleted(const edit<G>& deletion) {
        const bool is_end = has_modes<G> && deletion.token == kind<G>{} && is_empty(deletion.span);
        put_name(is_end ? kind_of<G, end>.name() : deletion.token.name());
    }
    constexpr void put_wrong_token(bool keeps_article) {
        writer_.put(' ');
        put_found(writer_, keeps_article ? error_.found.name() : without_article(error_.found.name()), found_);
    }

    error_writer& writer_;
    const parse_error<G>& error_;
    std::string_view found_;
    const edit<G>* next_;
    const edit<G>* end_;
};

} // namespace ctlr::detail
