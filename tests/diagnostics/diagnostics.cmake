# Each program of refused.cpp must stop the build with one short error that has the given words.
function(dtre_refusal name words)
    add_test(NAME diagnostics_${name} COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER} -DCASE=${name}
             -DWORDS=${words} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_LIST_DIR}/scripts/expect_error.cmake)
endfunction()

dtre_refusal(UNCLOSED_GROUP "unclosed group, offset 2")
dtre_refusal(BACK_REFERENCE "back-references are not supported.*offset 3")
dtre_refusal(UNKNOWN_NAME "no group is named month")
dtre_refusal(TOO_LARGE "too large for a table.*include <dtre/regex.hpp>")
dtre_refusal(BAD_FORMAT "no such group, offset 1")
dtre_refusal(EMPTY_RULE "rule 2 matches the empty text")
dtre_refusal(COVERED_RULE "rule 2 can never win, while")
dtre_refusal(BAD_RULE "unclosed class, offset 0.*in rule 2")
dtre_refusal(RECURSION "recursion is not supported.*offset 4")
dtre_refusal(FAR_SCANNER "lookahead past the next letter")

add_executable(without_exceptions ${CMAKE_CURRENT_LIST_DIR}/without_exceptions.cpp)
target_link_libraries(without_exceptions PRIVATE dtre::dtre)
target_compile_options(without_exceptions PRIVATE -fno-exceptions -fno-rtti)
add_test(NAME without_exceptions COMMAND without_exceptions)

add_executable(short_literals ${CMAKE_CURRENT_LIST_DIR}/short_literals.cpp)
target_link_libraries(short_literals PRIVATE dtre::dtre)
target_compile_options(short_literals PRIVATE -O2 -Wall -Wextra -Wconversion -Werror)
add_test(NAME short_literals COMMAND short_literals)

add_test(NAME object_size COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER} -DROOT=${PROJECT_SOURCE_DIR}
         -DOBJECT=${CMAKE_CURRENT_BINARY_DIR}/every_table.o -P ${CMAKE_CURRENT_LIST_DIR}/scripts/expect_small.cmake)
