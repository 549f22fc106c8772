// Reads PCRE's syntax into an expression store.
//
// The parser keeps its own stack and reads one item per step. So it needs no more of the call stack for 250 nested
// groups than for one, and in constant evaluation it can pause anywhere.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/assertions.hpp>
#include <dtre/syntax/atom_parser.hpp>
#include <dtre/syntax/cursor.hpp>
#include <dtre/syntax/flags.hpp>
#include <dtre/syntax/group_heads.hpp>
#include <dtre/syntax/group_names.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

enum class pattern_use : std::uint8_t {
    captures, ///< Groups record where they matched.
    language, ///< Groups only group: for lexers, sets and proofs.
    series,   ///< Likewise, and <k> is a weight, and assertions are refused.
};

template <semiring K, std::size_t Capacity>
class pattern_parser {
public:
    atom_parser<K, Capacity> atoms; ///< Holds the store and the cursor.
    measures<Capacity> measured;
    group_list<Capacity> groups;
    pattern_use use;
    bool done = true;
    node_id root = zero_node; ///< Once done. After `errc::undefined_star`, the operand of that star.

    bool uses_operators = false;    ///< & or ~.
    bool needs_code_points = false; ///< A (?u) turned up while reading for bytes: start again with `letter_kind::utf8`.
    bool looks_far = false;         ///< Some lookaround reaches past the adjacent letter.
    bool looks_far_ahead = false;
    std::uint32_t reach = 0; ///< No assertion looks more letters back than this.

    /// The caller makes the store's first set, the alphabet, and then calls begin().
    constexpr pattern_parser(letter_kind letters, pattern_use purpose) : use(purpose) { atoms.mode.letters = letters; }

    /// Starts on a pattern. Several may be read into one store, one after the other.
    constexpr void begin(std::string_view text) {
        atoms.in = cursor(text);
        atoms.mode.flags = 0;
        quoting_ = false;
        unrepeatable_ = errc::nothing_to_repeat;
        operands_.size = 0;
        done = false;
    }

    constexpr void step() {
        atoms.store.work += 40;
        if ((operands_.size | atoms.store.nodes.size) > batch && catch_up()) return;
        if (atoms.in.at == atoms.in.size) return finish_pattern();
        const int c = static_cast<unsigned char>(atoms.in.text[atoms.in.at]);
        if ((quoting_ || c == '\\' || c == '(' || (atoms.mode.flags & flag::spaced) != 0) && skip_filler()) return;
        if (quoting_) return add(atoms.read_quoted());
        if ((atoms.mode.flags & flag::operators) != 0 &&
            (c == '&' || c == '~' || (c == '<' && use == pattern_use::series)))
            return read_operator(c);
        switch (c) {
        case '(': return open_group(false);
        case ')': return close_group();
        case '|': ++atoms.in.at; return end_alternative();
        case '*': return quantify(atoms.in.at++, {0, unbounded});
        case '+': return quantify(atoms.in.at++, {1, unbounded});
        case '?': return quantify(atoms.in.at++, {0, 1});
        case '{': return read_brace();
        default: return add(atoms.read(c, groups.count));
        }
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return atoms.store.work + atoms.store.sets.work; }

    /// Whether a lookaround, which has been measured, reaches past the adjacent letter.
    [[nodiscard]] constexpr bool is_far(node lookaround) const {
        const std::uint32_t length = measured.of.at[lookaround.left].max;
        return length > 1 || (length == 1 && (atoms.store.nodes.at[lookaround.left].traits & trait::looks) != 0);
    }

    /// Once done, makes the root `e`, which is put together from parts of the old one.
    constexpr void narrow_to(node_id e) {
        measure_of(root = e);
        looks_far = looks_far_ahead = false;
        note_lookarounds_in(e);
    }

private:
    // An open group's operands are its finished alternatives, then the finished conjuncts of the current alternative,
    // then the factors of the current conjunct.
    struct frame {
        std::uint32_t alternatives;
        std::uint32_t conjuncts;
        std::uint32_t factors;
        std::uint32_t offset;
        std::uint32_t group;
        flag_set outer_flags;
        group_kind kind;
        bool complemented;
        errc capture_refusal; ///< Why no group inside may capture, if so.
    };

    static constexpr std::uint32_t deepest_expression = 3 * limits::nesting + 10;

