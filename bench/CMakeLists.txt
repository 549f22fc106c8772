# The benchmarks: each file named here, and each series*.cpp, makes a program bench_<name> that `make bench` runs.
# DTRE_SHARED is read from the environment when CMake runs; without it only the project's own rows are built.
find_package(benchmark REQUIRED)
find_package(Threads REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/pcre2.cmake)
find_library(RE2_LIBRARY re2 REQUIRED)
find_library(TRE_LIBRARY tre REQUIRED)
find_library(HYPERSCAN_LIBRARY hs)
find_program(RE2C_PROGRAM re2c REQUIRED)
find_program(FLEX_PROGRAM flex REQUIRED)

# Sources written from the tables of patterns and from the tokenisers' rules

add_executable(generate_benchmarks generator/generate.cpp)
target_include_directories(generate_benchmarks PRIVATE .)
target_compile_options(generate_benchmarks PRIVATE -O0)

set(tables ${CMAKE_CURRENT_SOURCE_DIR}/workloads.tsv)
if(EXISTS "$ENV{DTRE_SHARED}/workloads.tsv")
    get_filename_component(shared_table "$ENV{DTRE_SHARED}/workloads.tsv" ABSOLUTE BASE_DIR ${PROJECT_SOURCE_DIR})
    list(PREPEND tables ${shared_table})
endif()

set(row_tables ${CMAKE_CURRENT_SOURCE_DIR}/rows.tsv)
foreach(table slow rows)
    get_filename_component(shared_table "$ENV{DTRE_SHARED}/field/${table}.tsv" ABSOLUTE BASE_DIR ${PROJECT_SOURCE_DIR})
    if(EXISTS ${shared_table})
        list(PREPEND row_tables ${shared_table})
    endif()
endforeach()

function(dtre_generate output)
    add_custom_command(OUTPUT ${output} COMMAND generate_benchmarks ${output} ${ARGN}
                       DEPENDS generate_benchmarks ${ARGN} VERBATIM)
endfunction()

foreach(output workloads.cpp dtre_search.cpp dtre_validate.cpp validate.re)
    dtre_generate(${output} ${tables})
endforeach()
foreach(output field_rows.cpp dtre_groups.cpp dtre_small_groups.cpp dtre_fields.cpp)
    dtre_generate(${output} ${row_tables})
endforeach()

# Adds to the list `files` one for each row of `table` with one of the `models`, named as by `field_row::source_file`.
function(dtre_generate_rows files kind models table)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})
    file(READ ${table} content)
    string(REGEX MATCHALL "\n[^\t]+\t(${models})" searches "${content}")
    foreach(search IN LISTS searches)
        string(REGEX REPLACE "\n(.*)/(.*)\t.*" "${kind}_\\1_\\2.cpp" output "${search}")
        dtre_generate(${output} ${table})
        list(APPEND ${files} ${output})
    endforeach()
    set(${files} ${${files}} PARENT_SCOPE)
endfunction()

foreach(table IN LISTS row_tables)
    dtre_generate_rows(row_files row "count|spans|grep|captures" ${table})
endforeach()
# `chunks` has compile-time patterns only for the shared rows, or without them for the project's own.
list(GET row_tables 0 table)
dtre_generate_rows(chunk_files chunks "count|spans|captures" ${table})

foreach(output tokenise.re tokenise.l)
    dtre_generate(${output} ${PROJECT_SOURCE_DIR}/examples/c_tokens.hpp)
endforeach()
dtre_generate(python.re ${PROJECT_SOURCE_DIR}/examples/python_tokens.hpp)

# Neither re2c's switches nor its bitmaps (-b) are always the faster, so both are measured.
foreach(job validate tokenise python)
    add_custom_command(OUTPUT re2c_${job}.cpp re2c_bitmap_${job}.cpp DEPENDS ${job}.re VERBATIM
        COMMAND ${RE2C_PROGRAM} ${job}.re -o re2c_${job}.cpp
        COMMAND ${RE2C_PROGRAM} -b ${job}.re -o re2c_bitmap_${job}.cpp)
    set_source_files_properties(re2c_${job}.cpp PROPERTIES COMPILE_DEFINITIONS ENTRY=re2c_${job} COMPILE_OPTIONS -w)
    set_source_files_properties(re2c_bitmap_${job}.cpp PROPERTIES COMPILE_DEFINITIONS ENTRY=re2c_bitmap_${job}
                                                                  COMPILE_OPTIONS -w)
endforeach()
add_custom_command(OUTPUT flex_tokenise.cpp DEPENDS tokenise.l VERBATIM
    COMMAND ${FLEX_PROGRAM} -Cf -8 -o flex_tokenise.cpp tokenise.l)
