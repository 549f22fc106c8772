// What the searchers of a run-time pattern share: its estimate of the horizon, and partial matchers to lend.
#pragma once

#include <dtre/chunks/lazy_matcher.hpp>
#include <dtre/engine/chunks/partial_matcher.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/program.hpp>
#include <dtre/plan/chunks/outline.hpp>
#include <dtre/rewrite/assembly.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/rules/shared_regex.hpp>
#include <dtre/runtime/chunks.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The estimate alone, which a set has too.
class lazy_outline : public outline_base {
public:
    lazy_outline(const outliner<on_heap>& made, const program_settings& settings) : stages_(made.walk.stages) {
        plan = made.plan_with(stages_.at);
        has_wide_loop = made.open_attempts.is_needed();
        if (!has_wide_loop) return;
        parsed_pattern<on_heap> pattern = made.open_attempts.pattern();
        if (excess_of(pattern.size()) == errc::none)
            open_attempts_ = std::make_unique<lazy_program>(with_classes(std::move(pattern)), settings);
    }

    /// From `floor` on, or `nowhere`.
    [[nodiscard]] std::size_t first_open_attempt(subject<char> text, std::size_t floor) const {
        if (!open_attempts_) return has_wide_loop ? floor : nowhere;
        const subject<char> rest{text.data + floor, text.size - floor};
        const std::size_t start = open_attempts_->find_first<question::search>(rest, nullptr).start;
        return start != nowhere ? floor + start : nowhere;
    }

private:
    buffer<lead_stage, on_heap> stages_;
    std::unique_ptr<const lazy_program> open_attempts_; // Null too if it would be past the limits of a pattern.
};

class regex_outline : public lazy_outline {
public:
    /// Check `problem()` before any other use.
    explicit regex_outline(const shared_regex& regex) : regex_outline(regex, regex.read_again()) {}

    [[nodiscard]] fault problem() const { return waiting_.abridged().problem; }

    /// Each estimate is early enough, so the later one holds.
    [[nodiscard]] std::size_t finish_estimate(subject<char> text, std::size_t floor, std::size_t walked) const {
        const std::size_t usual = smaller(walked, first_open_attempt(text, floor));
        if (text.size - walked <= tuning::longest_usual_tail) return usual;
        const lazy_outline& other = for_minified_.get_from(
            [this] { return lazy_outline(outlined(regex_.read_again(), text_shape::minified), regex_.settings()); });
        return larger(usual, smaller(other.plan.walk_back(text, floor), other.first_open_attempt(text, floor)));
    }

    /// If this throws, the `matcher` is gone.
    exact_horizon examine(lazy_matcher*& matcher, const chunk_view& view, attempt_place from) const {
        std::unique_ptr<lazy_matcher> own = matcher != nullptr ? std::unique_ptr<lazy_matcher>(matcher) : borrow();
        matcher = nullptr;
        const exact_horizon found = reader_.with<char>(
            [&](const auto& reader) { return partial_matcher(own->nfa, reader, plan, view, own->memory).run(from); });
        matcher = own.release();
        return found;
    }

private:
    const shared_regex& regex_;
    kept_pattern waiting_;
    heap_reader reader_;
    made_once<lazy_outline> for_minified_;
    std::shared_ptr<pool<lazy_matcher>> matchers_ = std::make_shared<pool<lazy_matcher>>();

    regex_outline(const shared_regex& regex, parsed_pattern<on_heap> pattern)
        : lazy_outline(outlined(pattern, text_shape::usual), regex.settings()), regex_(regex),
          waiting_(rewritten_to_wait(with_classes(std::move(pattern)))),
          reader_(problem().code == errc::none ? waiting_.reader() : heap_reader()) {}

    static outliner<on_heap> outlined(const parsed_pattern<on_heap>& pattern, text_shape shape) {
        outliner<on_heap> job(pattern, shape);
        finish(job);
        return job;
    }

    [[nodiscard]] DTRE_OUTLINE std::unique_ptr<lazy_matcher> borrow() const {
        std::unique_ptr<lazy_matcher> matcher = matchers_->take();
        if (!matcher)
            matcher = std::make_unique<lazy_matcher>(waiting_.abridged(),
                                                     lazy_cache::share_of(regex_.settings().cache_bytes));
        matcher->memory.clear();
        matcher->lender = matchers_;
        return matcher;
    }
};

/// It is made when a searcher first needs it.
inline const regex_outline& outline_kept_by(const regex_base& base) {
    const auto& regex = static_cast<const shared_regex&>(base);
    return static_cast<const regex_outline&>(
        *regex.for_chunks.get_from([&] { return shared<counted>::make<regex_outline>(regex); }));
}

} // namespace DTRE_NAMESPACE::detail
