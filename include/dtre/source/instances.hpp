// Defines what compiled/instances.hpp declares.
#pragma once

#include <dtre/compiled/instances.hpp>

namespace DTRE_NAMESPACE::detail {

#if defined(DTRE_COMPILED)
DTRE_INSTANCES(template DTRE_EXPORT)
#endif

} // namespace DTRE_NAMESPACE::detail