    static constexpr std::uint32_t batch = per_evaluation(1000); // As many nodes as one step should take on.

    buffer<node_id, Capacity> operands_;
    buffer<frame, Capacity> outer_;
    frame open_{};
    std::uint32_t last_atom_ = 0; // Where on the stack the operand of a quantifier would start.
    errc unrepeatable_ = errc::nothing_to_repeat;
    bool quoting_ = false;
    node_id surveyed_ = 0; // The nodes before this one have been searched for lookarounds.
    std::uint64_t nested_reach_ = 0;
    std::uint32_t longest_reach_ = 0;

    // The end of a long product or sum would be too much for one step. This does some of that work first, if any is
    // due.
    constexpr bool catch_up() {
        if (atoms.in.failed()) return false;
        if (atoms.store.nodes.size - measured.of.size > batch) {
            measure_of(measured.of.size + batch);
            survey_lookarounds();
            return true;
        }
        const bool ends = atoms.in.at == atoms.in.size;
        const char c = ends || quoting_ ? '\0' : atoms.in.text[atoms.in.at];
        const bool is_flat =
            open_.factors == open_.alternatives && open_.kind < group_kind::ahead && !open_.complemented;
        const bool repeats = (c == '*' || c == '+' || c == '?' || c == '{') && unrepeatable_ == errc::none;
        const std::uint32_t base = ends || c == '|' || (c == ')' && !is_flat) ? open_.factors
                                   : repeats                                  ? last_atom_
                                                                              : operands_.size;
        if (operands_.size > base + batch) {
            operands_.push(pop_product(operands_.size - batch));
            return true;
        }
        if ((!ends && c != ')') || open_.conjuncts - open_.alternatives <= batch) return false;
        const node_id last = pop_sum(open_.conjuncts - batch);
        open_.conjuncts = open_.factors = operands_.size;
        operands_.push(last);
        return true;
    }

    // Skips one comment, blank, \Q or \E, if there is one.
    constexpr bool skip_filler() {
        cursor& in = atoms.in;
        const std::uint32_t start = in.at;
        const bool spaced = (atoms.mode.flags & flag::spaced) != 0;
        if (in.accept('\\', 'E'))
            quoting_ = false;
        else if (quoting_ || in.accept('\\', 'Q'))
            quoting_ = true;
        else if (in.peek(2) == '#' && in.accept('(', '?'))
            in.until(')', errc::unclosed_group, start);
        else if (spaced && is_blank(in.peek()))
            ++in.at;
        else if (spaced && in.accept('#'))
            while (in.at < in.size && in.text[in.at] != '\n') ++in.at;
        return in.at != start;
    }

    constexpr void add(atom a) {
        last_atom_ = operands_.size;
        operands_.push(a.expression);
        unrepeatable_ = a.unrepeatable;
        if (use == pattern_use::series) refuse_assertion(a.expression, atoms.in.at - 1);
    }

    constexpr void refuse_assertion(node_id e, std::uint32_t offset) {
        if ((atoms.store.nodes.at[e].traits & trait::looks) != 0) atoms.in.fail(errc::assertion_in_series, offset);
    }

    constexpr void read_operator(int c) {
        const std::uint32_t start = atoms.in.at++;
        if (c == '<') return read_weight(start);
        uses_operators = true;
        if (c == '&' && !commutative_semiring<K>) return atoms.in.fail(errc::not_commutative, start);
        if (c == '&') return end_conjunct();
        if (atoms.in.peek() != '(') return atoms.in.fail(errc::complement_needs_group, start);
        open_group(true);
    }

    // <k> is the factor <k>1, which the identities of the product turn into a left or a right weight.
    constexpr void read_weight(std::uint32_t start) {
        [[maybe_unused]] const std::string_view text = atoms.in.until('>', errc::bad_weight, start);
        if constexpr (requires { K::parse(text); })
            if (const auto k = K::parse(text))
                return add({atoms.store.left_weight(*k, one_node), errc::nothing_to_repeat});
        atoms.in.fail(errc::bad_weight, start);
    }

    constexpr void read_brace() {
        const std::uint32_t start = atoms.in.at++;
        if (counts n{}; read_counts(atoms.in, n)) return quantify(start, n);
        --atoms.in.at;
        add(atoms.read_quoted());
    }

