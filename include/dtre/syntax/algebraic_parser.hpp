// Reads the algebraic syntax of series, as in `<2>(ab) <+ <3>[ab]{+}`, into an expression store.
//
// Operators wait on a stack until a looser one arrives, and each step reads or applies just one. So nesting takes none
// of the call stack, and in constant evaluation the parser can pause anywhere.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/transposition.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/algebraic_atoms.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// Loosest first.
enum class algebraic_op : std::uint8_t {
    group,
    sum,
    biased_sum,
    difference,
    conjunction,
    shuffle,
    infiltration,
    complement,
    product,
    left_weight,
};

/// Whether the waiting operator `earlier` takes the operand that stands between it and `later`.
constexpr bool binds_first(algebraic_op earlier, algebraic_op later) {
    using enum algebraic_op;
    if (later >= conjunction && later <= infiltration) return earlier >= conjunction;
    return earlier > later || (earlier == later && later == difference);
}

template <semiring K, std::size_t Capacity>
class algebraic_parser {
public:
    algebraic_atoms<K, Capacity> atoms; ///< Holds the store and the cursor.
    bool done = true;
    node_id root = zero_node; ///< The latest operand, and in the end the whole. After an undefined star, its operand.

    /// The caller makes the store's first set, the alphabet, and then calls begin().
    constexpr explicit algebraic_parser(letter_kind letters) { atoms.mode.letters = letters; }

    constexpr void begin(std::string_view text) {
        atoms.in = cursor(text);
        done = false;
    }

    constexpr void step() {
        atoms.store.work += 80;
        skip_blanks();
        if (atoms.in.failed())
            done = true;
        else if (has_operand_)
            after_operand(atoms.in.peek());
        else
            before_operand(atoms.in.peek());
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return atoms.store.work + atoms.store.sets.work; }

private:
    struct waiting {
        algebraic_op kind;
        node_id left;
        std::uint32_t offset;
        std::uint32_t left_atoms; // With a default here, clang would initialise every element of a fixed buffer.
    };

    // Chains such as a&b&c or a*** nest without parentheses, and ((ab)c)d copies a product at each level.
    static constexpr std::uint32_t deepest_expression = 3 * limits::nesting + 10;
    static constexpr std::uint32_t most_nodes = 4 * limits::positions;

    buffer<waiting, Capacity> waiting_;
    measures<Capacity> measured_;
    transposer<K, Capacity> transposer_;
    std::uint32_t depth_ = 0;
    std::uint32_t root_atoms_ = 0; // Counts \e too, unlike positions: each <+ writes its left operand twice.
    bool has_operand_ = false;

    constexpr void skip_blanks() {
        while (is_blank(atoms.in.peek())) ++atoms.in.at;
    }

    [[nodiscard]] constexpr bool at_weight() const { return atoms.in.peek() == '<' && atoms.in.peek(1) != '+'; }
    static constexpr bool starts_atom(int c) {
        return c == '[' || c == '\\' || (c != end_of_text && !is_algebraic_operator(c));
    }
    static constexpr bool starts_factor(int c) { return c == '(' || c == '!' || starts_atom(c); }

    constexpr void before_operand(int c) {
        cursor& in = atoms.in;
        const std::uint32_t start = in.at;
        root_atoms_ = 1;
        if (starts_atom(c)) return make(atoms.read(), start);
        if (at_weight()) return waiting_.push({algebraic_op::left_weight, read_weights(), start, 0});
        if (in.accept('!')) return waiting_.push({algebraic_op::complement, zero_node, start, 0});
        if (c == '>' || c == ']' || c == '}') return in.fail(errc::unexpected_character, start);
        if (!in.accept('(')) return in.fail(errc::missing_operand, start);
        if (++depth_ > limits::nesting) return in.fail(errc::nesting_limit, start);
        waiting_.push({algebraic_op::group, zero_node, start, 0});
    }

    constexpr void after_operand(int c) {
        if (starts_factor(c)) return infix(algebraic_op::product, 0);
        if (at_weight()) return weigh();
        switch (c) {
        case '*': return repeat({0, unbounded}, atoms.in.at++);
        case '?': return repeat({0, 1}, atoms.in.at++);
        case '{': return read_braces();
        case '.': return infix(algebraic_op::product, 1);
        case '+': return infix(algebraic_op::sum, 1);
        case '<': return infix(algebraic_op::biased_sum, 2);
        case '%': return infix(algebraic_op::difference, 1);
        case ':': return infix(algebraic_op::shuffle, 1);
        case '&':
            if (atoms.in.peek(1) == ':') return infix(algebraic_op::infiltration, 2);
            return infix(algebraic_op::conjunction, 1);
        case ')':
        case end_of_text: return close();
        default: return atoms.in.fail(errc::unexpected_character, atoms.in.at);
        }
    }

