# The compiler's working buffers have room for megabytes each. None may reach the object file, as data or as debug
# information, even without optimisation. Nor may the compiler spell one out in its own memory, so that is capped.
execute_process(COMMAND sh -c "ulimit -v 1048576 && exec \"$@\"" limited
                        ${COMPILER} -std=c++20 -O0 -g -c -I${ROOT}/include -o ${OBJECT}
                        ${ROOT}/tests/diagnostics/every_table.cpp
                COMMAND_ERROR_IS_FATAL ANY)
file(SIZE ${OBJECT} bytes)
file(REMOVE ${OBJECT})
if(bytes GREATER 4000000)
    message(FATAL_ERROR "The object file has ${bytes} bytes")
endif()
