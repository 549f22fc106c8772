# Only some of dtre's headers include Boost, so it is offered where it is found and never required.
function(dtre_use_boost_if_found target)
    # A cross build could find the host's copy, which would put the host's C library on the include path with it.
    if(NOT CMAKE_CROSSCOMPILING AND NOT TARGET Boost::headers)
        find_package(Boost 1.70 CONFIG QUIET)
    endif()
    if(TARGET Boost::headers)
        get_target_property(folders Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
        if(folders)
            target_include_directories(${target} SYSTEM INTERFACE "$<BUILD_INTERFACE:${folders}>")
        endif()
    endif()
endfunction()
