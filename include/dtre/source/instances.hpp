// Defines what compiled/instances.hpp and simd/kernels.hpp declare.
#pragma once

#include <dtre/compiled/instances.hpp>
#include <dtre/simd/fdr_loops.hpp>
#include <dtre/simd/kernel_loops.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

#if defined(DTRE_COMPILED)
DTRE_INSTANCES(template DTRE_EXPORT)

#define DTRE_KERNEL(...)                                                                                               \
    template simd::block simd::__VA_ARGS__(const simd::probe_set&, const unsigned char*, std::size_t, std::size_t,     \
                                           std::uint32_t);
#define DTRE_KERNELS(kind)                                                                                             \
    DTRE_KERNEL(find_by_probes<kind, 1>) DTRE_KERNEL(find_by_probes<kind, 2>) DTRE_KERNEL(find_by_probes<kind, 3>)
DTRE_KERNELS(simd::probe_kind::bytes)
DTRE_KERNELS(simd::probe_kind::classes)
DTRE_KERNELS(simd::probe_kind::teddy)
DTRE_KERNEL(find_by_probes<simd::probe_kind::classes, 1, true>)
DTRE_KERNEL(find_by_fdr<1>)
DTRE_KERNEL(find_by_fdr<2>)
#undef DTRE_KERNELS
#undef DTRE_KERNEL
#endif

} // namespace DTRE_NAMESPACE::detail
