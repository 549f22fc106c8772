# Install rules: the headers, the library if it was built, a CMake package, pkg-config files, and CPack archives of it all.
include(CMakePackageConfigHelpers)

set(dtre_package_dir ${CMAKE_INSTALL_DATADIR}/cmake/dtre)

install(DIRECTORY include/dtre TYPE INCLUDE)
install(FILES dtre.cppm DESTINATION ${CMAKE_INSTALL_DATADIR}/dtre)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/dtre)

install(TARGETS dtre EXPORT dtre-targets)
install(EXPORT dtre-targets NAMESPACE dtre:: DESTINATION ${dtre_package_dir})
# A program keeps working with every later release, even one of another major version.
write_basic_package_version_file(dtre-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
configure_file(cmake/dtre-config.cmake.in dtre-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/dtre-config.cmake ${PROJECT_BINARY_DIR}/dtre-config-version.cmake
              cmake/dtre-boost.cmake cmake/dtre-runtime.cmake cmake/runtime.cpp
        DESTINATION ${dtre_package_dir})

file(RELATIVE_PATH dtre_pkgconfig_to_include ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/dtre.pc.in dtre.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/dtre.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

# The headers can be installed without a build. The library's pkg-config file appears only with the library, and so also
# tells dtre-config.cmake whether there is one.
if(DTRE_INSTALL_RUNTIME)
    set_target_properties(dtre_runtime PROPERTIES EXCLUDE_FROM_ALL OFF)
    install(TARGETS dtre_runtime EXPORT dtre-runtime-targets OPTIONAL)
    install(EXPORT dtre-runtime-targets NAMESPACE dtre:: DESTINATION ${dtre_package_dir})
    file(RELATIVE_PATH dtre_pkgconfig_to_lib ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR})
    configure_file(cmake/dtre-runtime.pc.in dtre-runtime.pc.made @ONLY)
    add_custom_command(TARGET dtre_runtime POST_BUILD WORKING_DIRECTORY ${PROJECT_BINARY_DIR} VERBATIM
                       COMMAND ${CMAKE_COMMAND} -E copy dtre-runtime.pc.made dtre-runtime.pc)
    install(FILES ${PROJECT_BINARY_DIR}/dtre-runtime.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig OPTIONAL)
endif()

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR TGZ)
    set(CPACK_PACKAGE_FILE_NAME dtre-${PROJECT_VERSION})
    set(CPACK_PACKAGE_VENDOR "The dtre project")
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "^${PROJECT_SOURCE_DIR}/build/")
    include(CPack)
endif()
