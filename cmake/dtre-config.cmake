# What find_package(dtre) loads from an installed copy: the target dtre::dtre.
include("${CMAKE_CURRENT_LIST_DIR}/dtre-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/dtre-boost.cmake")
dtre_use_boost_if_found(dtre::dtre)
