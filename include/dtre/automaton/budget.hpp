// How much an eager construction may spend before it gives up, so that the next tier can take over.
#pragma once

#include <dtre/automaton/derived_terms.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct budget {
    std::uint32_t states;
    std::uint64_t work;
};

/// A step cannot pause, so it is held to what a stage can bear on top of its own share.
inline constexpr std::uint64_t work_per_step = per_evaluation(450'000);

template <std::size_t Capacity>
constexpr bool is_spent(const derived_terms<boolean, Capacity>& terms, budget allowed) {
    return terms.algebra.exhausted() || terms.algebra.store.work > allowed.work ||
           (terms.algebra.store.nodes.size | terms.edges.size | terms.rows.size | terms.algebra.det.parts.size) >=
               crowded<Capacity>;
}

} // namespace DTRE_NAMESPACE::detail
