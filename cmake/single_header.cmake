# Writes the library as one file, by putting each of its headers in place of the first #include that names it:
#
#     cmake -DOUTPUT=dtre.hpp -P cmake/single_header.cmake
#
# -DENTRY=dtre/match.hpp starts from another header than dtre/dtre.hpp; that one needs no Boost.
cmake_minimum_required(VERSION 3.21)

if(NOT OUTPUT)
    message(FATAL_ERROR "usage: cmake -DOUTPUT=FILE [-DENTRY=dtre/HEADER.hpp] -P single_header.cmake")
endif()
if(NOT ENTRY)
    set(ENTRY dtre/dtre.hpp)
endif()
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)

function(resolve_include name includer result)
    get_filename_component(folder "${includer}" DIRECTORY)
    if(name MATCHES "^dtre/")
        set(folder "${root}/include")
    endif()
    get_filename_component(header "${name}" ABSOLUTE BASE_DIR "${folder}")
    set(${result} "${header}" PARENT_SCOPE)
endfunction()

# The text is never treated as a list, since C++ is full of semicolons and brackets.
function(append_header header)
    get_property(seen GLOBAL PROPERTY "seen ${header}")
    if(seen)
        return()
    endif()
    file(READ "${header}" rest)
    if(rest MATCHES "#pragma once\n")
        set_property(GLOBAL PROPERTY "seen ${header}" TRUE)
        string(REPLACE "#pragma once\n" "" rest "${rest}")
    endif()
    set(rest "\n${rest}")
    while(rest MATCHES "\n# *include (<(dtre/[^>]+)>|\"([^\"]+)\")[^\n]*")
        set(line "${CMAKE_MATCH_0}")
        resolve_include("${CMAKE_MATCH_2}${CMAKE_MATCH_3}" "${header}" included)
        string(FIND "${rest}" "${line}" start)
        string(LENGTH "${line}" length)
        string(SUBSTRING "${rest}" 0 ${start} before)
        math(EXPR end "${start} + ${length}")
        string(SUBSTRING "${rest}" ${end} -1 rest)
        file(APPEND "${OUTPUT}" "${before}")
        append_header("${included}")
    endwhile()
    file(APPEND "${OUTPUT}" "${rest}")
endfunction()

file(READ "${root}/LICENSE" licence)
file(WRITE "${OUTPUT}" "// <${ENTRY}> and all that it includes from dtre, written by cmake/single_header.cmake.\n"
                       "/*\n${licence}*/\n#pragma once\n#if defined(DTRE_COMPILED)\n"
                       "#error \"the single header has no compiled library: leave DTRE_COMPILED undefined\"\n#endif\n")
append_header("${root}/include/${ENTRY}")
