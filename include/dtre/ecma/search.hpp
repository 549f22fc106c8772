// Runs the engines on the text between two iterators, under the flags of <regex>.
#pragma once

#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/program.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <memory>
#include <string>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// The characters in one piece, for which they may have to be copied.
template <class Iterator, class Char>
class ecma_text {
    static_assert(std::same_as<std::iter_value_t<Iterator>, Char>, "the text must have the characters of the regex");

public:
    subject<Char> units;
    std::size_t start = 0; ///< 1 if they begin with the one before the first.

    ecma_text() = default;

    DTRE_INLINE ecma_text(Iterator first, Iterator last, const ecma_program& program,
                          ecma_constants::match_flag_type flags) {
        if ((flags & ecma_constants::match_prev_avail) != 0 && program.looks_behind()) {
            --first;
            start = 1;
        }
        if constexpr (std::contiguous_iterator<Iterator>) {
            units = {first != last ? std::to_address(first) : &nothing, static_cast<std::size_t>(last - first)};
        } else {
            copy_ = shared<copy>::template make<copy>(first, last);
            units = {copy_->text.data(), copy_->text.size()};
        }
    }

private:
    struct copy : counted {
        std::basic_string<Char> text;

        copy(Iterator first, Iterator last) : text(first, last) {}
    };

    static constexpr Char nothing{};

    [[no_unique_address]] std::conditional_t<std::contiguous_iterator<Iterator>, std::false_type, shared<copy>> copy_;
};

/// What one search leaves to the next in the same text.
struct ecma_walk {
    search_progress progress;
    kept_cache kept;

    DTRE_INLINE ecma_walk() {} // NOLINT(modernize-use-equals-default): `{}` would then fill it with zeros.

    /// The first match after `last`, which is `{nowhere, from}` at first.
    template <class Char>
    DTRE_INLINE span next(const regex_base& regex, subject<Char> text, span last, bool may_be_empty,
                          std::size_t* slots) {
        do
            last = find_regex<question::search>(regex, text, {last.end, last.start == last.end, false}, progress, &kept,
                                                slots);
        while (!may_be_empty && last.end != nowhere && last.start == last.end);
        return last;
    }
};

/// `slots` must not be null if the match is to be `whole`.
template <class Char>
DTRE_OUTLINE span find_under_flags(const ecma_program& program, subject<Char> text, std::size_t from,
                                   ecma_constants::match_flag_type flags, bool whole, std::size_t* slots) {
    const bool may_be_empty = (flags & ecma_constants::match_not_null) == 0;
    const regex_base& regex = program.for_flags(flags, whole && from != 0);
    if (whole && from == 0) return may_be_empty || text.size != 0 ? match_regex(regex, text, slots) : span{};
    ecma_walk walk;
    if (!whole && (flags & ecma_constants::match_continuous) == 0)
        return walk.next(regex, text, {nowhere, from}, may_be_empty, slots);
    return resume_regex(regex, question::starts_with, text, {from, !may_be_empty, false}, walk.progress, walk.kept,
                        slots);
}

/// `Asked` is `whole`, `search`, or `contains`, for which `slots` is null.
template <question Asked, class Char>
DTRE_INLINE span find_once(const ecma_program& program, subject<Char> text, std::size_t from,
                           ecma_constants::match_flag_type flags, std::size_t* slots) {
    return with_ecma_errors([&]() DTRE_INLINE_LAMBDA {
        if ((flags & ~ecma_constants::match_any) != 0)
            return find_under_flags(program, text, from, flags, Asked == question::whole, slots);
        if constexpr (Asked == question::whole)
            return match_regex(program.usual(), text, slots);
        else
            return search_regex<Asked>(program.usual(), text, slots);
    });
}

} // namespace DTRE_NAMESPACE::detail
