// `regex_iterator` and `regex_token_iterator`.
#pragma once

#include <dtre/ecma/basic_regex.hpp>
#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/results.hpp>
#include <dtre/ecma/search.hpp>
#include <dtre/ecma/sub_match.hpp>
#include <dtre/runtime/slots.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::ecma {

template <class Iterator, class Char = typename std::iterator_traits<Iterator>::value_type,
          class Traits = regex_traits<Char>>
class regex_iterator {
public:
    using regex_type = basic_regex<Char, Traits>;
    using iterator_category = std::forward_iterator_tag;
    using iterator_concept = std::input_iterator_tag;
    using value_type = match_results<Iterator>;
    using difference_type = std::ptrdiff_t;
    using pointer = const value_type*;
    using reference = const value_type&;

    DTRE_INLINE regex_iterator() {} // NOLINT(modernize-use-equals-default): `{}` would then fill it with zeros.

    regex_iterator(Iterator first, Iterator last, const regex_type& regex,
                   regex_constants::match_flag_type flags = regex_constants::match_default)
        : first_(first), last_(last), flags_(flags) {
        const detail::ecma_program* const program = detail::ecma_access::program_of(regex);
        if (program == nullptr) return;
        regex_ = std::addressof(regex);
        pattern_ = &program->for_flags(flags, false);
        text_ = {first, last, *program, flags};
        if (pattern_->groups != 0) slots_ = detail::dynamic_slots(*pattern_);
        found_.end = text_.start;
        advance(first);
    }

    regex_iterator(Iterator, Iterator, const regex_type&&,
                   regex_constants::match_flag_type = regex_constants::match_default) = delete;

    friend bool operator==(const regex_iterator& a, const regex_iterator& b) {
        return a.regex_ == b.regex_ &&
               (a.regex_ == nullptr || (a.first_ == b.first_ && a.last_ == b.last_ && a.flags_ == b.flags_ &&
                                        a.found_.start == b.found_.start && a.found_.end == b.found_.end));
    }

    friend bool operator==(const regex_iterator& a, std::default_sentinel_t /*end*/) { return a.regex_ == nullptr; }

    reference operator*() const { return match_; }
    pointer operator->() const { return &match_; }

    DTRE_INLINE regex_iterator& operator++() {
        advance(match_.suffix().first);
        return *this;
    }

    regex_iterator operator++(int) {
        regex_iterator before = *this;
        ++*this;
        return before;
    }

private:
    Iterator first_{};
    Iterator last_{};
    const regex_type* regex_ = nullptr; // Null at the end.
    const detail::regex_base* pattern_ = nullptr;
    regex_constants::match_flag_type flags_{};
    detail::ecma_text<Iterator, Char> text_;
    detail::span found_;
    std::size_t matches_ = 0;
    detail::ecma_walk walk_;
    detail::dynamic_slots slots_;
    value_type match_;

    // The last match has ended at `from`.
    DTRE_INLINE void advance(Iterator from) {
        using namespace regex_constants;
        const std::size_t offset = found_.end;
        const bool is_usual = (flags_ & match_continuous) == 0 && (found_.start != found_.end || matches_ != 1);
        found_ = detail::with_ecma_errors([&]() DTRE_INLINE_LAMBDA {
            return is_usual ? walk_.next(*pattern_, text_.units, found_, (flags_ & match_not_null) == 0, slots_.data())
                            : next_by_steps();
        });
        ++matches_;
        if (found_.end == detail::nowhere)
            regex_ = nullptr;
        else
            detail::ecma_access::set(match_, first_, last_, from, offset, found_, slots_.data(), slots_.count());
    }

    // As the standard words it, with a search of its own for each step. If the first match is empty, the attempt at a
    // longer one takes its place for the start of the text.
    DTRE_OUTLINE detail::span next_by_steps() {
        using namespace regex_constants;
        walk_ = {};
        const std::size_t from = found_.end;
        if (found_.start != from) return search(0, from, flags_);
        if (from == text_.units.size) return {};
        const bool is_new_start = matches_ == 1 && (flags_ & match_prev_avail) == 0;
        const detail::span longer = search(is_new_start ? from : 0, from, flags_ | match_not_null | match_continuous);
        return longer.end != detail::nowhere ? longer : search(0, from + 1, flags_);
    }

