// Writes an expression in the algebraic syntax, with just the parentheses that make the parser read it back the same.
//
// What is still to be written waits on a stack of its own, so depth takes none of the call stack.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/text_builder.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/letter_printer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// A semiring need not say how to write its weights; they then show as a question mark.
template <semiring K>
constexpr void print_weight(text_builder& text, const typename K::value_type& k) {
    if constexpr (requires { K::spell(k); })
        if (std::is_constant_evaluated()) return static_cast<void>(text.append(K::spell(k).view()));
    if constexpr (requires { K::to_string(k); })
        text.append(K::to_string(k));
    else
        text.push_back('?');
}

template <semiring K>
std::string weight_text(const typename K::value_type& k) {
    text_builder text;
    print_weight<K>(text, k);
    return text.str();
}

/// What a place in an expression takes without parentheses. Each takes all that the later ones do.
enum class binding : std::uint8_t { sum, pairwise, product, last_factor, factor, postfix };

template <semiring K, std::size_t Capacity>
class algebraic_printer {
public:
    constexpr algebraic_printer(const expression_store<K, Capacity>& store, letter_kind letters)
        : store_(store), letters_(letters) {}

    /// Stops soon after `room` bytes: terms share their parts, so a text can be far larger than its store.
    constexpr text_builder print(node_id e, binding place, std::size_t room) {
        text_builder text;
        for (operand(e, place); pending_.size != 0 && text.size() <= room;) write(text, pending_.at[--pending_.size]);
        pending_.size = 0;
        return text;
    }

private:
    enum class role : std::uint8_t { operand, mark, suffix };

    struct piece {
        role kind;
        node_id e;
        binding place;
        const char* mark;
    };

    const expression_store<K, Capacity>& store_;
    letter_kind letters_;
    buffer<piece, on_heap> pending_;
    letter_sets<on_heap> draft_;

    constexpr void operand(node_id e, binding place) { pending_.push({role::operand, e, place, nullptr}); }
    constexpr void mark(const char* text) { pending_.push({role::mark, zero_node, binding::sum, text}); }

    // A right weight that another factor followed would be read as the left weight of that factor.
    [[nodiscard]] constexpr binding binding_of(node_id e) const {
        const node n = store_.nodes.at[e];
        switch (n.kind) {
        case op::sum: return binding::sum;
        case op::conjunction:
        case op::shuffle:
        case op::infiltration: return binding::pairwise;
        case op::product: return binding::product;
        case op::right_weight: return binding::last_factor;
        case op::left_weight:
            return store_.nodes.at[n.left].kind == op::right_weight ? binding::last_factor : binding::factor;
        default: return binding::postfix;
        }
    }

    constexpr void write(text_builder& text, piece next) {
        if (next.kind == role::mark) return static_cast<void>(text.append(next.mark));
        if (next.kind == role::suffix) return write_suffix(text, next.e);
        if (binding_of(next.e) < next.place) {
            text.push_back('(');
            mark(")");
        }
        const node n = store_.nodes.at[next.e];
        if (has_right_operand(n.kind)) return split(n);
        if (!has_left_operand(n.kind)) return write_atom(text, n);
        if (n.kind == op::determinised) return operand(n.left, next.place);
        if (n.kind == op::left_weight) {
            write_suffix(text, next.e);
            return operand(n.left, binding::last_factor);
        }
        pending_.push({role::suffix, next.e, binding::sum, nullptr});
        operand(n.left, binding::postfix);
    }

    constexpr void split(node n) {
        operand(n.right, n.kind == op::sum ? binding::sum : binding::product);
        if (n.kind != op::product)
            mark(n.kind == op::sum ? "+" : n.kind == op::conjunction ? "&" : n.kind == op::shuffle ? ":" : "&:");
        operand(n.left, n.kind == op::product ? binding::factor : binding::pairwise);
    }

    constexpr void write_atom(text_builder& text, node n) {
        if (n.kind != op::letters) return static_cast<void>(text.append(n.kind == op::one ? "\\e" : "\\z"));
        draft_.ranges.size = 0;
        add_set(store_.sets, n.right, draft_);
        print_letters(text, store_.sets, draft_, letters_);
    }

    constexpr void write_suffix(text_builder& text, node_id e) const {
        const node n = store_.nodes.at[e];
        if (n.kind == op::star || n.kind == op::repeat) return write_counts(text, counts_of(n));
        if (n.kind == op::complement) return static_cast<void>(text.append("{c}"));
        print_weight<K>(text.append("<"), store_.weight_of(e));
        text.push_back('>');
    }

    static constexpr void write_counts(text_builder& text, counts n) {
        if (n.max == unbounded && n.min <= 1) return static_cast<void>(text.append(n.min == 0 ? "*" : "{+}"));
        if (n.max == 1) return text.push_back('?');
        text.push_back('{');
        text.append_digits(n.min, 10);
        if (n.max != n.min) text.push_back(',');
        if (n.max != n.min && n.max != unbounded) text.append_digits(n.max, 10);
        text.push_back('}');
    }
};

} // namespace DTRE_NAMESPACE::detail
