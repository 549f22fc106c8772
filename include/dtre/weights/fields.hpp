// The fields in which series are compared.
//
// Whole numbers and fractions grow too fast for elimination, so they are taken modulo one prime after another. A number
// that is zero modulo primes whose product exceeds it is zero.
#pragma once

#include <dtre/weights/integer_semirings.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <class K>
concept prime_field = entire_semiring<K> && requires { K::modulus; };

/// A user's field, whose arithmetic is taken to be exact.
template <class K>
concept own_field = commutative_semiring<K> && requires(const typename K::value_type& k) {
    K::subtract(k, k);
    K::left_divide(k, k);
};

/// The cast makes this one condition. Clang would take many seconds to multiply out the alternatives.
template <class K>
concept within_a_field = static_cast<bool>(own_field<K> || prime_field<K> || exact_numbers<K>);

/// The least n for which the size of a whole number is at most 2^n.
template <class Whole>
constexpr std::uint64_t bits_of(Whole n) {
    std::uint64_t bits = 0;
    bool is_exact = true;
    for (; n / 2 != 0; n /= 2, ++bits) is_exact = is_exact && n % 2 == 0;
    return is_exact ? bits : bits + 1;
}

template <within_a_field K>
struct field_of {
    using number = std::uint64_t;

    static constexpr bool has_many_primes = !prime_field<K>;
    static constexpr std::uint64_t bits_per_prime = 23; // Trial division is then cheap enough for the compiler.

    std::uint32_t prime = (1U << 24) - 3;

    constexpr field_of() {
        if constexpr (prime_field<K>) prime = K::modulus;
    }

    /// False if the prime divides its denominator.
    [[nodiscard]] constexpr bool has(const typename K::value_type& k) const {
        if constexpr (has_many_primes) return residue(K::denominator_of(k)) != 0;
        return true;
    }

    [[nodiscard]] constexpr number of(const typename K::value_type& k) const {
        if constexpr (has_many_primes)
            return multiply(residue(K::numerator_of(k)), inverse(residue(K::denominator_of(k))));
        else
            return residue(k);
    }

    static constexpr number zero() { return 0; }
    [[nodiscard]] constexpr number add(number a, number b) const { return (a + b) % prime; }
    [[nodiscard]] constexpr number negate(number a) const { return (prime - a) % prime; }
    [[nodiscard]] constexpr number multiply(number a, number b) const { return a * b % prime; }

    /// By Fermat's little theorem.
    [[nodiscard]] constexpr number inverse(number a) const {
        number power = 1;
        for (std::uint32_t exponent = prime - 2; exponent != 0 && a != 1; exponent /= 2, a = a * a % prime)
            if (exponent % 2 != 0) power = power * a % prime;
        return power;
    }

private:
    template <class Whole>
    [[nodiscard]] constexpr number residue(const Whole& n) const {
        return static_cast<number>(static_cast<std::int64_t>(Whole(n % Whole(prime))) + prime) % prime;
    }
};

template <within_a_field K>
    requires own_field<K>
struct field_of<K> {
    using number = typename K::value_type;

    static constexpr bool has_many_primes = false;

    static constexpr bool has(const number& /*k*/) { return true; }
    static constexpr number of(const number& k) { return k; }
    static constexpr number zero() { return K::zero(); }
    static constexpr number add(const number& a, const number& b) { return K::add(a, b); }
    static constexpr number negate(const number& a) { return K::subtract(K::zero(), a); }
    static constexpr number multiply(const number& a, const number& b) { return K::multiply(a, b); }
    static constexpr number inverse(const number& a) { return K::left_divide(a, K::one()); }
};

} // namespace DTRE_NAMESPACE::detail
