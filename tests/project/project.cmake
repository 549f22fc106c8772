# The library among other code, and from its headers alone. Nothing is inlined, so that every function is there for the linker to confuse.
function(dtre_unoptimised target)
    target_link_libraries(${target} PRIVATE dtre::dtre)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
endfunction()

add_executable(tour ${CMAKE_CURRENT_LIST_DIR}/tour.cpp)
dtre_unoptimised(tour)
add_test(NAME foreign_macros COMMAND tour)

add_executable(mixed_settings ${CMAKE_CURRENT_LIST_DIR}/mixed_main.cpp)
dtre_unoptimised(mixed_settings)
add_test(NAME mixed_settings COMMAND mixed_settings)

function(dtre_add_mixed_part part)
    add_library(mixed_${part} OBJECT ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/mixed_part.cpp)
    target_compile_definitions(mixed_${part} PRIVATE PART=${part} ${ARGN})
    dtre_unoptimised(mixed_${part})
    target_link_libraries(mixed_settings PRIVATE mixed_${part})
endfunction()

dtre_add_mixed_part(usual)
dtre_add_mixed_part(no_simd DTRE_NO_SIMD)
dtre_add_mixed_part(few_steps DTRE_CONSTEXPR_STEPS=100000)
dtre_add_mixed_part(with_runtime DTRE_COMPILED)
target_link_libraries(mixed_settings PRIVATE dtre::runtime)

# Only the return type tells the two declarations apart, and without an ABI tag that is no part of a symbol.
add_test(NAME mixed_settings_refused COMMAND sh -c [[
    "$0" -std=c++20 -I"$1" -c "$2" -o crossing.o && "$0" -std=c++20 -I"$1" -DCALLER "$2" crossing.o -o crossing &&
    ! "$0" -std=c++20 -I"$1" -DCALLER -DDTRE_NO_SIMD "$2" crossing.o -o crossing &&
    ! "$0" -std=c++20 -I"$1" -DCALLER -DDTRE_COMPILED "$2" crossing.o -o crossing
]] ${CMAKE_CXX_COMPILER} ${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_LIST_DIR}/crossing.cpp)
