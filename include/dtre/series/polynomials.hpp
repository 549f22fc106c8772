// The polynomials and expansions of sections 2.3 and 2.4 of the paper, as values that users can read and print:
// `<5> + a.[<2>ce + <4>de] + b.[<6>ce + <3>de]`.
#pragma once

#include <dtre/algebra/derivative.hpp>
#include <dtre/algebra/expansion.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/series/cache.hpp>
#include <dtre/syntax/expression.hpp>
#include <dtre/syntax/label.hpp>
#include <dtre/text/words.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE {

template <semiring K>
struct monomial {
    typename K::value_type weight;
    expression<K> term;

    friend bool operator==(const monomial&, const monomial&) = default;
};

/// A range of monomials, in the order of the texts of their terms.
template <semiring K>
struct polynomial {
    std::vector<monomial<K>> monomials;

    [[nodiscard]] auto begin() const { return monomials.begin(); }
    [[nodiscard]] auto end() const { return monomials.end(); }
    [[nodiscard]] std::size_t size() const { return monomials.size(); }
    [[nodiscard]] bool empty() const { return monomials.empty(); }

    friend bool operator==(const polynomial&, const polynomial&) = default;
};

template <semiring K>
struct expansion {
    /// Letters that the expression cannot tell apart, and what they lead to.
    struct first {
        label letters;
        polynomial<K> terms;
    };

    typename K::value_type constant_term;
    std::vector<first> firsts;

    template <detail::letter_like Letter>
    polynomial<K> operator[](Letter a) const {
        for (const first& f : firsts)
            if (f.letters.contains(a)) return f.terms;
        return {};
    }
};

namespace detail {

/// The monomials among `items` that `labels` lead to. `home` has the store of their terms.
template <semiring K>
polynomial<K> polynomial_of(const buffer<monomial<typename K::value_type>, on_heap>& items, label_set labels,
                            shared_term<K> home) {
    std::multimap<std::string, std::uint32_t> order;
    for (std::uint32_t i = 0; i < items.size; ++i)
        if ((home.root = items.at[i].term) != no_term && (items.at[i].labels & labels) != 0)
            order.emplace(home.text(binding::sum), i);
    polynomial<K> result;
    for (const auto& entry : order) {
        home.root = items.at[entry.second].term;
        result.monomials.push_back({items.at[entry.second].weight, expression<K>(home)});
    }
    return result;
}

template <semiring K>
node_id sum_of(term_builder<K>& context, const polynomial<K>& p) {
    node_id sum = zero_node;
    for (auto m = p.monomials.rbegin(); m != p.monomials.rend(); ++m)
        sum = flat_sum(context.store, context.store.left_weight(m->weight, context.copy_of(m->term.term())), sum);
    return sum;
}

} // namespace detail

/// d(E), section 3.1.
template <semiring K>
expansion<K> expand(const expression<K>& e) {
    using namespace detail;
    const auto algebra = std::make_shared<expander<K, on_heap>>(*e.term().algebra);
    const shared_term<K> home = e.term().sibling(algebra, zero_node);
    expansion<K> result{constant_term(e), {}};
    for (class_id c = 0; c < algebra->classes.count; ++c) {
        if (c % classes_per_block == 0) algebra->expand(e.term().root, c / classes_per_block);
        std::vector<label_set> blocks(algebra->classes.blocks);
        const label_set labels = blocks[c / classes_per_block] = label_set{1} << c % classes_per_block;
        polynomial<K> terms = polynomial_of(algebra->result.items, labels, home);
        if (terms.empty()) continue;
        result.firsts.push_back(
            {label_of(blocks, algebra->classes, algebra->store.sets, home.letters), std::move(terms)});
    }
    return result;
}

/// The derivative by a letter, section 3.2.
template <semiring K, detail::letter_like Letter>
polynomial<K> derivative(const expression<K>& e, Letter a) {
    using namespace detail;
    const auto algebra = std::make_shared<expander<K, on_heap>>(*e.term().algebra);
    derivation<K> derived(algebra->store);
    derived.assign(e.term().root);
    derived.derive(smaller(letter_value(a), letter_ceiling(algebra->classes)));
    return polynomial_of<K>(derived.polynomial(), ~label_set{0}, e.term().sibling(algebra, zero_node));
}