set_source_files_properties(flex_tokenise.cpp PROPERTIES COMPILE_OPTIONS -w)

# Compile time is measured with g++ and clang, where they are installed and new enough, and otherwise with the build's
# compiler.
find_program(DTRE_BENCH_GCC g++)
find_program(DTRE_BENCH_CLANG NAMES clang++-19 clang++)
set(compilers "")
foreach(compiler IN ITEMS ${DTRE_BENCH_GCC} ${DTRE_BENCH_CLANG})
    execute_process(COMMAND ${compiler} -std=c++20 -E -x c++ ${PROJECT_SOURCE_DIR}/include/dtre/support/config.hpp
                    RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
    if(NOT failure)
        list(APPEND compilers ${compiler})
    endif()
endforeach()
if(NOT compilers)
    set(compilers ${CMAKE_CXX_COMPILER})
endif()
configure_file(support/build_settings.cpp.in build_settings.cpp @ONLY)

# Libraries. Only dtre_bench_regex includes dtre, so a change to the library rebuilds little.

add_library(dtre_bench_support STATIC support/suite.cpp support/report.cpp support/chart.cpp support/inputs.cpp
                                      support/field_texts.cpp workloads.cpp field_rows.cpp)
target_include_directories(dtre_bench_support PUBLIC . ${PROJECT_SOURCE_DIR}/examples)
target_link_libraries(dtre_bench_support PUBLIC ${dtre_library} benchmark::benchmark Threads::Threads)

add_library(dtre_bench_peers STATIC support/peer_std.cpp support/peer_re2.cpp support/peer_pcre2.cpp
                                    support/peer_hyperscan.cpp support/peer_by_hand.cpp)
target_link_libraries(dtre_bench_peers PRIVATE dtre_bench_support dtre_pcre2 ${RE2_LIBRARY}
                                               $<$<BOOL:${HYPERSCAN_LIBRARY}>:${HYPERSCAN_LIBRARY}>)

add_library(dtre_bench_regex STATIC support/regex_jobs.cpp)
target_link_libraries(dtre_bench_regex PRIVATE dtre_bench_support)

# Programs

file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/programs.txt "")

function(dtre_add_benchmark name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
    add_executable(bench_${name} ${name}.cpp ${arg_SOURCES})
    target_link_libraries(bench_${name} PRIVATE ${arg_LINK} dtre_bench_support)
    file(APPEND ${CMAKE_CURRENT_BINARY_DIR}/programs.txt "${name}\n")
endfunction()

dtre_add_benchmark(validate SOURCES dtre_validate.cpp re2c_validate.cpp re2c_bitmap_validate.cpp
                            LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(search SOURCES dtre_search.cpp LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(field SOURCES ${row_files} LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(cliffs LINK dtre_bench_peers dtre_bench_regex)
target_compile_definitions(bench_cliffs PRIVATE DTRE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
dtre_add_benchmark(rules LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(sets LINK dtre_bench_peers)
dtre_add_benchmark(chunks SOURCES ${chunk_files} LINK dtre_bench_peers)
dtre_add_benchmark(fuzzy LINK dtre_bench_peers ${TRE_LIBRARY})
dtre_add_benchmark(cursors LINK dtre_bench_regex)
dtre_add_benchmark(runtime LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(ecma LINK dtre_bench_regex)
dtre_add_benchmark(forms LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(groups SOURCES dtre_groups.cpp dtre_small_groups.cpp LINK dtre_bench_peers dtre_bench_regex)
dtre_add_benchmark(parsing SOURCES dtre_fields.cpp)
dtre_add_benchmark(long_lines LINK dtre_bench_regex)
dtre_add_benchmark(tokenise SOURCES re2c_tokenise.cpp re2c_bitmap_tokenise.cpp flex_tokenise.cpp re2c_python.cpp
                                    re2c_bitmap_python.cpp)
dtre_add_benchmark(lexers)
dtre_add_benchmark(scaling)
dtre_add_benchmark(footprint LINK ${RE2_LIBRARY})
dtre_add_benchmark(compile SOURCES build_settings.cpp)

dtre_add_benchmark(debug SOURCES build_settings.cpp)
foreach(build debug optimised)
    add_executable(caller_${build} support/caller.cpp)
    target_include_directories(caller_${build} PRIVATE .)
    target_link_libraries(caller_${build} PRIVATE dtre::runtime)
    add_dependencies(bench_debug caller_${build})
endforeach()
target_compile_options(caller_debug PRIVATE -O0)

file(GLOB series CONFIGURE_DEPENDS series*.cpp)
foreach(source IN LISTS series)
    get_filename_component(name ${source} NAME_WE)
    dtre_add_benchmark(${name})
endforeach()
