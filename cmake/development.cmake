# Settings and generators for work on dtre itself. None of this reaches a project that uses the library.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set_target_properties(dtre_runtime PROPERTIES CXX_EXTENSIONS OFF EXPORT_COMPILE_COMMANDS ON)

option(DTRE_USE_RUNTIME "Link the tests, examples and benchmarks with dtre::runtime, and not with the headers alone" ON)
if(DTRE_USE_RUNTIME)
    set(dtre_library dtre::runtime)
else()
    set(dtre_library dtre::dtre)
endif()

# In a build that is otherwise not optimised, the library would take longer to run than to optimise.
option(DTRE_OPTIMISE_RUNTIME "Build the library with -O1" OFF)
if(DTRE_OPTIMISE_RUNTIME)
    target_compile_options(dtre_runtime PRIVATE -O1)
endif()

option(DTRE_WARNINGS_AS_ERRORS "Stop at a warning in the tests, examples and benchmarks" OFF)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set(warnings -Wall -Wextra $<$<BOOL:${DTRE_WARNINGS_AS_ERRORS}>:-Werror>)
    add_compile_options(${warnings})
    target_compile_options(dtre_runtime PRIVATE ${warnings} -Wpedantic -Wshadow -Wconversion -Wsign-conversion
                                                -Wold-style-cast -Wcast-align -Wundef)
endif()

set(DTRE_UNICODE_DATA "$ENV{DTRE_SHARED}/unicode" CACHE PATH
    "The Unicode Character Database, for the target unicode-tables")
add_executable(generate_unicode EXCLUDE_FROM_ALL cmake/generate_unicode.cpp)
add_custom_target(unicode-tables
    COMMAND generate_unicode ${DTRE_UNICODE_DATA} ${PROJECT_SOURCE_DIR}/include/dtre/unicode/tables.hpp
    VERBATIM)

add_custom_target(single-header
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${PROJECT_BINARY_DIR}/single/dtre.hpp
            -P ${PROJECT_SOURCE_DIR}/cmake/single_header.cmake
    VERBATIM)
