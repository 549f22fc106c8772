// The code points that have a Unicode property, by name: `L`, `Greek`, `sc=Grek`, `White_Space`, `Alpha=No`, `word`.
//
// A look-up is a binary search among the names, and a set is unpacked range by range as it is read, so a pattern pays
// only for the sets that it mentions.
#pragma once

#include <dtre/unicode/tables.hpp>

#include <string_view>

namespace DTRE_NAMESPACE::detail::unicode {

// Yields sorted, disjoint, inclusive ranges. It is false, and yields nothing, when it stands for an unknown name.
class range_reader {
public:
    constexpr range_reader() = default;
    constexpr explicit range_reader(const char* packed) : packed_(packed), known_(true) {}

    constexpr explicit operator bool() const { return known_; }

    /// Of a reader that has yielded nothing yet.
    [[nodiscard]] constexpr range_reader complement() const {
        range_reader gaps = *this;
        gaps.yields_gaps_ = known_;
        return gaps;
    }

    constexpr bool next(char32_t& first, char32_t& last) {
        if (yields_gaps_) return next_gap(first, last);
        if (packed_[at_] == '\0') return false;
        first = end_ + number();
        last = first + number();
        end_ = last + 1;
        return true;
    }

private:
    constexpr bool next_gap(char32_t& first, char32_t& last) {
        constexpr char32_t beyond = 0x110000;
        for (first = end_; first != beyond; first = end_) {
            const bool is_last = packed_[at_] == '\0';
            const char32_t member = is_last ? beyond : first + number();
            end_ = is_last ? beyond : member + number() + 1;
            last = member - 1;
            if (member != first) return true;
        }
        return false;
    }

    constexpr char32_t number() {
        char32_t value = 0;
        for (int shift = 0;; shift += 5) {
            const auto digit = static_cast<char32_t>(packed_[at_++] - '?');
            value |= (digit & 31U) << shift;
            if (digit < 32) return value;
        }
    }

    const char* packed_ = "";
    int at_ = 0;
    char32_t end_ = 0;
    bool known_ = false;
    bool yields_gaps_ = false;
};

// A name as the tables spell it: in lower case, without blanks, `_` or `-`.
class loose_name {
public:
    constexpr loose_name(const char* first, const char* last) {
        // Whatever is cut off, the rest is longer than any name in the tables and so matches none.
        for (int size = 0; first != last && size < capacity; ++first) {
            const char c = *first;
            if (c == ' ' || c == '_' || c == '-' || (c >= '\t' && c <= '\r')) continue;
            letters_[size++] = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c == '\0' ? '?' : c;
        }
    }

    constexpr bool is(const char* name) const {
        int i = 0;
        while (name[i] != '\0' && name[i] == letters_[i]) ++i;
        return name[i] == letters_[i];
    }

    // Empty unless it starts with `prefix`.
    constexpr loose_name after(std::string_view prefix) const {
        const std::string_view whole = letters_;
        return {letters_ + (whole.starts_with(prefix) ? prefix.size() : whole.size()), letters_ + whole.size()};
    }

    // The set of this name among those of one kind (see `set_names`). Both bounds are the starts of entries.
    constexpr range_reader find(char kind) const {
        for (int low = 0, high = set_names_size; low < high;) {
            int entry = (low + high) / 2;
            while (set_names[entry] != ' ') --entry;
            const int order = kind != set_names[entry + 1] ? kind - set_names[entry + 1] : compare(entry + 2);
            int end = entry + 1;
            while (set_names[end] != ' ') ++end;
            if (order == 0) return range_reader(packed_sets[index_before(end)]);
            if (order < 0)
                high = entry;
            else
                low = end;
        }
        return {};
    }

    // Of the first kind that has the name.
    constexpr range_reader find(char kind, char otherwise) const {
        const range_reader found = find(kind);
        return found ? found : find(otherwise);
    }

private:
    constexpr int compare(int name) const {
        int i = 0;
        while (set_names[name + i] != '#' && set_names[name + i] == letters_[i]) ++i;
        return letters_[i] - (set_names[name + i] == '#' ? 0 : set_names[name + i]);
    }

    static constexpr int index_before(int end) {
        int index = 0;
        for (int scale = 1; set_names[--end] != '#'; scale *= 10) index += scale * (set_names[end] - '0');
        return index;
    }

    static constexpr int capacity = 40;
    char letters_[capacity + 1] = {};
};

constexpr range_reader category(const loose_name& name, bool caseless) {
    return caseless ? name.find('I', 'G') : name.find('G');
}

constexpr range_reader bare_property(const loose_name& name, bool caseless) {
    if (const range_reader found = category(name, caseless)) return found;
    if (const range_reader binary = name.find('B')) return binary;
    const range_reader script = name.find('X', 'S');
    return script ? script : name.after("bidi").find('D');
}

constexpr range_reader qualified_property(const loose_name& prefix, const loose_name& value, bool caseless) {
    if (prefix.is("gc") || prefix.is("generalcategory")) return category(value, caseless);
    if (prefix.is("sc") || prefix.is("script")) return value.find('S');
    if (prefix.is("scx") || prefix.is("scriptextensions")) return value.find('X', 'S');
    if (prefix.is("gcb") || prefix.is("graphemeclusterbreak")) return value.find('C');
    if (prefix.is("bc") || prefix.is("bidiclass")) return value.find('D');
    if (prefix.is("incb") || prefix.is("indicconjunctbreak")) return value.find('J');
    if (value.is("y") || value.is("yes") || value.is("t") || value.is("true")) return prefix.find('B');
    if (value.is("n") || value.is("no") || value.is("f") || value.is("false")) return prefix.find('B').complement();
    return {};
}

// `name` is what stands between the braces of \p{...}. As in PCRE2, a bare script includes its extensions, and where
// case is ignored, Lu, Ll and Lt each stand for all three.
constexpr range_reader property(std::string_view name, bool caseless = false) {
    const char* const first = name.data();
    const char* const last = first + name.size();
    for (const char* at = first; at != last; ++at)
        if (*at == '=' || *at == ':') return qualified_property({first, at}, {at + 1, last}, caseless);
    return bare_property({first, last}, caseless);
}

constexpr range_reader posix_class(std::string_view name) {
    return loose_name(name.data(), name.data() + name.size()).find('P');
}

constexpr bool has_property(char32_t c, std::string_view name) {
    range_reader reader = property(name);
    for (char32_t first = 0, last = 0; reader.next(first, last);)
        if (c <= last) return c >= first;
    return false;
}

} // namespace DTRE_NAMESPACE::detail::unicode
