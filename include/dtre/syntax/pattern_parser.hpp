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
#include <dtre/syntax/detours.hpp>
#include <dtre/syntax/group_frame.hpp>
#include <dtre/syntax/group_list.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/items/atom_parser.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/filler.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/group_heads.hpp>
#include <dtre/syntax/lookarounds.hpp>
#include <dtre/syntax/operand_stack.hpp>
#include <dtre/syntax/pattern_use.hpp>
#include <dtre/syntax/references.hpp>
#include <dtre/syntax/script_loops.hpp>
#include <dtre/syntax/survey.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

template <semiring K, std::size_t Capacity>
class pattern_parser : public survey<Capacity> {
public:
    atom_parser<K, Capacity> atoms; ///< Holds the store and the cursor.
    group_list<Capacity> groups;
    reference_list<K, Capacity> references;
    pattern_use use;
    flag_set first_flags; ///< Those that are on where each pattern starts.
    bool done = true;
    node_id root = zero_node; ///< Once done. After `errc::undefined_star`, the operand of that star.

    bool uses_operators = false;    ///< & or ~.
    bool has_keep = false;          ///< \K, even where that is nothing.
    bool refers = false;            ///< To some group. All groups then have tags, whatever the use.
    bool needs_code_points = false; ///< A (?u) turned up while reading for bytes: start again with `letter_kind::utf8`.

    /// The caller makes the store's first set, the alphabet, and then calls begin().
    constexpr pattern_parser(letter_kind letters, pattern_use purpose, flag_set flags = 0)
        : use(purpose), first_flags(flags) {
        atoms.mode = {letters, flags};
        if (letters == letter_kind::bytes && atoms.mode.beyond_bytes()) atoms.mode.letters = letter_kind::utf8;
        stack_.determinises = use != pattern_use::series;
    }

    /// Starts on a pattern. Several may be read into one store, one after the other.
    constexpr void begin(std::string_view text) {
        atoms.in = cursor(text);
        groups.clear();
        detours_.calls = call_stage::no_calls;
        refers = atoms.names_line_end = false;
        rewind();
    }

    constexpr void step() {
        atoms.store.work += 40;
        if ((stack_.items.size | atoms.store.nodes.size) > batch && catch_up()) return;
        if (atoms.in.at == atoms.in.size) return finish_pattern();
        const int c = static_cast<unsigned char>(atoms.in.text[atoms.in.at]);
        if ((quoting_ || c == '\\' || c == '(' || (atoms.mode.flags & flag::spaced) != 0) &&
            skip_filler(atoms.in, atoms.mode, quoting_))
            return;
        if (quoting_) return add(atoms.read_quoted());
        if ((atoms.mode.flags & flag::operators) != 0 &&
            (c == '&' || c == '~' || (c == '<' && use == pattern_use::series)))
            return read_operator(c);
        switch (c) {
        case '(': return open_group(false);
        case ')': return close_group();
        case '|': return read_bar();
        case '*': return quantify(atoms.in.at++, {0, unbounded});
        case '+': return quantify(atoms.in.at++, {1, unbounded});
        case '?': return quantify(atoms.in.at++, {0, 1});
        case '{': return read_brace();
        case '\\': return read_backslash();
        default: return add(atoms.read(c));
        }
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return atoms.store.work + atoms.store.sets.work; }

    constexpr measure measure_of(node_id e) {
        if (e >= this->measured.of.size) atoms.store.work += 15 * (e - this->measured.of.size);
        return this->measured.take(atoms.store.nodes, e);
    }

    /// For a parser on the heap. Frees all that only reading needs.
    constexpr void shrink_to_fit() {
        atoms.discard_caches();
        atoms.store.shrink_to_fit();
        groups.discard_entries();
        this->measured.of.shrink_to_fit();
        stack_.items = {};
        outer_ = {};
        detours_.open = {};
        references = {};
    }

private:
    using call_stage = typename detours<Capacity>::stage;

    static constexpr std::uint32_t batch = per_evaluation(1000); // As many nodes as one step should take on.

