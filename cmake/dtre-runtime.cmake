# Adds the compiled library, which is built once something links it. It is shared if BUILD_SHARED_LIBS says so.
function(dtre_add_runtime version)
    add_library(dtre_runtime ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/runtime.cpp)
    add_library(dtre::runtime ALIAS dtre_runtime)
    target_link_libraries(dtre_runtime PUBLIC dtre::dtre)
    target_compile_definitions(dtre_runtime PUBLIC DTRE_COMPILED)
    # The headers and the library share layouts that any release may change.
    set_target_properties(dtre_runtime PROPERTIES
        EXPORT_NAME runtime EXCLUDE_FROM_ALL ON VERSION ${version} SOVERSION ${version}
        CXX_VISIBILITY_PRESET hidden CXX_SCAN_FOR_MODULES OFF DEFINE_SYMBOL DTRE_BUILDS_SHARED)

    # A static library may end up inside a shared one.
    get_property(has_shared_libraries GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
    if(has_shared_libraries AND NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
        set_target_properties(dtre_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON)
    endif()

    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
        # With these, a linker that is given --gc-sections drops what a program does not use.
        target_compile_options(dtre_runtime PRIVATE -ffunction-sections -fdata-sections)
        # A debug build gets an optimised library, unless its flags name a level of their own.
        if(NOT "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_DEBUG}" MATCHES "(^| )-O")
            target_compile_options(dtre_runtime PRIVATE $<$<OR:$<CONFIG:Debug>,$<CONFIG:>>:-O2>)
        endif()
    endif()
endfunction()
