# Puts rows of the shared suites through the compile-time path: all of reported.tsv, dialect.tsv and wanted.tsv, samples
# of rust-regex.tsv and pcre2.tsv, and the search workloads. Their patterns must be literals, so the test is written
# here, when the build is configured. A fourth argument keeps only the rows that it matches.
function(dtre_suite_cases file stride out)
    file(READ ${file} rows)
    # Keep CMake from reading list syntax into the patterns.
    string(REPLACE "\\" "%5C" rows "${rows}")
    string(REPLACE ";" "%3B" rows "${rows}")
    string(REPLACE "[" "%5B" rows "${rows}")
    string(REPLACE "]" "%5D" rows "${rows}")
    string(REPLACE "\"" "%22" rows "${rows}")
    string(REPLACE "?" "%3F" rows "${rows}")
    string(REGEX REPLACE "%([0-9A-F][0-9A-F])" "\\\\x\\1\"\"" rows "${rows}")
    string(REPLACE "\n" ";" rows "${rows}")
    if(ARGC GREATER 3)
        list(FILTER rows INCLUDE REGEX "${ARGV3}")
    endif()
    set(number 0)
    foreach(row IN LISTS rows)
        math(EXPR phase "${number} % ${stride}")
        # The row that is named here has \p without (?u), which is refused.
        if(number GREATER 0 AND phase EQUAL 0 AND NOT row MATCHES "\terror$|^testinput4:2358")
            if(row MATCHES "^([^\t]*)\t(match|starts_with|search|all)\t([^\t]*)\t([^\t]*)\t([^\t]*)$")
                set(arguments "(\"${CMAKE_MATCH_1}\", \"${CMAKE_MATCH_4}\"sv, \"${CMAKE_MATCH_5}\");\n")
                string(APPEND ${out} "    check_${CMAKE_MATCH_2}<dtre::pattern<\"${CMAKE_MATCH_3}\">>${arguments}")
                # The run-time tests put every row through every engine. Here some rows get one each, in turn.
                math(EXPR turn "${number} / ${stride} / 3")
                math(EXPR waits "${number} / ${stride} % 3")
                if(file STREQUAL "$ENV{DTRE_SHARED}/suites/rust-regex.tsv" AND waits EQUAL 0)
                    string(APPEND ${out} "    check_${CMAKE_MATCH_2}<forced<\"${CMAKE_MATCH_3}\", ${turn}>>${arguments}")
                endif()
            elseif(row MATCHES "^([^\t]*)\tsearch\t([^\t]*)\t([0-9]+)$")
                string(APPEND ${out} "    check_count<\"${CMAKE_MATCH_2}\">(\"${CMAKE_MATCH_1}\", ${CMAKE_MATCH_3});\n")
            endif()
        endif()
        math(EXPR number "${number} + 1")
    endforeach()
    set(${out} "${${out}}" PARENT_SCOPE)
endfunction()

set(cases "")
set(shared "$ENV{DTRE_SHARED}")
if(EXISTS "${shared}/suites/reported.tsv")
    dtre_suite_cases(${shared}/suites/reported.tsv 1 cases)
    dtre_suite_cases(${shared}/suites/rust-regex.tsv 5 cases)
    dtre_suite_cases(${shared}/suites/dialect.tsv 1 cases)
    dtre_suite_cases(${shared}/suites/wanted.tsv 1 cases)
    # Of the rows with a match, and with an atomic group, a conditional, a call by name or \K.
    dtre_suite_cases(${shared}/suites/pcre2.tsv 12 cases "\tsearch\t[^\t]*(x3F\"\"[>(&]|x5C\"\"K).*[0-9-]$")
    dtre_suite_cases(${shared}/workloads.tsv 1 cases)
else()
    set(cases "    WARN(\"skipped: DTRE_SHARED was not set when the build was configured\");\n")
endif()

file(CONFIGURE OUTPUT suites_test.cpp @ONLY CONTENT [[
#include "compiled/suite_checks.hpp"

TEST_CASE("rows of the shared suites pass at compile time") {
@cases@}
]])
target_sources(test_compiled PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/suites_test.cpp)
# Nearly all of its time would go to the optimiser.
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/suites_test.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0> SKIP_PRECOMPILE_HEADERS ON)
