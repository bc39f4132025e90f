#pragma once

// Parses from the last checkpoint that an edit cannot affect, until the parse is just as it was at a later one.

#include <ctlr/document/partial_parse.hpp>
#include <ctlr/document/segment_list.hpp>

namespace ctlr::detail {

struct text_edit {
    span replaced;
    std::size_t new_end;

    // Where an offset of the old text is now.
    std::size_t moved(std::size_t offset) const {
        if (offset <= replaced.begin) return offset;
        return offset < replaced.end ? replaced.begin : offset - replaced.end + new_end;
    }
};

// Tests lower it, so that short texts have many segments.
template <class G>
inline constexpr std::size_t tokens_in_a_segment = 96;

// The start of a parse at a segment. There may be none yet.
template <class G, class Parsed>
snapshot<Parsed> snapshot_at(const segment_list<G, Parsed>& all, std::size_t index) {
    snapshot<Parsed> start;
    if (index == 0) return start;
    start.state = all[index].state;
    start.offset = all[index].start().offset;
    for (const auto& each : all[index].places) start.places.push_back(each.offset());
    for (const auto& symbol : start.state.stack) start.node_count += symbol.node_count;
    return start;
}

template <class G, class Parsed>
class reparse {
public:
    // What will be a segment.
    struct draft {
        snapshot<Parsed> start;
        std::size_t reach = 0;
        std::vector<blind_call> blind_calls = {};
        std::vector<parse_error<Parsed>> errors = {};
    };

    enum class outcome {
        done,
        paused,     // at a checkpoint, under a root that only holds the nodes together
        lost_nodes, // recovery has dropped some from before the start
        failed
    };

    std::size_t first; // the segments that are replaced
    std::size_t last;
    std::vector<draft> drafts;
    partial_parse<Parsed> parse;
    snapshot<Parsed> ending; // at the end of the text, only its counts and its run mean anything

    reparse(const segment_list<G, Parsed>& old, std::size_t start, state_id initial, text_tail text)
        : first(start), last(old.size()), drafts{{snapshot_at(old, start)}},
          parse(initial, drafts[0].start, text, start == 0 ? 0 : old.reach_of(start - 1)), old_(old), text_(text) {}

    bool has_met_old_parse() const { return last < old_.size(); }

    // It pauses at the first checkpoint after `goal`.
    outcome run(text_edit edit, std::size_t goal) {
        // The lexer may look at the byte before a checkpoint.
        candidate_ = old_.size() == 0 ? 0 : old_.find(&tally::offset, edit.replaced.end) + 1;
        plan_next_checkpoint();
        for (;;) {
            parse.plan.offset = candidate_ < old_.size() ? edit.moved(old_.start_of(candidate_).offset) : no_offset;
            const status stop = parse.run();
            if (!forget_lost_drafts()) return outcome::lost_nodes;
            if (stop == status::failed) return outcome::failed;
            if (stop == status::accepted) return finish();
            if (try_checkpoint(edit)) return outcome::done;
            if (drafts.back().start.offset > goal) return pause();
        }
    }

    // In place of `run`, from the start of a text whose parse fails. All of the text is then one `error`.
    void run_to_failure() {
        parse.run();
        parse.errors.show_latest(internal{});
        parse.sink().give_up();
        if (parse.errors.latest(internal{}).kind == error_kind::too_deep) parse.sink().discarded({0, text_.end()});
        finish();
        drafts[0].reach = text_.end() + 1;
    }

private:
    // A checkpoint must not cost more than the tokens before it.
    std::ptrdiff_t segment_size() const {
        const checkpoint<Parsed>& state = drafts.back().start.state;
        return static_cast<std::ptrdiff_t>(
            std::max<std::size_t>(tokens_in_a_segment<G>, state.stack.size() + state.openers.size()));
    }

    void plan_next_checkpoint() { parse.plan.tokens_left = segment_size(); }

    // Returns whether it has met the old parse.
    bool try_checkpoint(text_edit edit) {
        const auto offset_of_candidate = [&] { return edit.moved(old_.start_of(candidate_).offset); };
        while (candidate_ < old_.size() && offset_of_candidate() < parse.offset()) ++candidate_;
        const bool is_candidate = candidate_ < old_.size() && offset_of_candidate() == parse.offset();
        const bool is_due = parse.plan.tokens_left <= 0;
        if ((!is_due && !is_candidate) || !parse.is_between_tokens()) return false;

        snapshot<Parsed> here = parse.take_snapshot();
        if (is_candidate && here.state == old_[candidate_].state) {
            close_draft();
            const bool is_short = parse.plan.tokens_left > segment_size() * 3 / 4;
            if (is_short && drafts.size() > 1) merge_last_drafts();
            ending = std::move(here);
            last = candidate_;
            return true;
        }
        if (is_due) {
            close_draft();
            parse.lexer.fit_steps_to(here.offset - drafts.back().start.offset);
            drafts.push_back({std::move(here)});
            plan_next_checkpoint();
        }
        return false;
    }

    outcome finish() {
        parse.sink().finish();
        take_root();
        return outcome::done;
    }

    outcome pause() {
        parse.sink().nodes.make_stand_in_root();
        take_root();
        return outcome::paused;
    }

    void take_root() {
        const document_sink<Parsed>& sink = parse.sink();
        close_draft();
        ending.offset = text_.end();
        ending.runs = {{sink.nodes.waiting.last(), sink.nodes.waiting.last()}};
        ending.node_count = sink.nodes.store.node_count();
        ending.extra_count = static_cast<std::size_t>(sink.extras.kept.size);
    }

    void close_draft() {
        draft& closed = drafts.back();
        closed.reach = parse.lexer.reach();
        append(closed.blind_calls, std::exchange(parse.lexer.calls, {}));
        append(closed.errors, parse.errors);
        parse.errors.keep_first(internal{}, 0);
    }

    // A checkpoint is of no use if nodes from before it are gone. Returns false if that is so of the first.
    bool forget_lost_drafts() {
        const std::size_t kept = std::exchange(parse.sink().fewest_nodes, no_offset);
        while (drafts.size() > 1 && drafts.back().start.node_count > kept) merge_last_drafts();
        return drafts[0].start.node_count <= kept;
    }

    void merge_last_drafts() {
        const draft later = std::move(drafts.back());
        drafts.pop_back();
        drafts.back().reach = later.reach;
        append(drafts.back().blind_calls, later.blind_calls);
        append(drafts.back().errors, later.errors);
    }

    static void append(auto& all, const auto& more) { all.insert(all.end(), more.begin(), more.end()); }

    const segment_list<G, Parsed>& old_;
    text_tail text_;
    std::size_t candidate_ = 0; // the next of the old segments that it could meet
};

} // namespace ctlr::detail