    constexpr void quantify(std::uint32_t start, counts n) {
        if (unrepeatable_ != errc::none) atoms.in.fail(unrepeatable_, start);
        if (atoms.in.failed()) return;
        while ((atoms.mode.flags & flag::spaced) != 0 && !quoting_ && skip_filler()) {
        }
        const int suffix = !quoting_ && (atoms.in.peek() == '?' || atoms.in.peek() == '+') ? atoms.in.take() : 0;
        const node_id e = pop_product(last_atom_);
        if (n.max == unbounded && weighted_semiring<K> && !K::star(atoms.store.constant_term(e))) {
            root = e;
            return atoms.in.fail(errc::undefined_star, start);
        }
        if (suffix == '+' && e != zero_node && atoms.store.nodes.at[e].kind != op::letters)
            return atoms.in.fail(errc::possessive_group, start);
        const bool lazy = (suffix == '?') != ((atoms.mode.flags & flag::ungreedy) != 0) && use != pattern_use::series;
        const node_id loop =
            suffix == '+' ? possessive(atoms.store, e, n) : atoms.store.repeat(e, n, lazy ? trait::lazy : 0);
        add({loop, errc::nothing_to_repeat});
        if (n.max > 1 && (n.min > 1 || n.max != unbounded)) check_size(loop, start);
    }

    constexpr void check_size(node_id e, std::uint32_t offset) {
        const measure m = measure_of(e);
        if (m.positions > limits::positions) atoms.in.fail(errc::size_limit, offset);
        if (m.depth > deepest_expression) atoms.in.fail(errc::nesting_limit, offset);
    }

    constexpr measure measure_of(node_id e) {
        if (e >= measured.of.size) atoms.store.work += 15 * (e - measured.of.size);
        return measured.take(atoms.store.nodes, e);
    }

    constexpr void open_group(bool complemented) {
        const std::uint32_t start = atoms.in.at++;
        const flag_set outer_flags = atoms.mode.flags;
        group_head head = read_group_head(atoms.in, outer_flags);
        atoms.mode.flags = head.flags;
        unrepeatable_ = errc::nothing_to_repeat;
        if ((head.flags & flag::unicode) != 0 && atoms.mode.letters == letter_kind::bytes)
            needs_code_points = done = true;
        if (head.kind == group_kind::flags_only && complemented) atoms.in.fail(errc::complement_needs_group, start - 1);
        if (head.kind == group_kind::flags_only) return;
        if (outer_.size == limits::nesting) return atoms.in.fail(errc::nesting_limit, start);

        const errc refusal = complemented                     ? errc::capture_in_complement
                             : head.kind >= group_kind::ahead ? errc::capture_in_lookaround
                                                              : open_.capture_refusal;
        if (head.kind == group_kind::capture && (use != pattern_use::captures || (complemented && head.name.empty())))
            head.kind = group_kind::plain;
        if (head.kind == group_kind::capture) add_group(head.name, refusal, start);
        outer_.push(open_);
        const std::uint32_t base = operands_.size;
        open_ = {base, base, base, start, groups.count, outer_flags, head.kind, complemented, refusal};
    }

    constexpr void add_group(std::string_view name, errc refusal, std::uint32_t start) {
        if (refusal != errc::none) atoms.in.fail(refusal, start);
        if (!groups.add(name)) atoms.in.fail(errc::duplicate_group_name, start);
        if (groups.count > limits::count) atoms.in.fail(errc::count_limit, start);
        operands_.push(atoms.store.tag(2 * groups.count));
    }

    // The factors of a simple group stay on the stack as they are, to become part of one flat product.
    constexpr void close_group() {
        if (outer_.size == 0) return atoms.in.fail(errc::unmatched_parenthesis, atoms.in.at);
        ++atoms.in.at;
        if (open_.factors != open_.alternatives || open_.kind >= group_kind::ahead || open_.complemented) {
            node_id e = pop_sum(open_.alternatives);
            if (open_.kind >= group_kind::ahead) e = lookaround(e);
            add({open_.complemented ? atoms.store.complement(e) : e, errc::none});
        }
        last_atom_ = open_.alternatives;
        if (open_.kind == group_kind::capture) {
            operands_.push(atoms.store.tag(2 * open_.group + 1));
            --last_atom_;
        }
        unrepeatable_ = errc::none;
        atoms.mode.flags = open_.outer_flags;
        open_ = outer_.at[--outer_.size];
    }

