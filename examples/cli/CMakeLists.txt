# The `dtre` command. Its target has another name, since `dtre` is the library's.
if(NOT UNIX)
    message(NOTICE "The dtre command needs getopt_long and stat, so it is left out")
    return()
endif()

add_executable(dtre_cli main.cpp arguments.cpp compare.cpp explain.cpp grep.cpp grep_patterns.cpp line_reader.cpp
                        series.cpp words.cpp)
set_target_properties(dtre_cli PROPERTIES OUTPUT_NAME dtre)
target_link_libraries(dtre_cli PRIVATE ${dtre_library})

foreach(part grep max_cost encodings explain dot weight words compare usage)
    add_test(NAME cli_${part} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test.sh $<TARGET_FILE:dtre_cli> ${part})
endforeach()

add_test(NAME cli_versus_gnu_grep COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/versus_gnu_grep.sh $<TARGET_FILE:dtre_cli>)
set_tests_properties(cli_versus_gnu_grep PROPERTIES SKIP_RETURN_CODE 77)