    operand_stack<K, Capacity> stack_;
    buffer<group_frame, Capacity> outer_;
    detours<Capacity> detours_;
    group_frame open_{};
    std::uint32_t last_atom_ = 0;  // Where on the stack the operand of a quantifier would start.
    std::uint32_t options_at_ = 0; // The one offset where an option such as (*UTF) may stand.
    std::uint32_t resume_at_ = 0;  // That of the last \G.
    errc unrepeatable_ = errc::nothing_to_repeat;
    std::uint32_t first_group_ = 0; // That the operand of a quantifier could have.
    bool quoting_ = false;

    constexpr void rewind() {
        atoms.in.at = groups.last = options_at_ = stack_.items.size = 0;
        atoms.mode.flags = first_flags;
        stack_.open = {};
        open_ = {};
        quoting_ = done = false;
        unrepeatable_ = errc::nothing_to_repeat;
    }

    // The end of a long product or sum would be too much for one step. This does some of that work first, if any is
    // due.
    constexpr bool catch_up() {
        if (atoms.in.failed()) return false;
        if (atoms.store.nodes.size - this->measured.of.size > batch) {
            measure_of(this->measured.of.size + batch);
            atoms.store.work += this->survey_new_nodes(atoms.store.nodes);
            return true;
        }
        const bool ends = atoms.in.at == atoms.in.size;
        const char c = ends || quoting_ ? '\0' : atoms.in.text[atoms.in.at];
        const bool repeats = (c == '*' || c == '+' || c == '?' || c == '{') && unrepeatable_ == errc::none;
        const std::uint32_t size = stack_.items.size;
        const std::uint32_t base = ends || c == '|' || (c == ')' && !is_flat()) ? stack_.open.factors
                                   : repeats                                    ? last_atom_
                                                                                : size;
        if (size > base + batch) {
            stack_.items.push(stack_.pop_product(atoms.store, size - batch));
            return true;
        }
        if ((!ends && c != ')') || stack_.open.conjuncts - stack_.open.alternatives <= batch) return false;
        stack_.end_alternative(atoms.store);
        const node_id last = stack_.pop_sum(atoms.store, stack_.items.size - batch);
        stack_.open.conjuncts = stack_.open.factors = stack_.items.size;
        stack_.items.push(last);
        return true;
    }

    constexpr void add(atom a) {
        last_atom_ = stack_.items.size;
        first_group_ = unbounded;
        stack_.items.push(a.expression);
        unrepeatable_ = a.unrepeatable;
        if (use == pattern_use::series && has(a.expression, trait::looks))
            atoms.in.fail(errc::assertion_in_series, atoms.in.at - 1);
    }

    [[nodiscard]] constexpr bool has(node_id e, trait_set traits) const {
        return (atoms.store.nodes.at[e].traits & traits) != 0;
    }

    constexpr void check_size(node_id e, std::uint32_t offset) {
        if (const errc excess = excess_of(measure_of(e)); excess != errc::none) atoms.in.fail(excess, offset);
    }

    constexpr void read_backslash() {
        cursor& in = atoms.in;
        const std::uint32_t start = in.at;
        const int c = in.peek(1);
        ++in.at;
        const bool has_target = atoms.mode.is_script() ? c == 'k' && in.peek(1) == '<' : c == 'k' || c == 'g';
        if (has_target || (is_digit(c) && is_group_number(in, groups.last)))
            return add_whole_group(read_escaped_target(in, atoms.mode), start);
        in.at = start;
        if ((c != 'G' && c != 'K' && c != 'X') || atoms.mode.is_script()) return add(atoms.read('\\'));
        in.at += 2;
        if (c == 'X')
            return detours_.cluster != zero_node ? add({detours_.cluster, errc::none}) : begin_detour(0, 0, start);
        if (use == pattern_use::rules || (use == pattern_use::spans && c == 'G'))
            in.fail(errc::needs_own_search, start);
        has_keep = has_keep || c == 'K';
        if (c == 'K') return add({use < pattern_use::rules ? restart(atoms.store) : one_node, errc::nothing_to_repeat});
        resume_at_ = start;
        add({start_of_search(atoms.store), errc::nothing_to_repeat});
    }

