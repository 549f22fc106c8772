# Finds PCRE2, the reference for the tests and a peer in the benchmarks, as the target dtre_pcre2.
include_guard(GLOBAL)

find_path(PCRE2_INCLUDE_DIR pcre2.h REQUIRED)
find_library(PCRE2_LIBRARY pcre2-8 REQUIRED)
add_library(dtre_pcre2 INTERFACE)
target_include_directories(dtre_pcre2 SYSTEM INTERFACE ${PCRE2_INCLUDE_DIR})
target_link_libraries(dtre_pcre2 INTERFACE ${PCRE2_LIBRARY})
