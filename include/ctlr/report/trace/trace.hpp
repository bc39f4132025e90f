#pragma once

#include <ctlr/report/json/steps.hpp>
#include <ctlr/report/output/document.hpp>
#include <ctlr/report/trace/step_tables.hpp>
#include <ctlr/report/trace/tree_graph.hpp>

namespace ctlr {

// The moves of one parse, and the views of them.
class trace {
    static constexpr int default_width = 30;

public:
    explicit trace(detail::parse_log log) noexcept : log_(std::move(log)) {}

    // This is true only if there was no error. It is false after a recovery, even if the last step is `accept`.
    bool accepted() const { return log_.failure.empty(); }
    // Why the input was not accepted.
    const std::string& failure() const { return log_.failure; }

    // The numbers of the rules reduced by, in order, without those that were undone.
    std::vector<int> reductions() const {
        std::vector<int> rules;
        for (const auto& reduction : detail::lasting_reductions(log_)) rules.push_back(reduction.number);
        return rules;
    }

    // A row shows at most `width` symbols of the stack, and as many of the input.
    std::string steps(report_format format = report_format::text, int width = default_width) const {
        return laid_out(detail::step_grid(log_, width), format);
    }

    // The rightmost derivation. A handle's position counts symbols from 1.
    std::string derivation(report_format format = report_format::text, int width = default_width) const {
        require_acceptance("derivation");
        return laid_out(detail::derivation_grid(log_, width), format);
    }

    // The parse tree, for Graphviz.
    std::string tree_graph() const {
        require_acceptance("parse tree");
        return detail::draw_parse_tree(log_);
    }

    std::string json() const { return detail::steps_as_json(log_); }

private:
    static std::string laid_out(const detail::grid& cells, report_format format) {
        detail::document out(format);
        out.table(cells);
        return out.take();
    }

    void require_acceptance(std::string_view wanted) const {
        if (!accepted()) detail::refuse("there is no ", wanted, ", as the input was not accepted: ", failure());
        if (!log_.holds_whole_input()) detail::refuse("there is no ", wanted, ", as an action accepted early");
    }

    detail::parse_log log_;
};

} // namespace ctlr
