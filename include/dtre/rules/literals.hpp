// The rules whose core is a literal, in either case perhaps, and with a word boundary or the like on either side. A hit
// of such a rule is checked on the spot. In a list of words, to fetch the programs of a rule would take far longer.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/columns.hpp>
#include <dtre/rewrite/cores.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace DTRE_NAMESPACE::detail {

struct literal {
    std::uint32_t first = 0; ///< Of its columns.
    std::uint16_t size = 0;  ///< Zero if the core is no literal.
    std::uint8_t before = 0; ///< Which class may not come before it,
    std::uint8_t after = 0;  ///< and which not after.
};

class literal_table {
public:
    literal add(const parsed_pattern<on_heap>& core) {
        const heap_expressions& store = core.parser.atoms.store;
        if (core.letters() != letter_kind::bytes || core.size().min != core.size().max || core.size().min - 1 >= 0xFFFF)
            return {};
        const buffer<node_id, on_heap> operands = operands_of(store, op::product, core.roots.at[0]);
        const node_id* first = operands.at;
        const node_id* last = operands.at + operands.size - 1;
        const node_id opening = store.nodes.at[*first].kind != op::letters && first != last ? *first++ : one_node;
        const node_id closing = store.nodes.at[*last].kind != op::letters && first != last ? *last-- : one_node;
        literal made{static_cast<std::uint32_t>(columns_.size()), static_cast<std::uint16_t>(last - first + 1)};
        if (std::all_of(first, last + 1, [&](node_id e) { return add_column(store, e); }) &&
            find_class(store, opening, op::not_behind, columns_[made.first], made.before) &&
            find_class(store, closing, op::not_ahead, columns_.back(), made.after))
            return made;
        columns_.resize(made.first);
        return {};
    }

    /// `start` may have wrapped round before the text.
    [[nodiscard]] DTRE_INLINE bool is_at(literal word, subject<char> text, std::size_t start) const {
        if (start > text.size || text.size - start < word.size) return false;
        unsigned differences = 0;
        for (std::size_t i = 0; i < word.size; ++i)
            differences |= columns_[word.first + i].difference(text.data[start + i]);
        const std::size_t end = start + word.size;
        return differences == 0 && (start == 0 || !classes_[word.before].has(text.data[start - 1])) &&
               (end == text.size || !classes_[word.after].has(text.data[end]));
    }

private:
    // One byte, or two that differ in one bit.
    struct column {
        unsigned char byte;
        unsigned char free_bit;

        [[nodiscard]] DTRE_INLINE unsigned difference(char unit) const {
            return (static_cast<unsigned char>(unit) | free_bit) ^ byte;
        }
    };

    std::vector<column> columns_;
    std::vector<byte_mask> classes_{byte_mask{}};

    bool add_column(const heap_expressions& store, node_id e) {
        if (store.nodes.at[e].kind != op::letters) return false;
        const byte_mask bytes = bytes_in(store.sets, store.nodes.at[e].right).mask();
        const std::uint32_t first = bytes.next(0, true);
        const std::uint32_t second = bytes.next(first + 1, true);
        const std::uint32_t free_bit = second == 256 ? 0 : first ^ second;
        columns_.push_back({static_cast<unsigned char>(first | free_bit), static_cast<unsigned char>(free_bit)});
        return second == 256 || (std::has_single_bit(free_bit) && bytes.next(second + 1, true) == 256);
    }

    // False unless the assertion only forbids a class.
    bool find_class(const heap_expressions& store, node_id assertion, op side, column inner, std::uint8_t& place) {
        if (assertion == one_node) return true;
        const exclusion excluded = exclusion_of(store.nodes, assertion, side);
        if (excluded.letters == zero_node) return false;
        const byte_mask bytes = bytes_in(store.sets, store.nodes.at[excluded.letters].right).mask();
        if (excluded.is_boundary && !(bytes.has(inner.byte) && bytes.has(inner.byte ^ inner.free_bit))) return false;
        const auto known = std::find_if(classes_.begin(), classes_.end(), [&](const byte_mask& other) {
            return std::equal(other.words, other.words + 4, bytes.words);
        });
        if (known - classes_.begin() > 0xFF) return false;
        place = static_cast<std::uint8_t>(known - classes_.begin());
        if (known == classes_.end()) classes_.push_back(bytes);
        return true;
    }
};

} // namespace DTRE_NAMESPACE::detail
