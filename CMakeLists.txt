# The header-only library dtre::dtre, and the compiled dtre::runtime. Tests, examples and benchmarks are added only where
# dtre is the top project.
cmake_minimum_required(VERSION 3.21)
project(dtre VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Regular expressions and weighted series as derived-term automata, at compile time or run time")

include(GNUInstallDirs)

add_library(dtre INTERFACE)
add_library(dtre::dtre ALIAS dtre)
target_compile_features(dtre INTERFACE cxx_std_20)
target_include_directories(dtre INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                          $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

include(cmake/dtre-boost.cmake)
dtre_use_boost_if_found(dtre)

include(cmake/dtre-runtime.cmake)
dtre_add_runtime(${PROJECT_VERSION})

option(DTRE_INSTALL "Add dtre's install rules" ${PROJECT_IS_TOP_LEVEL})
option(DTRE_INSTALL_RUNTIME "Build dtre::runtime even if nothing links it, and install it" ${PROJECT_IS_TOP_LEVEL})
if(DTRE_INSTALL)
    include(cmake/install.cmake)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

option(BUILD_TESTING "Build the tests (needs Catch2, PCRE2 and Boost)" ON)
option(DTRE_BUILD_EXAMPLES "Build the examples" ${BUILD_TESTING})
option(DTRE_BUILD_BENCHMARKS "Build the benchmarks (needs Google Benchmark and the engines to compare with)" OFF)

include(cmake/development.cmake)

if(BUILD_TESTING)
    enable_testing()
endif()
if(DTRE_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
if(DTRE_BUILD_BENCHMARKS)
    add_subdirectory(bench)
endif()
