# Each examples/*.cpp is one program, and is run without arguments as a test. Larger examples have a folder each.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${dtre_library})
    add_test(NAME example_${name} COMMAND ${name})
endforeach()
target_compile_definitions(secret_scanner PRIVATE SAMPLE_RULES="${CMAKE_CURRENT_SOURCE_DIR}/secret_scanner.rules")

set_tests_properties(example_access_log PROPERTIES PASS_REGULAR_EXPRESSION "line 4, column 72: expected .0-9.*10240 bytes")
set_tests_properties(example_router PROPERTIES PASS_REGULAR_EXPRESSION "page 3 of.*99 -> 404.*200 a/b.txt.*key -> 404")
set_tests_properties(example_secret_scanner PROPERTIES PASS_REGULAR_EXPRESSION
                     "^sample:3: password-in-url: not-a-real-one\nsample:4: assigned-password: only an example\n$")
if(UNIX)
    add_test(NAME example_secret_scanner_on_pipe COMMAND sh -c
             "(seq 300000; echo \"password = 'only an example'\") | \"$0\" \"$1\""
             $<TARGET_FILE:secret_scanner> ${CMAKE_CURRENT_SOURCE_DIR}/secret_scanner.rules)
    set_tests_properties(example_secret_scanner_on_pipe PROPERTIES PASS_REGULAR_EXPRESSION
                         "^-:300001: assigned-password: only an example\n$")
endif()
set_tests_properties(example_word_trie PROPERTIES PASS_REGULAR_EXPRESSION "^able\nangle\napple\n..\\|age\\|..\\|42\\|7\\|}\n$")

# Later versions of Python take f-strings apart.
find_program(DTRE_PYTHON python3.11 HINTS /usr/bin)
if(DTRE_PYTHON)
    add_test(NAME python_versus_tokenize COMMAND ${DTRE_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/python_versus_tokenize.py
                                                 $<TARGET_FILE:python_tokeniser>)
endif()

# `make demo` configures this folder too, and must not need what the larger examples depend on.
if(BUILD_TESTING)
    file(GLOB projects CONFIGURE_DEPENDS */CMakeLists.txt)
    foreach(project IN LISTS projects)
        get_filename_component(folder ${project} DIRECTORY)
        add_subdirectory(${folder})
    endforeach()
endif()
