#pragma once

// All that a document has. docs/architecture.md says how an edit works.

#include <ctlr/document/difference.hpp>
#include <ctlr/document/gap_text.hpp>
#include <ctlr/document/shown_errors.hpp>

#include <atomic>

namespace ctlr::detail {

// Tests lower it.
template <class G>
inline constexpr std::size_t bytes_in_a_batch = 32'768;

template <class G, class Parsed>
class document_state {
    using reparse_type = reparse<G, Parsed>;
    using outcome = typename reparse_type::outcome;

public:
    segment_list<G, Parsed> segments;
    ctlr::tree<G> tree{internal{}, &segments};
    std::vector<parse_error<Parsed>> errors;

    document_state(std::string_view text, state_id initial) : text_(text), initial_(initial) { open(); }

    std::size_t size() const { return text_.size(); }

    // Readers may be many. The first closes the gap, which then stays where it is.
    std::string_view text() {
        while (is_gap_moving_.exchange(true, std::memory_order_acquire)) {
        }
        const std::string_view whole = text_.whole();
        is_gap_moving_.store(false, std::memory_order_release);
        return whole;
    }

    span edit(span replaced, std::string_view fresh) {
        const text_edit change{replaced, replaced.begin + fresh.size()};
        const std::string old = text_.copy_of(replaced);
        text_.replace(replaced, std::string(fresh)); // it may be a view of the text itself
        text_restorer restorer{&text_, {replaced.begin, change.new_end}, old};
        const span changed = parse_from(first_affected(change), change, no_offset).changed;
        restorer.text = nullptr;
        return changed;
    }

    kind_set<Parsed> expected_at(std::size_t cursor) {
        const std::string_view whole = text();
        const std::size_t first = cursor == 0 ? 0 : segments.first_reaching(cursor - 1);
        const snapshot<Parsed> start = snapshot_at(segments, first);
        const std::size_t base = text_tail::base_for(start.offset);
        const bool is_after_word = cursor > 0 && is_in_words(whole[cursor - 1]);

        // Which blocks a line is in shows only at its first token.
        std::string with_word;
        if (is_indented<G> && !is_after_word) with_word = std::string(whole.substr(base)).insert(cursor - base, "x");

        partial_parse<Parsed> parse(initial_, start, {with_word.empty() ? whole.substr(base) : with_word, base},
                                    no_offset);
        parse.plan.cursor = cursor;
        parse.plan.is_cursor_after_word = is_after_word;
        return parse.find_expected();
    }

private:
    struct text_restorer {
        gap_text* text; // or null
        span fresh;
        std::string_view old;

        ~text_restorer() { // NOLINT(bugprone-exception-escape): there is room for what was there
            if (text != nullptr) text->replace(fresh, old);
        }
    };

    static bool is_in_words(char byte) {
        return is_ascii_letter(byte) || is_ascii_digit(byte) || byte == '_' ||
               static_cast<unsigned char>(byte) > last_ascii;
    }

    // In batches, so that the nodes are still in the cache when they are copied. Each starts at the last segment.
    void open() {
        constexpr text_edit no_edit{{no_offset, no_offset}, no_offset};
        std::size_t batch = bytes_in_a_batch<G>;
        for (std::size_t first = 0;; first = segments.size() - 1) {
            const attempt last = parse_from(first, no_edit, segments.start_of(first).offset + batch);
            if (last.end != outcome::paused) return;
            if (last.has_gone_back) batch *= 2; // or one long mistake would be read again with each
        }
    }

    struct attempt {
        outcome end;
        span changed;
        bool has_gone_back;
    };

    attempt parse_from(std::size_t start, text_edit change, std::size_t goal) {
        for (std::size_t first = start, step = 1;; first -= std::min<std::size_t>(first, step), step *= 2) {
            reparse_type made(segments, first, initial_, tail_for(first));
            const outcome end = made.run(change, goal);
            if (end == outcome::failed) break;
            if (end != outcome::lost_nodes) return {end, adopt(made, change, /*has_failed=*/false), first < start};
        }
        reparse_type made(segments, 0, initial_, tail_for(0));
        made.run_to_failure();
        return {outcome::failed, adopt(made, change, /*has_failed=*/true), true};
    }

    std::size_t first_affected(text_edit change) {
        const std::size_t first = segments.first_reaching(change.replaced.begin);
        if constexpr (has_blind_calls<G>)
            for (std::size_t index = 0; index < first; ++index)
                for (const blind_call& call : segments[index].blind_calls)
                    if (!call.holds_for(text_.from(segments[index].offset_of(call.offset)))) return index;
        return first;
    }

    text_tail tail_for(std::size_t first) {
        const std::size_t base = text_tail::base_for(segments.start_of(first).offset);
        return {text_.from(base), base};
    }

    span adopt(reparse_type& made, text_edit change, bool has_failed) {
        const span changed = change.new_end == no_offset ? span{} : difference<G, Parsed>::of(segments, made, change);
        graft<G, Parsed> joined(segments, made);
        shown_errors<G, Parsed> shown(segments, made, joined, has_failed);
        joined.commit();
        errors = shown.take();
        return changed;
    }

    gap_text text_;
    std::atomic<bool> is_gap_moving_ = false; // no std::mutex, since the single header must build without threads
    state_id initial_;
};

} // namespace ctlr::detail
