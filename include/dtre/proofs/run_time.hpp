// The search for a word at run time, on two patterns or two Boolean expressions. source/proofs.hpp defines it.
#pragma once

#include <dtre/proofs/inquiry.hpp>
#include <dtre/syntax/expression.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE {

struct proof_options {
    std::size_t max_states = 1'000'000;
};

/// True if the claim holds. Otherwise it has the shortest text that refutes the claim, and of those the least.
struct proof_result {
    std::optional<std::string> counter_example;

    explicit operator bool() const { return !counter_example; }
};

namespace detail {

template <class T>
concept language_like = std::convertible_to<const T&, std::string_view> || std::same_as<T, expression<boolean>>;

DTRE_EXPORT std::optional<std::string> least_word(sought kind, std::string_view first, std::string_view second,
                                                  proof_options options);

DTRE_EXPORT std::optional<std::string> least_word(sought kind, const expression<boolean>& first,
                                                  const expression<boolean>& second, proof_options options);

} // namespace detail
} // namespace DTRE_NAMESPACE