    constexpr node_id read_weights() {
        node_id k = one_node;
        for (; at_weight(); skip_blanks()) k = atoms.store.product(k, atoms.read_weight());
        return k;
    }

    // A weight after an operand belongs to the next factor if there is one.
    constexpr void weigh() {
        const std::uint32_t start = atoms.in.at;
        const node_id k = read_weights();
        if (!starts_factor(atoms.in.peek())) return make(atoms.store.product(root, k), start);
        while (apply_before(algebraic_op::product)) {
        }
        infix(algebraic_op::product, 0);
        waiting_.push({algebraic_op::left_weight, k, start, 0});
    }

    constexpr void read_braces() {
        cursor& in = atoms.in;
        const std::uint32_t start = in.at++;
        if (in.accept('c', '}')) return make(atoms.store.complement(root), start);
        if (in.accept('T', '}')) return transpose(start);
        if (in.accept('+', '}')) return repeat({1, unbounded}, start);
        if (in.accept('*', '}')) return repeat({0, unbounded}, start);
        if (in.accept('?', '}')) return repeat({0, 1}, start);
        if (counts n{}; read_counts(in, n)) return repeat(n, start);
        in.fail(errc::unexpected_character, start);
    }

    constexpr void transpose(std::uint32_t start) {
        if (!transposable_semiring<K>) return atoms.in.fail(errc::not_commutative, start);
        make(transposer_.transposed(atoms.store, root), start);
    }

    // A star is checked here because identities may erase it, and an expansion need not reach it.
    constexpr void repeat(counts n, std::uint32_t start) {
        if (n.max == unbounded && !K::star(atoms.store.constant_term(root))) atoms.in.fail(errc::undefined_star, start);
        if (!atoms.in.failed()) make(atoms.store.repeat(root, n), start);
    }

    // An operator of `length` characters stays unread until the tighter ones before it have been applied.
    constexpr void infix(algebraic_op kind, std::uint32_t length) {
        if (apply_before(kind)) return;
        const bool interleaves = kind == algebraic_op::shuffle || kind == algebraic_op::infiltration;
        if (interleaves && !commutative_semiring<K>) return atoms.in.fail(errc::not_commutative, atoms.in.at);
        waiting_.push({kind, root, atoms.in.at, kind == algebraic_op::biased_sum ? 2 * root_atoms_ : root_atoms_});
        atoms.in.at += length;
        has_operand_ = false;
    }

    constexpr void close() {
        if (apply_before(algebraic_op::group)) return;
        cursor& in = atoms.in;
        if (waiting_.size == 0 && in.at < in.size) return in.fail(errc::unmatched_parenthesis, in.at);
        done = waiting_.size == 0;
        if (done) return;
        --depth_;
        if (const waiting group = waiting_.at[--waiting_.size]; !in.accept(')'))
            in.fail(errc::unclosed_group, group.offset);
    }

    constexpr bool apply_before(algebraic_op later) {
        if (waiting_.size == 0 || !binds_first(waiting_.at[waiting_.size - 1].kind, later)) return false;
        const waiting top = waiting_.at[--waiting_.size];
        root_atoms_ += top.left_atoms;
        if (top.kind == algebraic_op::conjunction && !atoms.store.is_central(top.left) && !atoms.store.is_central(root))
            atoms.in.fail(errc::not_commutative, top.offset);
        make(apply(top.kind, top.left, root), top.offset);
        return true;
    }

    constexpr node_id apply(algebraic_op kind, node_id e, node_id f) {
        auto& store = atoms.store;
        switch (kind) {
        case algebraic_op::sum: return store.sum(e, f);
        case algebraic_op::biased_sum: return store.sum(e, store.conjunction(store.complement(e), f));
        case algebraic_op::difference: return store.conjunction(e, store.complement(f));
        case algebraic_op::conjunction: return store.conjunction(e, f);
        case algebraic_op::shuffle: return store.interleaving(op::shuffle, e, f);
        case algebraic_op::infiltration: return store.interleaving(op::infiltration, e, f);
        case algebraic_op::complement: return store.complement(f);
        default: return store.product(e, f);
        }
    }

    constexpr void make(node_id e, std::uint32_t offset) {
        root = e;
        has_operand_ = true;
        const measure m = measured_.take(atoms.store.nodes, e);
        if (larger(m.positions, root_atoms_) > limits::positions || e > most_nodes)
            atoms.in.fail(errc::size_limit, offset);
        if (m.depth > deepest_expression) atoms.in.fail(errc::nesting_limit, offset);
    }
};

} // namespace DTRE_NAMESPACE::detail
