// The calls that `dtre::fuzzy` and `dtre::fuzzy_regex` share.
#pragma once

#include <dtre/engine/fuzzy/search.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/edits.hpp>
#include <dtre/values/ranges.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Has the table of a pattern for one width of text. `match` is for a whole text, `search` for one match, and `resume`
/// for the next of all. `capacity` is that of the memo.
template <class Host>
concept edit_host = std::semiregular<Host> && requires { Host::capacity; };

template <class Unit>
constexpr fuzzy_match<Unit> result_of(subject<Unit> text, const edit_match& found) {
    if (found.where.end == nowhere) return {};
    return {text.data, found.where, static_cast<int>(found.cost), text.size};
}

/// The matches are chosen from the cheapest on, and each rules out those that overlap it. So the walk finds one that
/// is sure to be chosen, and keeps it waiting while it lists the dearer ones before it.
template <edit_host Host, class Unit>
class fuzzy_walk {
public:
    constexpr fuzzy_walk() = default;
    constexpr fuzzy_walk(Host host, subject<Unit> text) : host_(std::move(host)), text_(text), from_(0) {}

    constexpr bool advance() {
        while (from_ != nowhere) seek();
        if (count_ == 0) return false;
        from_ = waiting_[--count_].match.where.end;
        return true;
    }

    [[nodiscard]] constexpr fuzzy_match<Unit> value() const { return result_of(text_, waiting_[count_].match); }
    [[nodiscard]] constexpr span place() const { return waiting_[count_].match.where; }

private:
    static constexpr std::size_t most_waiting = 4;

    struct found {
        edit_match match;
        edit_threads<Host::capacity> memo;
    };

    Host host_;
    subject<Unit> text_;
    std::size_t from_ = nowhere; // Where matches may be left before the last that waits.
    edit_starts starts_ = edit_starts();
    found waiting_[most_waiting + 1]{}; // After those that wait comes the one that was listed last.
    std::size_t count_ = 0;

    constexpr void seek() {
        found& next = waiting_[count_];
        const span within{from_, count_ == 0 ? text_.size : waiting_[count_ - 1].match.where.start};
        next.match = host_.resume(text_, within, starts_, next.memo);
        from_ = next.match.earlier;
        if (next.match.where.end == nowhere) return;
        if (++count_ > most_waiting) forget_furthest();
        waiting_[count_].memo.size = 0;
    }

    // It will be found again. The memo of the next knew the text only up to its start.
    constexpr void forget_furthest() {
        for (std::size_t i = 1; i < count_; ++i) waiting_[i - 1] = std::move(waiting_[i]);
        waiting_[0].memo.size = 0;
        --count_;
    }
};

/// `Pattern::host<Unit>()` gives an `edit_host`, and `lasting_host<Unit>()` one that may outlive the pattern.
template <class Pattern>
class fuzzy_calls {
public:
    /// The whole text, unless it costs more than `max_cost`.
    template <lasting_text Text>
    [[nodiscard]] constexpr fuzzy_match<unit_of<Text>> match(Text&& text) const {
        return result_of(subject_of(text), self().template host<unit_of<Text>>().match(subject_of(text)));
    }

    /// The part of the text that costs least; of those the leftmost, and then the longest.
    template <lasting_text Text>
    [[nodiscard]] constexpr fuzzy_match<unit_of<Text>> search(Text&& text) const {
        return result_of(subject_of(text),
                         self().template host<unit_of<Text>>().search(subject_of(text), edit_goal::best));
    }

    template <text_like Text>
    [[nodiscard]] constexpr bool contains(Text&& text) const {
        return self().template host<unit_of<Text>>().search(subject_of(text), edit_goal::any).where.end != nowhere;
    }

    /// The best match, and likewise the best in what is left on either side of it, from left to right. None is empty.
    template <lasting_text Text>
    [[nodiscard]] constexpr auto search_all(Text&& text) const {
        using walk_type = fuzzy_walk<decltype(self().template lasting_host<unit_of<Text>>()), unit_of<Text>>;
        return walk_range<walk_type>({self().template lasting_host<unit_of<Text>>(), subject_of(text)});
    }

    fuzzy_match<char> match(temporary_text) const;
    fuzzy_match<char> search(temporary_text) const;
    std::string_view search_all(temporary_text) const;

private:
    friend Pattern;
    constexpr fuzzy_calls() = default;

    [[nodiscard]] constexpr const Pattern& self() const { return static_cast<const Pattern&>(*this); }
};

} // namespace DTRE_NAMESPACE::detail
