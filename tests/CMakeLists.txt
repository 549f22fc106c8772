# The files tests/<folder>/*_test.cpp make the executable test_<folder> and the CTest test <folder>. A test that needs
# more than that, such as a compiler run that must fail, is described by a tests/<folder>/*.cmake file.
#
# Tests that read the shared suites find them through DTRE_SHARED in the environment, when they run.
set(DTRE_TEST_FILES "" CACHE STRING "Build only these tests: files or globs relative to tests/")

find_package(Catch2 REQUIRED)
find_package(Threads REQUIRED)

# Link this to get the library, Catch2 with its main function, and PCRE2.
add_library(dtre_test_support INTERFACE)
target_include_directories(dtre_test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(dtre_test_support INTERFACE DTRE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    DTRE_PROJECT_VERSION=${PROJECT_VERSION_MAJOR}*10000+${PROJECT_VERSION_MINOR}*100+${PROJECT_VERSION_PATCH})
target_link_libraries(dtre_test_support INTERFACE ${dtre_library} Threads::Threads)

if(Catch2_VERSION VERSION_LESS 3)
    add_library(dtre_catch_main STATIC helpers/catch_main.cpp)
    target_link_libraries(dtre_catch_main PUBLIC Catch2::Catch2)
    target_compile_definitions(dtre_catch_main PUBLIC DTRE_CATCH2_VERSION_2)
    # Optimising the test runner takes longer than all the time it would save.
    target_compile_options(dtre_catch_main PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
    target_link_libraries(dtre_test_support INTERFACE dtre_catch_main)
else()
    target_link_libraries(dtre_test_support INTERFACE Catch2::Catch2WithMain)
endif()

# Cross builds run the tests of the vector code, which compare it with the portable path rather than with PCRE2.
if(NOT CMAKE_CROSSCOMPILING)
    include(${PROJECT_SOURCE_DIR}/cmake/pcre2.cmake)
    target_link_libraries(dtre_test_support INTERFACE dtre_pcre2)
endif()

# Catch2's header and the core of the library are parsed once for all folders.
file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
add_library(dtre_test_precompiled OBJECT ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(dtre_test_precompiled PRIVATE dtre_test_support)
target_precompile_headers(dtre_test_precompiled PRIVATE helpers/catch.hpp <dtre/match.hpp>)

function(dtre_add_test_file file)
    get_filename_component(folder ${file} DIRECTORY)
    if(NOT TARGET test_${folder})
        add_executable(test_${folder})
        target_link_libraries(test_${folder} PRIVATE dtre_test_support)
        target_precompile_headers(test_${folder} REUSE_FROM dtre_test_precompiled)
        add_test(NAME ${folder} COMMAND test_${folder})
    endif()
    target_sources(test_${folder} PRIVATE ${file})
endfunction()

if(DTRE_TEST_FILES)
    file(GLOB test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${DTRE_TEST_FILES})
else()
    file(GLOB test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
    file(GLOB special_tests CONFIGURE_DEPENDS */*.cmake)
endif()

foreach(file IN LISTS test_files)
    dtre_add_test_file(${file})
endforeach()
# Most of the time for these files goes to the same templates, so these folders compile them once. Their files cannot
# have helpers of the same name.
foreach(folder IN ITEMS engine lazy series typed)
    if(TARGET test_${folder})
        set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ON)
    endif()
endforeach()
# Optimising these takes far longer than running them. The precompiled header would not fit the flag.
foreach(folder IN ITEMS language series)
    if(TARGET test_${folder} AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT CMAKE_CXX_FLAGS MATCHES "-O0")
        target_compile_options(test_${folder} PRIVATE -O0)
        set_target_properties(test_${folder} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
    endif()
endforeach()
foreach(file IN LISTS special_tests)
    include(${file})
endforeach()