    // In the text from `start` on.
    detail::span search(std::size_t start, std::size_t from, regex_constants::match_flag_type flags) {
        std::size_t* const slots = slots_.data();
        const detail::span found = detail::find_under_flags<Char>(*detail::ecma_access::program_of(*regex_),
                                                                  {text_.units.data + start, text_.units.size - start},
                                                                  from - start, flags, false, slots);
        if (found.end == detail::nowhere) return found;
        for (std::size_t slot = 2; slot < 2 * slots_.count() + 2; ++slot)
            slots[slot] += slots[slot] != detail::nowhere ? start : 0;
        return {found.start + start, found.end + start};
    }
};

template <class Iterator, class Char = typename std::iterator_traits<Iterator>::value_type,
          class Traits = regex_traits<Char>>
class regex_token_iterator {
    using flag_type = regex_constants::match_flag_type;
    static constexpr flag_type usual = regex_constants::match_default;

public:
    using regex_type = basic_regex<Char, Traits>;
    using iterator_category = std::forward_iterator_tag;
    using iterator_concept = std::input_iterator_tag;
    using value_type = sub_match<Iterator>;
    using difference_type = std::ptrdiff_t;
    using pointer = const value_type*;
    using reference = const value_type&;

    regex_token_iterator() {} // NOLINT(modernize-use-equals-default): as for `regex_iterator`.

    /// Group -1 is the text before a match, and then what is left after the last.
    regex_token_iterator(Iterator first, Iterator last, const regex_type& regex, const std::vector<int>& groups,
                         flag_type flags = usual)
        : position_(first, last, regex, flags), groups_(groups) {
        if (position_ == std::default_sentinel) rest_ = {first, last, wants_rest()};
    }

    regex_token_iterator(Iterator first, Iterator last, const regex_type& regex, int group = 0, flag_type flags = usual)
        : regex_token_iterator(first, last, regex, std::vector<int>(1, group), flags) {}

    regex_token_iterator(Iterator first, Iterator last, const regex_type& regex, std::initializer_list<int> groups,
                         flag_type flags = usual)
        : regex_token_iterator(first, last, regex, std::vector<int>(groups), flags) {}

    template <std::size_t Count>
    regex_token_iterator(Iterator first, Iterator last, const regex_type& regex, const int (&groups)[Count],
                         flag_type flags = usual)
        : regex_token_iterator(first, last, regex, std::vector<int>(groups, groups + Count), flags) {}

    regex_token_iterator(Iterator, Iterator, const regex_type&&, const std::vector<int>&, flag_type = usual) = delete;
    regex_token_iterator(Iterator, Iterator, const regex_type&&, int = 0, flag_type = usual) = delete;
    regex_token_iterator(Iterator, Iterator, const regex_type&&, std::initializer_list<int>,
                         flag_type = usual) = delete;

    template <std::size_t Count>
    regex_token_iterator(Iterator, Iterator, const regex_type&&, const int (&)[Count], flag_type = usual) = delete;

    friend bool operator==(const regex_token_iterator& a, const regex_token_iterator& b) {
        if (a.position_ != b.position_ || a.rest_.matched != b.rest_.matched) return false;
        return a.position_ == std::default_sentinel ? !a.rest_.matched || a.rest_ == b.rest_
                                                    : a.index_ == b.index_ && a.groups_ == b.groups_;
    }

    friend bool operator==(const regex_token_iterator& a, std::default_sentinel_t end) {
        return a.position_ == end && !a.rest_.matched;
    }

    reference operator*() const {
        if (rest_.matched) return rest_;
        return groups_[index_] == -1 ? position_->prefix() : (*position_)[static_cast<std::size_t>(groups_[index_])];
    }

    pointer operator->() const { return &**this; }

    regex_token_iterator& operator++() {
        if (std::exchange(rest_.matched, false) || ++index_ < groups_.size()) return *this;
        index_ = 0;
        const value_type suffix = position_->suffix();
        if (++position_ == std::default_sentinel && wants_rest()) rest_ = suffix;
        return *this;
    }

    regex_token_iterator operator++(int) {
        regex_token_iterator before = *this;
        ++*this;
        return before;
    }

private:
    regex_iterator<Iterator, Char, Traits> position_;
    std::vector<int> groups_;
    std::size_t index_ = 0;
    value_type rest_; // It is `matched` while it is the token.

    [[nodiscard]] bool wants_rest() const {
        for (const int group : groups_)
            if (group == -1) return true;
        return false;
    }
};

} // namespace DTRE_NAMESPACE::ecma
