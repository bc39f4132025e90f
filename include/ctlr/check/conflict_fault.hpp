#pragma once

// The message for conflicts that `expect` does not count.

#include <ctlr/check/fail.hpp>
#include <ctlr/check/uses.hpp>
#include <ctlr/lr/explain/diagnosis.hpp>
#include <ctlr/lr/explain/inlining_trial.hpp>
#include <ctlr/lr/explain/wording.hpp>

namespace ctlr::detail {

// Tries the advice to inline, for one explanation of the job's diagnosis.
template <class G, class Job, int Index>
struct inlining_trial {
    struct wish_job {
        static constexpr auto start() {
            return inlining_wish_phase(built<G>::grammar, result_of<Job>.explained.at[Index]);
        }
    };
    struct draft_job {
        static constexpr auto start() { return result_of<wish_job>.first_draft(declared<G>::loaded.inherited.symbols); }
    };

    static constexpr bool helps() {
        if constexpr (result_of<inlining_job<drafted<draft_job>>>.recursive_rule != none) {
            return false;
        } else {
            using inlined = decltype(find_inlined<drafted<draft_job>, limits_of<G>.copies>());
            using tried = construction<inlined, method_of<G>, limits_of<G>.states>;
            if constexpr (inlined::rules.overgrown_rule != none || tried::automaton.too_large)
                return false;
            else
                return has_fewer_conflicts(tried::table, built<G>::table);
        }
    }
};

template <class G, class Tag>
concept is_in_no_rule =
    role_of<Tag> == role::terminal && symbol_number<G, Tag> == none && !is_in<items_of<G>, prec<Tag>>;

// This fault is also the job that explains the conflicts. Unlike other jobs it may be named by G, because a build that
// runs it fails, and writes no object file.
template <class G>
struct conflicts {
    static constexpr conflict_count found{built<G>::table.shift_reduce, built<G>::table.reduce_reduce};
    static constexpr conflict_count expected = expect_of<G>;
    static constexpr bool shows_counts = expected.shift_reduce != 0 || expected.reduce_reduce != 0 || is_glr<G>;

    // A terminal on a level that no rule mentions is often a misspelling of the one in conflict.
    template <class Tag>
    using is_idle = mp::mp_bool<is_in_no_rule<G, Tag>>;
    using idle_tags = those_that<tags_of<G>, is_idle>;
    static constexpr bool has_idle_tag = !shows_counts && size_of<idle_tags> != 0;

    static constexpr rule_id overgrown = writing_of<G>::overgrown_rule;

    static constexpr auto start() {
        using tables = built<G>;
        constexpr int notes = (shows_counts || has_idle_tag ? 1 : 0) + (overgrown != none ? 1 : 0);
        return diagnosis_phase<storage::staged>(
            {tables::grammar, tables::properties, result_of<typename tables::first_follow_job>, tables::automaton,
             tables::table},
            method_of<G>, result_of<typename tables::template job<exact_lookahead_step>>, built_names_of<G>.at,
            notes < most_explained ? most_explained - notes : 1);
    }

    static constexpr void write(prose& out) {
        if constexpr (found.shift_reduce + found.reduce_reduce > 0) write_explanations(out);
        if constexpr (overgrown != none) {
            out << "note: limits.copies is " << limits_of<G>.copies << ", too few to write out ";
            write_declared_rule<G, overgrown>(out);
            out << '\n';
        }
        if constexpr (has_idle_tag)
            out << "note: " << named<mp::mp_front<idle_tags>>{} << " has a precedence, but is in no rule";
        if constexpr (shows_counts) write_counts(out);
    }

private:
    static constexpr void write_counts(prose& out) {
        if (expected.shift_reduce == 0 && expected.reduce_reduce == 0)
            out << "to follow them all both ways, add: static constexpr ctlr::conflict_count expect{.shift_reduce = "
                << found.shift_reduce << ", .reduce_reduce = " << found.reduce_reduce << "};";
        else
            out << "expect counts " << expected.shift_reduce << " and " << expected.reduce_reduce
                << ", but the grammar has " << found.shift_reduce << " shift/reduce and " << found.reduce_reduce
                << " reduce/reduce conflicts";
    }

    // A trial costs as much as the tables, so only one explanation gets one. This is its index, or none.
    static constexpr int first_inlinable() {
        const auto& explained = result_of<conflicts>.explained;
        for (int i = 0; i < explained.size; ++i)
            if (explained.at[i].inlinable_count > 0) return i;
        return none;
    }

    static constexpr void write_explanations(prose& out) {
        const auto& all = result_of<conflicts>;
        int helped = none;
        if constexpr (constexpr int tried = first_inlinable(); tried != none)
            if constexpr (inlining_trial<G, conflicts, tried>::helps()) helped = tried;

        for (int i = 0; i < all.explained.size; ++i) {
            const advice_facts facts{.inlining_helps = i == helped, .is_glr = is_glr<G>};
            explanation_writer<storage::staged>{out,       built<G>::grammar,   built_names_of<G>.at,
                                                all.moves, all.explained.at[i], facts}
                .write();
        }
        write_count_of_others(out, all.unexplained, all.repeats);
    }
};

} // namespace ctlr::detail