    constexpr void read_operator(int c) {
        const std::uint32_t start = atoms.in.at++;
        if (c == '<') return read_weight(start);
        uses_operators = true;
        unrepeatable_ = errc::nothing_to_repeat;
        if (c == '&' && !commutative_semiring<K>) return atoms.in.fail(errc::not_commutative, start);
        if (c == '&') return stack_.end_conjunct(atoms.store);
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

    // Loops

    constexpr void read_brace() {
        const std::uint32_t start = atoms.in.at++;
        if (counts n{}; (!atoms.mode.is_script() || has_script_counts(atoms.in)) && read_counts(atoms.in, n))
            return quantify(start, n);
        --atoms.in.at;
        add(atoms.read_quoted());
    }

    constexpr void quantify(std::uint32_t start, counts n) {
        if (unrepeatable_ != errc::none) atoms.in.fail(unrepeatable_, start);
        if (atoms.in.failed()) return;
        while (skip_filler(atoms.in, atoms.mode, quoting_)) {
        }
        const int suffix = !quoting_ && (atoms.in.peek() == '?' || atoms.in.peek() == '+') ? atoms.in.take() : 0;
        if (suffix == '+' && atoms.mode.is_script()) atoms.in.fail(errc::nothing_to_repeat, atoms.in.at - 1);
        const node_id e = stack_.pop_product(atoms.store, last_atom_);
        if (n.max == unbounded && weighted_semiring<K> && !K::star(atoms.store.constant_term(e))) {
            root = e;
            return atoms.in.fail(errc::undefined_star, start);
        }
        const bool lazy = (suffix == '?') != ((atoms.mode.flags & flag::ungreedy) != 0) && use != pattern_use::series;
        const node_id loop = suffix != '+' ? loop_of(e, n, lazy ? trait::lazy : 0, start)
                             : atoms.store.nodes.at[e].kind == op::letters ? possessive(atoms.store, e, n)
                                                                           : atomic(atoms.store.repeat(e, n), start);
        add({loop, errc::nothing_to_repeat});
        if (n.max > 1 && (n.min > 1 || n.max != unbounded)) check_size(loop, start);
    }

    constexpr node_id loop_of(node_id e, counts n, trait_set laziness, std::uint32_t start) {
        if (!atoms.mode.is_script() || use == pattern_use::series || has(e, trait::extended) || e <= one_node)
            return atoms.store.repeat(e, n, laziness);
        const bool may_be_empty = measure_of(e).min == 0 && (atoms.mode.flags & flag::as_std_regex) == 0;
        if (open_.within_lookbehind && may_be_empty && n.min != n.max && has(e, trait::tagged))
            atoms.in.fail(errc::capture_in_lookaround, start);
        return make_script_loop(
            atoms.store,
            {e, n, laziness, {first_group_, groups.last + 1}, may_be_empty, refers, open_.within_lookbehind});
    }

    // Across & and ~ no match is preferred to another.
    constexpr node_id atomic(node_id e, std::uint32_t offset) {
        if (has(e, trait::extended)) atoms.in.fail(errc::atomic_group, offset);
        return atoms.store.atomic(e);
    }

    // Groups

    constexpr void open_group(bool complemented) {
        const std::uint32_t start = atoms.in.at++;
        const flag_set outer_flags = atoms.mode.flags;
        group_head head = read_group_head(atoms.in, atoms.mode);
        if (atoms.mode.is_script() && !is_in_script(head.kind)) atoms.in.fail(errc::unknown_group, start);
        atoms.mode.flags = head.flags;
        unrepeatable_ = errc::nothing_to_repeat;
        if (atoms.mode.letters == letter_kind::bytes && atoms.mode.beyond_bytes()) needs_code_points = done = true;
        if (open_.awaits_condition && (head.kind < group_kind::ahead || stack_.items.size != stack_.open.alternatives))
            atoms.in.fail(errc::conditional, open_.offset);
        if (head.kind < group_kind::plain && complemented) atoms.in.fail(errc::complement_needs_group, start - 1);
        if (head.kind < group_kind::plain) return add_whole_group(head, start);
        if (outer_.size == limits::nesting) return atoms.in.fail(errc::nesting_limit, start);

        const bool in_complement = complemented || open_.within_complement;
        if (head.kind == group_kind::capture && complemented && head.name.empty()) head.kind = group_kind::plain;
        const std::uint32_t earlier = groups.last;
        if (head.kind == group_kind::capture) head.kind = add_group(head.name, in_complement, start);
        outer_.push(open_);
        const bool is_behind =
            head.kind >= group_kind::ahead ? head.kind >= group_kind::behind : open_.within_lookbehind;
        const bool is_conditional = head.kind == group_kind::conditional;
        open_ = group_frame{stack_.open,
                            start,
                            earlier,
                            groups.last,
                            open_.base,
                            outer_flags,
                            head.kind,
                            complemented,
                            in_complement,
                            is_conditional && !head.names_group(),
                            false,
                            is_behind,
                            head.may_backtrack,
                            zero_node,
                            zero_node};
        if (is_conditional && head.names_group()) {
            open_.holds = reference_to(head, reference_kind::is_set, start);
            open_.fails = reference_to(head, reference_kind::is_unset, start);
        }
        stack_.open = {stack_.items.size, stack_.items.size, stack_.items.size};
        // (?-E:...) under (?E) holds a pattern that was written to stand alone, as a part of a composition is.
        if ((outer_flags & ~head.flags & flag::operators) == 0) return;
        open_.base = groups.last;
        options_at_ = atoms.in.at;
    }

    constexpr void add_whole_group(const group_head& head, std::uint32_t start) {
        if (head.kind == group_kind::call) return call(head, start);
        if (head.kind == group_kind::reference)
            return add({reference_to(head, reference_kind::text, start), errc::none});
        if (head.kind == group_kind::extended_class) return add(atoms.read_extended_class(start));
        if (head.kind == group_kind::failure) return add({zero_node, errc::nothing_to_repeat});
        if (head.kind != group_kind::option) return;
        if (start != options_at_) atoms.in.fail(errc::unsupported_option, start);
        options_at_ = atoms.in.at;
    }

    // Returns the kind that the group turns out to have.
    constexpr group_kind add_group(std::string_view name, bool in_complement, std::uint32_t start) {
        const flag_set flags = atoms.mode.flags;
        const errc problem = groups.open(name, {start, flags, open_.base},
                                         (flags & flag::shared_names) != 0 || use != pattern_use::captures);
        if (problem != errc::none && (use == pattern_use::captures || problem != errc::count_limit))
            atoms.in.fail(problem, start);
        if ((use != pattern_use::captures || detours_.open.size != 0) && (!refers || in_complement))
            return group_kind::plain;
        if (in_complement) atoms.in.fail(errc::capture_in_complement, start);
        stack_.items.push(atoms.store.tag(2 * groups.last));
        return group_kind::capture;
    }

    constexpr void read_bar() {
        const bool is_second = stack_.open.conjuncts != stack_.open.alternatives;
        if (open_.kind == group_kind::definitions || (open_.kind == group_kind::conditional && is_second))
            return atoms.in.fail(errc::bad_conditional, atoms.in.at);
        ++atoms.in.at;
        unrepeatable_ = errc::nothing_to_repeat;
        stack_.end_alternative(atoms.store);
        if (open_.kind != group_kind::branch_reset) return;
        open_.highest = larger(open_.highest, groups.last);
        groups.last = open_.earlier;
    }

    // If so, the factors of the open group stay on the stack as they are, to become part of one flat product.
    [[nodiscard]] constexpr bool is_flat() const {
        return stack_.open.factors == stack_.open.alternatives && open_.kind <= group_kind::branch_reset &&
               !open_.complemented && !open_.ends_detour;
    }

    constexpr void close_group() {
        if (outer_.size == 0) return atoms.in.fail(errc::unmatched_parenthesis, atoms.in.at);
        ++atoms.in.at;
        if (!is_flat()) add({pop_group(), errc::none});
        last_atom_ = stack_.open.alternatives;
        first_group_ = open_.earlier + 1;
        if (open_.kind == group_kind::capture) {
            if (atoms.mode.is_script()) groups.entries.at[open_.earlier].is_never_empty = takes_letters(last_atom_);
            stack_.items.push(atoms.store.tag(2 * (open_.earlier + 1) + 1));
            --last_atom_;
        }
        groups.last = larger(groups.last, open_.highest);
        atoms.mode.flags = open_.outer_flags;
        stack_.open = open_.outer_marks;
        if (open_.ends_detour) end_detour();
        open_ = outer_.at[--outer_.size];
        unrepeatable_ = open_.awaits_condition ? errc::nothing_to_repeat : errc::none;
        open_.awaits_condition = false;
    }

    // Whether the factors from `base` on always do.
    constexpr bool takes_letters(std::uint32_t base) {
        while (base < stack_.items.size && measure_of(stack_.items.at[base]).min == 0) ++base;
        return base < stack_.items.size;
    }

    constexpr node_id pop_group() {
        auto& store = atoms.store;
        stack_.end_alternative(store);
        if (open_.kind == group_kind::conditional) add_conditions();
        node_id e =
            open_.kind >= group_kind::ahead ? pop_lookaround() : stack_.pop_sum(store, stack_.open.alternatives);
        if (open_.kind == group_kind::atomic) e = atomic(e, open_.offset);
        if (open_.kind == group_kind::definitions) e = one_node;
        if (open_.complemented && has(e, trait::restarts)) atoms.in.fail(errc::misplaced_keep, open_.offset);
        return open_.complemented ? store.complement(e) : e;
    }

    // (?(?=C)A|B) is (?=C)A|(?!C)B.
    constexpr void add_conditions() {
        const std::uint32_t first = stack_.open.alternatives;
        if (open_.awaits_condition) atoms.in.fail(errc::conditional, open_.offset);
        if (stack_.items.size == first + 1) stack_.items.push(one_node);
        stack_.items.at[first] = atoms.store.product(open_.holds, stack_.items.at[first]);
        stack_.items.at[first + 1] = atoms.store.product(open_.fails, stack_.items.at[first + 1]);
    }

    // A lookaround that is a condition goes to its conditional, and leaves the empty word.
    constexpr node_id pop_lookaround() {
        auto& store = atoms.store;
        bool behind = open_.kind >= group_kind::behind;
        const bool negated = open_.kind == group_kind::not_ahead || open_.kind == group_kind::not_behind;
        group_frame& parent = outer_.at[outer_.size - 1];
        // ECMAScript finds groups from right to left, and PCRE2 has no rule for a lookbehind without a bound.
        const bool backward = behind && (!shorten_lookbehind(store, this->measured, stack_) || atoms.mode.is_script());
        const node_id apart =
            behind && !backward && (!negated || parent.awaits_condition) ? lookbehinds_apart(store, stack_) : zero_node;
        const node_id e = stack_.pop_sum(store, stack_.open.alternatives);
        if (has(e, trait::restarts)) atoms.in.fail(errc::misplaced_keep, open_.offset);
        if (open_.may_backtrack && refers && has(e, trait::tagged)) atoms.in.fail(errc::untracked_group, open_.offset);
        if (refers && has(e, trait::unresolved)) groups.mark_as_shared(open_.earlier);
        // What matches no letters may as well look ahead, and there \G is cheaper.
        if (behind && has(e, trait::resumes) && measure_of(e).max == 0) behind = false;
        const node_id made =
            !negated && apart != zero_node ? apart : lookaround_of(store, e, behind, negated, backward);
        if (!parent.awaits_condition) return made;
        parent.holds = made;
        parent.fails = negated && apart != zero_node ? apart : lookaround_of(store, e, behind, !negated, backward);
        return one_node;
    }

    // Calls and references

    // 0 until the pattern has been read through once.
    constexpr std::uint32_t target_of(const group_head& head, std::uint32_t start) {
        if (detours_.calls != call_stage::followed) {
            detours_.calls = call_stage::put_off;
            return 0;
        }
        const std::uint32_t group = called_by(head, groups, open_.base);
        if (group == 0) atoms.in.fail(errc::no_such_group, start);
        return group;
    }

    constexpr node_id reference_to(const group_head& head, reference_kind kind, std::uint32_t start) {
        if (use == pattern_use::series) atoms.in.fail(errc::assertion_in_series, start);
        refers = true;
        const std::uint32_t group = target_of(head, start);
        if (group == 0) return zero_node;
        return references.add(atoms.store, groups, {kind, group, start, atoms.mode.flags}, head.number == 0);
    }

    constexpr void call(const group_head& head, std::uint32_t start) {
        const std::uint32_t group = target_of(head, start);
        if (group == 0) return add({zero_node, errc::none});
        const group_entry entry = groups.entries.at[group - 1];
        if (entry.state == call_state::known) {
            detours_.note_call(atoms.in, entry, start);
            return add({entry.body, errc::none});
        }
        if (entry.state == call_state::being_read) return atoms.in.fail(errc::recursion, start);
        begin_detour(group, entry.place.base, start);
    }

    constexpr void begin_detour(std::uint32_t called, std::uint32_t base, std::uint32_t start) {
        if (atoms.in.failed()) return;
        detours_.leave(atoms.in, atoms.mode, groups, called, start);
        open_group(false);
        open_.base = base;
        open_.ends_detour = true;
    }

    // A product would be copied for each call, and calls of calls multiply. So a long one is kept whole, as E{1}.
    constexpr void end_detour() {
        constexpr std::uint32_t longest_copy = 64;
        if (atoms.in.failed()) return;
        stack_.items.push(stack_.pop_product(atoms.store, last_atom_));
        node_id& e = stack_.items.at[stack_.items.size - 1];
        const node n = atoms.store.nodes.at[e];
        if (refers && has(e, trait::tagged | trait::raw))
            e = atoms.store.make(op::called, (n.traits & ~trait::lazy) | trait::raw | trait::unresolved, e, 0);
        else if (n.kind == op::product && measure_of(e).positions > longest_copy)
            e = atoms.store.make(op::repeat, n.traits, e, pack({1, 1}));
        check_size(e, detours_.come_back(atoms.in, atoms.mode, groups, e, has(e, trait::nullable),
                                         atoms.in.at - open_.offset));
    }

    constexpr void finish_pattern() {
        if (outer_.size != 0) atoms.in.fail(errc::unclosed_group, open_.offset);
        if (detours_.open.size != 0) atoms.in.problem.offset = detours_.open.at[0].start;
        done = true;
        if (atoms.in.failed()) return;
        if (detours_.calls == call_stage::put_off) {
            detours_.calls = call_stage::followed;
            return rewind();
        }
        stack_.end_alternative(atoms.store);
        root = stack_.pop_sum(atoms.store, 0);
        // PCRE2 starts no match within a line end, unless the pattern names one of its letters.
        if (may_be_pair(line_end_of(atoms.mode.flags)) && !atoms.names_line_end && use != pattern_use::series)
            root = atoms.store.product(references.leaf(atoms.store, {reference_kind::match_start, 0, 0, 0}), root);
        check_size(root, 0);
        measure_of(one_node); // Planners end each product with it, even if the root comes before it.
        if (use == pattern_use::captures) groups.publish();
        if (use == pattern_use::captures && uses_operators && has(root, trait::resumes))
            atoms.in.fail(errc::misplaced_resume, resume_at_);
        if (has(root, trait::deep)) atoms.store.work += this->survey_new_nodes(atoms.store.nodes);
    }
};

} // namespace DTRE_NAMESPACE::detail