/// The derivative by a word is where that word leads the automaton, whose cache bounds the memory.
template <semiring K, detail::word_like Word>
polynomial<K> derivative(const expression<K>& e, Word&& word) {
    using namespace detail;
    series_cache<K> cache(e.term(), {.cache_bytes = std::size_t{1} << 18});
    const lazy_run<K>& run = cache.read(word);
    buffer<detail::monomial<typename K::value_type>, on_heap> items;
    for (std::uint32_t i = 0; i < run.vector.entries().size && e.term().root != zero_node; ++i)
        if (const auto& entry = run.vector.entries().at[i]; !entry.sum.is_null())
            items.push({1, run.graph->terms.states.at[entry.state].term, one_node, one_node, entry.sum.value()});
    return polynomial_of<K>(items, 1, e.term().sibling({run.graph, &run.graph->terms.algebra}, zero_node));
}

/// expr(P), section 2.3: the sum of its monomials.
template <semiring K>
expression<K> to_expression(const polynomial<K>& p) {
    std::vector<const detail::shared_term<K>*> terms;
    for (const monomial<K>& m : p) terms.push_back(&m.term.term());
    detail::term_builder<K> context(terms);
    return expression<K>(context.finish(detail::sum_of(context, p)));
}

/// expr(X), section 2.4: the constant term, plus each first times the expression of its polynomial.
template <semiring K>
expression<K> to_expression(const expansion<K>& x) {
    using namespace detail;
    std::vector<const shared_term<K>*> terms;
    for (const auto& first : x.firsts)
        for (const auto& m : first.terms) terms.push_back(&m.term.term());
    term_builder<K> context(terms);
    node_id sum = zero_node;
    for (auto first = x.firsts.rbegin(); first != x.firsts.rend(); ++first) {
        const node_id rest = sum_of(context, first->terms);
        sum = context.store.sum(context.store.product(context.letters(first->letters.ranges), rest), sum);
    }
    return expression<K>(context.finish(context.store.sum(context.store.left_weight(x.constant_term, one_node), sum)));
}

/// det(X), section 4.1: each letter leads to one term. The norm of its polynomial, if the semiring has one, is taken
/// out as the weight.
template <semiring K>
expansion<K> determinise(expansion<K> x) {
    for (auto& first : x.firsts) {
        typename K::value_type norm = K::one();
        if constexpr (detail::normed_semiring<K>) {
            auto& monomials = first.terms.monomials;
            for (std::size_t i = 0; i < monomials.size(); ++i)
                norm = i == 0 ? monomials[i].weight : K::norm(norm, monomials[i].weight);
            for (monomial<K>& m : monomials) m.weight = K::left_divide(norm, m.weight);
        }
        first.terms = {{{norm, to_expression(first.terms)}}};
    }
    return x;
}

template <semiring K>
typename K::value_type constant_term(const polynomial<K>& p) {
    typename K::value_type sum = K::zero();
    for (const monomial<K>& m : p) sum = K::add(sum, K::multiply(m.weight, constant_term(m.term)));
    return sum;
}

template <semiring K>
std::string to_string(const monomial<K>& m) {
    if (m.weight == K::one()) return to_string(m.term);
    return '<' + detail::weight_text<K>(m.weight) + '>' + m.term.term().text(detail::binding::product);
}

template <semiring K>
std::string to_string(const polynomial<K>& p) {
    std::string text;
    for (const monomial<K>& m : p) text.append(text.empty() ? "" : " + ").append(to_string(m));
    return text.empty() ? "\\z" : text;
}

template <semiring K>
std::string to_string(const expansion<K>& x) {
    std::string text;
    if (x.constant_term != K::zero() || x.firsts.empty()) text = '<' + detail::weight_text<K>(x.constant_term) + '>';
    for (const auto& first : x.firsts)
        text.append(text.empty() ? "" : " + ").append(first.letters.text + ".[" + to_string(first.terms) + ']');
    return text;
}

} // namespace DTRE_NAMESPACE
