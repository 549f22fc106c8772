// dtre::expression: a weighted rational expression, read, written and put together at run time.
//
// An expression is a node of a store that never changes, shared with the expressions that came out of the same call.
// Whatever needs new nodes works on a copy, so expressions are cheap to copy and safe to share between threads.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/algebra/transposition.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/series_reader.hpp>
#include <dtre/syntax/shared_term.hpp>
#include <dtre/syntax/term_builder.hpp>
#include <dtre/weights/integer_semirings.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE {

struct parse_options {
    std::string_view alphabet{}; ///< Its letters, as in "abc". Empty for every letter.
    dtre::letters letters = letters::automatic;
    bool symbols =
        false; ///< Whether the symbols that Vcsn prints beyond ASCII mean what they do there, or are letters.
};

/// In `dtre` itself, `star` and `complement` are the types of compose.hpp. So the functions are found through this
/// base.
namespace expression_calls {

struct operand {};

template <std::derived_from<operand> Expression>
Expression star(const Expression& e) {
    return e.star();
}

template <std::derived_from<operand> Expression>
Expression complement(const Expression& e) {
    return e.complement();
}

template <std::derived_from<operand> Expression>
Expression transpose(const Expression& e) {
    return e.transpose();
}

} // namespace expression_calls

/// What makes a new expression takes time in proportion to its size, and throws dtre::error where its text would.
template <semiring K>
class expression : public expression_calls::operand {
public:
    using weight = typename K::value_type;

    /// Reads the algebraic syntax, or the pattern syntax if `text` starts with `(?E`.
    static expression parse(std::string_view text, parse_options options = {}) {
        const detail::series_text source{text, options.alphabet, options.letters};
        return expression(detail::has_pattern_syntax(text) ? detail::read_series<K, true>(source, false)
                                                           : detail::read_series<K, false>(source, options.symbols));
    }

    explicit expression(detail::shared_term<K> term) : term_(std::move(term)) {}

    /// For the library's own use.
    [[nodiscard]] const detail::shared_term<K>& term() const { return term_; }

    /// The number of its letters, with counts multiplied out. A class is one.
    [[nodiscard]] std::size_t width() const { return term_.extent().width; }

    /// The same for all its symbols but the parentheses. A weight is one, and so is each product.
    [[nodiscard]] std::size_t size() const { return term_.extent().size; }

    [[nodiscard]] expression star() const {
        if (const weight c = term_.algebra->store.constant_term(term_.root); !K::star(c))
            detail::raise(error(errc::undefined_star, "the constant term is " + detail::weight_text<K>(c)));
        return changed([](store& in, detail::node_id e) { return in.star(e); });
    }

    [[nodiscard]] expression complement() const {
        return changed([](store& in, detail::node_id e) { return in.complement(e); });
    }

    [[nodiscard]] expression transpose() const {
        if (!detail::transposable_semiring<K>) detail::raise(error(errc::not_commutative, "transpose"));
        return changed(
            [](store& in, detail::node_id e) { return detail::transposer<K, detail::on_heap>().transposed(in, e); });
    }

    friend expression operator+(const expression& e, const expression& f) { return e.with(f, detail::flat_sum<K>); }

    friend expression operator*(const expression& e, const expression& f) {
        return e.with(f, [](store& in, detail::node_id a, detail::node_id b) { return in.product(a, b); });
    }

    friend expression operator&(const expression& e, const expression& f) {
        if (!e.term_.is_central() && !f.term_.is_central()) detail::raise(error(errc::not_commutative, "&"));
        return e.with(f, [](store& in, detail::node_id a, detail::node_id b) { return in.conjunction(a, b); });
    }

    friend expression operator*(const weight& k, const expression& e) {
        return e.changed([&](store& in, detail::node_id a) { return in.left_weight(k, a); });
    }

    friend expression operator*(const expression& e, const weight& k) {
        return e.changed([&](store& in, detail::node_id a) { return in.right_weight(a, k); });
    }

    /// Whether the two are written alike once the trivial identities are applied.
    friend bool operator==(const expression& e, const expression& f) {
        return e.term_.plain_text() == f.term_.plain_text();
    }

private:
    using store = detail::expression_store<K, detail::on_heap>;

    detail::shared_term<K> term_;

    template <std::invocable<store&, detail::node_id> Change>
    [[nodiscard]] expression changed(Change change) const {
        detail::term_builder<K> context({&term_});
        return expression(context.finish(change(context.store, context.copy_of(term_))));
    }

    template <std::invocable<store&, detail::node_id, detail::node_id> Join>
    [[nodiscard]] expression with(const expression& other, Join join) const {
        detail::term_builder<K> context({&term_, &other.term_});
        const detail::node_id left = context.copy_of(term_);
        return expression(context.finish(join(context.store, left, context.copy_of(other.term_))));
    }
};

template <semiring K>
std::string to_string(const expression<K>& e) {
    return e.term().text(detail::binding::sum);
}

/// The weight of the empty word.
template <semiring K>
typename K::value_type constant_term(const expression<K>& e) {
    return e.term().algebra->store.constant_term(e.term().root);
}

} // namespace DTRE_NAMESPACE
