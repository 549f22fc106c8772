// Writes a pattern of CTRE's in the syntax of dtre. That differs in its modes, and in refusing a few things that are
// mostly mistakes.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/text_builder.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

struct ctre_modes {
    bool multiline = false; ///< Otherwise a dot matches a newline.
    bool caseless = false;
};

class ctre_translator {
public:
    text_builder text;

    /// If it `is_lenient`, it also rewrites what only CTRE accepts.
    template <class Unit>
    constexpr ctre_translator(std::string_view pattern, ctre_modes modes, Unit /*of_text*/, bool is_lenient)
        : pattern_(pattern), is_lenient_(is_lenient) {
        const bool is_utf8 = std::same_as<Unit, char8_t> || names_code_points();
        spells_bytes_ = is_lenient && !is_utf8 && sizeof(Unit) == 1;
        text.append(is_utf8 ? "(*UTF)" : "").append(modes.multiline ? "(?m" : "(?s");
        text.append(is_lenient ? "J" : "").append(modes.caseless ? "i)" : ")");
    }

    /// Translates until `text` is longer than `size`, and returns the offset of the last item that it took.
    constexpr std::size_t run(std::size_t size = std::string_view::npos) {
        std::size_t last = 0;
        while (at_ < pattern_.size() && text.size() <= size) {
            last = at_;
            if (const std::string_view modes = modes_here(); !modes.empty())
                add_modes(modes);
            else if (!is_lenient_ || escaped_ || !(in_class_ ? take_in_class() : open_class()))
                copy_one();
        }
        return text.size() <= size ? at_ : last;
    }

private:
    std::string_view pattern_;
    bool is_lenient_;
    bool spells_bytes_ = false;
    std::size_t at_ = 0;
    bool in_class_ = false;
    bool escaped_ = false;

    // CTRE needs no flag for a property, or for a code point that is no byte.
    [[nodiscard]] constexpr bool names_code_points() const {
        for (std::size_t i = pattern_.find('\\'); i != pattern_.npos; i = pattern_.find('\\', i + 2)) {
            const std::string_view rest = pattern_.substr(i + 1);
            if (rest.starts_with('p') || rest.starts_with('P')) return true;
            if (rest.starts_with("x{") && rest.find('}') > rest.find_first_not_of('0', 2) + 2) return true;
        }
        return false;
    }

    // The letters of a `(?i)` or a `(?i:` that starts here.
    [[nodiscard]] constexpr std::string_view modes_here() const {
        if (pattern_[at_] != '(' || in_class_ || escaped_ || !pattern_.substr(at_).starts_with("(?")) return {};
        const std::size_t end = pattern_.find_first_not_of("icms", at_ + 2);
        if (end == pattern_.npos || (pattern_[end] != ')' && pattern_[end] != ':')) return {};
        return pattern_.substr(at_ + 2, end - at_ - 2);
    }

    // `c` undoes `i`, and `m` undoes the `s` that is on from the start.
    constexpr void add_modes(std::string_view modes) {
        const auto has = [&](char mode) { return modes.find(mode) != modes.npos; };
        const bool stops_dot = has('m') && !has('s');
        text.append("(?").append(has('i') ? "i" : "").append(has('m') ? "m" : "").append(has('s') ? "s" : "");
        text.append(has('c') || stops_dot ? "-" : "").append(has('c') ? "i" : "").append(stops_dot ? "s" : "");
        at_ += 2 + modes.size();
    }

    // Whether a range of two plain letters starts at `place`.
    [[nodiscard]] constexpr bool is_range(std::size_t place) const {
        const auto is_plain = [](char c) { return c != '\\' && c != '[' && c != ']'; };
        return place + 2 < pattern_.size() && pattern_[place + 1] == '-' && is_plain(pattern_[place]) &&
               is_plain(pattern_[place + 2]);
    }

    // To CTRE, a range such as `a-Z` is empty.
    [[nodiscard]] constexpr bool is_empty_range(std::size_t place) const {
        return is_range(place) && unit_value(pattern_[place]) > unit_value(pattern_[place + 2]);
    }

    // Takes the opening of a class, or all of one that is `[^]` or has only empty ranges.
    constexpr bool open_class() {
        if (pattern_[at_] != '[' || pattern_.substr(at_).starts_with("[]")) return false;
        const bool is_negated = pattern_.substr(at_).starts_with("[^");
        for (at_ += is_negated ? 2 : 1; is_empty_range(at_);) at_ += 3;
        in_class_ = !pattern_.substr(at_).starts_with(']');
        at_ += in_class_ ? 0 : 1;
        text.append(is_negated == in_class_ ? "[^" : "[").append(in_class_ ? "" : "\\s\\S]");
        return true;
    }

    constexpr bool take_in_class() {
        const std::string_view rest = pattern_.substr(at_);
        if (is_empty_range(at_)) {
            at_ += 3;
        } else if (const std::size_t end = rest.find(":]"); rest.starts_with("[:") && end != rest.npos) {
            text.append(rest.substr(0, end + 2));
            at_ += end + 2;
        } else {
            if (rest.starts_with('^')) text.push_back('\\'); // It may have become the first.
            for (int left = is_range(at_) ? 3 : 1; left > 0; --left) copy_one();
        }
        return true;
    }

    constexpr void copy_one() {
        const char c = pattern_[at_++];
        if (const std::uint32_t byte = unit_value(c); spells_bytes_ && byte >= 0x80) {
            constexpr std::string_view digits = "0123456789ABCDEF";
            text.append(escaped_ ? "x" : "\\x").append(digits.substr(byte / 16, 1)).append(digits.substr(byte % 16, 1));
        } else {
            text.push_back(c);
        }
        in_class_ = escaped_ ? in_class_ : c == '[' || (in_class_ && c != ']');
        escaped_ = !escaped_ && c == '\\';
    }
};

template <fixed_string Pattern, ctre_modes Modes, class Unit, bool Lenient>
struct ctre_translation {
    static constexpr ctre_translator translator() { return {Pattern.view(), Modes, Unit{}, Lenient}; }

    static constexpr text_builder translate() {
        ctre_translator done = translator();
        done.run();
        return done.text;
    }

    using translated = source<letters_of<Unit>, pattern_use::captures, text_made_by<translate>()>;

    static constexpr bool is_valid = finished<translated>::job.problem.code == errc::none;

    // Offsets count in the pattern as it was written.
    static constexpr sentence say() {
        fault problem = finished<translated>::job.problem;
        problem.offset = static_cast<decltype(problem.offset)>(translator().run(problem.offset));
        return sentence{}.blame(Pattern.view(), problem);
    }
};

/// A pattern that is valid as it stands keeps that meaning, so `[^]a]` is one class.
template <fixed_string Pattern, ctre_modes Modes, class Unit>
class ctre_source {
    using chosen = ctre_translation<Pattern, Modes, Unit, !ctre_translation<Pattern, Modes, Unit, false>::is_valid>;
    using translated = typename chosen::translated;

public:
    using type = checked<
        std::conditional_t<insist<chosen::is_valid, chosen>::value, translated, typename translated::substitute>>;
};

} // namespace DTRE_NAMESPACE::detail