    constexpr node_id lookaround(node_id e) {
        if (open_.kind <= group_kind::not_ahead) return atoms.store.lookahead(e, open_.kind == group_kind::not_ahead);
        if (measure_of(e).max == unbounded) atoms.in.fail(errc::unbounded_lookbehind, open_.offset);
        return atoms.store.lookbehind(e, open_.kind == group_kind::not_behind);
    }

    constexpr node_id pop_product(std::uint32_t base) {
        node_id e = operands_.size > base ? operands_.at[--operands_.size] : one_node;
        while (operands_.size > base) e = atoms.store.product(operands_.at[--operands_.size], e);
        return e;
    }

    constexpr void end_conjunct() {
        operands_.push(pop_product(open_.factors));
        open_.factors = operands_.size;
        unrepeatable_ = errc::nothing_to_repeat;
    }

    // Conjuncts are paired off, round after round, so that a long chain of them does not nest deeply.
    constexpr void end_alternative() {
        end_conjunct();
        for (const std::uint32_t base = open_.conjuncts; operands_.size - base > 1;) {
            std::uint32_t kept = base;
            for (std::uint32_t i = base; i < operands_.size; i += 2)
                operands_.at[kept++] =
                    i + 1 < operands_.size ? both(operands_.at[i], operands_.at[i + 1]) : operands_.at[i];
            operands_.size = kept;
        }
        open_.conjuncts = open_.factors = operands_.size;
    }

    // The terms of a conjunction are pairs of terms, so nested ones would multiply without end. A deterministic operand
    // has only one term at a time.
    constexpr node_id both(node_id e, node_id f) {
        const auto tamed = [this](node_id operand) {
            const node n = atoms.store.nodes.at[operand];
            const bool nested = (n.traits & (trait::extended | trait::tagged)) == trait::extended;
            return nested && n.kind != op::complement && use != pattern_use::series ? atoms.store.determinised(operand)
                                                                                    : operand;
        };
        return atoms.store.conjunction(tamed(e), tamed(f));
    }

    constexpr node_id pop_sum(std::uint32_t base) {
        end_alternative();
        node_id e = operands_.at[--operands_.size];
        while (operands_.size > base) e = atoms.store.sum(operands_.at[--operands_.size], e);
        return e;
    }

    constexpr void finish_pattern() {
        if (outer_.size != 0) atoms.in.fail(errc::unclosed_group, open_.offset);
        if (atoms.in.failed()) {
            done = true;
            return;
        }
        root = pop_sum(open_.alternatives);
        open_ = {};
        check_size(root, 0);
        if ((atoms.store.nodes.at[root].traits & trait::looks) != 0) survey_lookarounds();
        done = true;
    }

    constexpr void note_lookaround(node n) {
        if (!is_far(n)) return;
        looks_far = true;
        looks_far_ahead = looks_far_ahead || (n.traits & trait::looks_ahead) != 0;
    }

    constexpr void note_lookarounds_in(node_id e) {
        while ((atoms.store.nodes.at[e].traits & trait::looks) != 0) {
            const node n = atoms.store.nodes.at[e];
            if (n.kind >= op::ahead && n.kind <= op::not_behind) note_lookaround(n);
            note_lookarounds_in(n.left);
            e = has_right_operand(n.kind) ? n.right : one_node;
        }
    }

    // Adding up all the lookbehinds that hold another overstates the reach, which is harmless.
    constexpr void survey_lookarounds() {
        atoms.store.work += 4 * (measured.of.size - surveyed_);
        for (; surveyed_ < measured.of.size; ++surveyed_) {
            const node n = atoms.store.nodes.at[surveyed_];
            if (n.kind < op::ahead || n.kind > op::not_behind) continue;
            const std::uint32_t length = measure_of(n.left).max;
            const trait_set inner = atoms.store.nodes.at[n.left].traits;
            note_lookaround(n);
            if (n.kind >= op::behind && (inner & trait::looks_behind) != 0) nested_reach_ += length;
            if (n.kind >= op::behind) longest_reach_ = larger(longest_reach_, length);
        }
        reach = saturated(nested_reach_ + longest_reach_);
    }
};

} // namespace DTRE_NAMESPACE::detail
