// The texts that a pattern matches whole: counted, listed, or drawn at random, as for test data.
//
//     const dtre::language l("[ab]{2,3}");
//     l.count<dtre::naturals>(3) == 8;
//     for (const std::string& word : l.words()) use(word);
//     std::optional<std::string> word = l.sample(random, 3);
//
// docs/compose-and-proofs.md is the manual.
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/language/counting.hpp>
#include <dtre/language/listing.hpp>
#include <dtre/language/word_graph.hpp>
#include <dtre/weights/integer_semirings.hpp>
#include <dtre/weights/rationals.hpp>
#include <dtre/weights/real_semirings.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <type_traits>

#if !defined(DTRE_COMPILED)
#include <dtre/source/language.hpp>
#endif

namespace DTRE_NAMESPACE {

struct language_options {
    std::size_t max_states = 1'000'000;
};

/// Lengths are in letters: bytes, or under (?u) code points. Copies are cheap, and any number of threads may use one at
/// once. Every call throws `dtre::error` past `max_states`.
class language {
public:
    /// Throws `dtre::error` if the pattern is not valid.
    explicit language(std::string_view pattern, language_options options = {})
        : shared_(std::make_shared<shared_part>(pattern, options.max_states)) {}

    // Moving copies, so that one that was moved from still works.
    language(const language&) = default;
    language& operator=(const language&) = default;
    ~language() = default;

    /// How many texts have that length, as so many times the one of `K`.
    template <semiring K = naturals>
    [[nodiscard]] typename K::value_type count(std::size_t length) const {
        return detail::count_texts<K>(shared_->graph, length,
                                      [](std::uint32_t, std::uint32_t, std::uint32_t, const auto&) {});
    }

    /// A range of `std::string`, the shorter first and then the lesser. It may have no end, and may outlive the
    /// language.
    [[nodiscard]] detail::word_range words() const { return {{shared_, &shared_->graph}, 0, ~std::size_t{0}}; }

    /// Those of one length.
    [[nodiscard]] detail::word_range words(std::size_t length) const {
        return {{shared_, &shared_->graph}, length, length};
    }

    /// One of the texts of that length, each as likely as any other, or nothing if there is none.
    template <class Random>
        requires std::uniform_random_bit_generator<std::remove_reference_t<Random>>
    [[nodiscard]] std::optional<std::string> sample(Random&& random, std::size_t length) const {
        const std::shared_ptr<const detail::text_sampler> sampler = sampler_for(length);
        return sampler->is_empty ? std::nullopt : std::optional(sampler->draw(shared_->graph, random));
    }

private:
    struct shared_part {
        static constexpr std::size_t short_lengths = 64;

        const detail::word_graph graph;
        std::mutex mutex;
        std::shared_ptr<const detail::text_sampler> samplers[short_lengths + 1]; // The last is for the latest long one.

        shared_part(std::string_view pattern, std::size_t max_states) : graph(pattern, max_states) {}
    };

    std::shared_ptr<shared_part> shared_;

    [[nodiscard]] std::shared_ptr<const detail::text_sampler> sampler_for(std::size_t length) const {
        const std::lock_guard turn(shared_->mutex);
        auto& kept = shared_->samplers[detail::smaller(length, shared_part::short_lengths)];
        if (!kept || kept->length != length)
            kept = std::make_shared<const detail::text_sampler>(shared_->graph, length);
        return kept;
    }
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
