// What the searchers of a set share: one estimate of the horizon for all its rules.
#pragma once

#include <dtre/chunks/lazy_outline.hpp>
#include <dtre/plan/chunks/outline.hpp>
#include <dtre/rules/set.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/support/error.hpp>

#include <string>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

class set_outline : public lazy_outline {
public:
    struct special_rules {
        std::vector<rule_id> with_wide_loop;
        std::vector<rule_id> with_keep; ///< A match does not tell whether these are in doubt, so they always go alone.
    };

    const special_rules rules;

    /// Throws if a rule cannot be searched for in chunks.
    set_outline(const rule_texts& all, text_shape shape) : set_outline(all, outlined(all, shape)) {}

    [[nodiscard]] const set_outline& for_minified() const {
        return for_minified_.get_from([this] { return set_outline(all_, text_shape::minified); });
    }

private:
    struct draft {
        outliner<on_heap> job;
        special_rules rules;
    };

    const rule_texts& all_;
    made_once<set_outline> for_minified_;

    set_outline(const rule_texts& all, draft made)
        : lazy_outline(made.job, all.settings), rules(std::move(made.rules)), all_(all) {}

    static draft outlined(const rule_texts& all, text_shape shape) {
        draft made{outliner<on_heap>(shape), {}};
        for (rule_id rule = 0; rule < all.texts.size(); ++rule) {
            const parsed_pattern<on_heap> pattern = all.read_with_groups(rule);
            if (pattern.is_raw || pattern.parser.uses_operators || needs_earlier_text(pattern)) check(all, rule);
            made.job.add(pattern);
            finish(made.job);
            if (made.job.has_wide_loop()) made.rules.with_wide_loop.push_back(rule);
            if (pattern.parser.has_keep) made.rules.with_keep.push_back(rule);
        }
        return made;
    }

    static void check(const rule_texts& all, rule_id rule) {
        if (const fault problem = outline_kept_by(*all.regex(rule).regex).problem(); problem.code != errc::none)
            raise(error(problem.code, "pattern " + std::to_string(rule)));
    }
};

/// It is made when a searcher first needs it.
inline const set_outline& outline_kept_by(const shared_rules& set) {
    return static_cast<const set_outline&>(
        *set.for_chunks.get_from([&] { return shared<counted>::make<set_outline>(set.all, text_shape::usual); }));
}

} // namespace DTRE_NAMESPACE::detail
