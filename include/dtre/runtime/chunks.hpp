// The calls that searchers make of the run-time engines. source/chunks.hpp defines them.
#pragma once

#include <dtre/engine/chunks/horizon.hpp>
#include <dtre/engine/chunks/view.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/rules.hpp>
#include <dtre/runtime/slots.hpp>
#include <dtre/sharing/cloned.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/results.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// What callers see of a `lazy_outline`.
struct outline_base : counted {
    horizon_plan plan;
    bool has_wide_loop = false;
};

class lazy_matcher;

/// Throws if the pattern cannot be searched for in chunks. The result lasts as long as the regex.
DTRE_EXPORT const outline_base& outline_of(const regex_base& regex);

/// For a pattern with a wide loop, or a walk back that has come to be long.
DTRE_EXPORT std::size_t finish_estimate(const outline_base& outline, subject<char> text, std::size_t floor,
                                        std::size_t walked);

/// `matcher` is borrowed from the outline when it is first needed.
DTRE_EXPORT exact_horizon examine_view(const outline_base& outline, lazy_matcher*& matcher, const chunk_view& view,
                                       attempt_place from);
DTRE_EXPORT void give_back(lazy_matcher* matcher) noexcept;

/// The judge of a run-time pattern, which must outlive its calls. A copy reads the undecided text again.
class lazy_judge {
public:
    lazy_judge() = default;
    explicit lazy_judge(const regex_base& regex) : outline_(&outline_of(regex)) {}
    lazy_judge(const lazy_judge& other) : outline_(other.outline_) {}
    lazy_judge& operator=(const lazy_judge& other) {
        if (this == &other) return *this;
        forget_text();
        outline_ = other.outline_;
        return *this;
    }
    ~lazy_judge() { forget_text(); }

    [[nodiscard]] const horizon_plan& plan() const { return outline_->plan; }
    [[nodiscard]] std::uint64_t examined() const { return examined_; }

    [[nodiscard]] DTRE_INLINE std::size_t estimate(subject<char> text, std::size_t floor) const {
        const std::size_t walked = plan().walk_back(text, floor);
        const bool is_final = !outline_->has_wide_loop && text.size - walked <= tuning::longest_usual_tail;
        return is_final ? walked : finish_estimate(*outline_, text, floor, walked);
    }

    exact_horizon examine(const chunk_view& view, attempt_place from) {
        examined_ = view.end();
        return examine_view(*outline_, matcher_, view, from);
    }

private:
    const outline_base* outline_ = nullptr;
    lazy_matcher* matcher_ = nullptr;
    std::uint64_t examined_ = 0;

    void forget_text() noexcept {
        if (matcher_ != nullptr) give_back(std::exchange(matcher_, nullptr));
        examined_ = 0;
    }
};

/// The callbacks of a searcher for a set.
class set_listener {
public:
    explicit set_listener(bool takes_text) : wants_text(takes_text) {}
    set_listener(const set_listener&) = delete;
    set_listener& operator=(const set_listener&) = delete;

    const bool wants_text;

    virtual void on_match(std::size_t rule, const match_result<char, dynamic_slots>& match) = 0;
    virtual void on_text(std::string_view text) = 0;

protected:
    ~set_listener() = default;
};

/// What callers see of a `set_search`.
class set_search_base {
public:
    set_search_base() = default;
    set_search_base(const set_search_base&) = default;
    set_search_base& operator=(const set_search_base&) = delete;
    virtual ~set_search_base() = default;

    [[nodiscard]] virtual set_search_base* copy() const = 0;
    [[nodiscard]] virtual std::size_t margin() const = 0;

    /// Returns the offset of what is undecided.
    virtual std::uint64_t search(const chunk_view& view, set_listener& listener) = 0;
    virtual void reset() = 0;
};

/// Throws if a rule cannot be searched for in chunks.
DTRE_EXPORT cloned<set_search_base> search_in_chunks(const shared<rules_base>& rules);

} // namespace DTRE_NAMESPACE::detail
