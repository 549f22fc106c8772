# Install rules: the headers, a CMake package, a pkg-config file, and CPack archives of the three.
include(CMakePackageConfigHelpers)

set(dtre_package_dir ${CMAKE_INSTALL_DATADIR}/cmake/dtre)

install(DIRECTORY include/dtre TYPE INCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/dtre)

install(TARGETS dtre EXPORT dtre-targets)
install(EXPORT dtre-targets NAMESPACE dtre:: DESTINATION ${dtre_package_dir})
write_basic_package_version_file(dtre-config-version.cmake COMPATIBILITY SameMinorVersion ARCH_INDEPENDENT)
install(FILES cmake/dtre-config.cmake cmake/dtre-boost.cmake ${PROJECT_BINARY_DIR}/dtre-config-version.cmake
        DESTINATION ${dtre_package_dir})

file(RELATIVE_PATH dtre_pkgconfig_to_include ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/dtre.pc.in dtre.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/dtre.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR TGZ)
    set(CPACK_PACKAGE_FILE_NAME dtre-${PROJECT_VERSION})
    set(CPACK_PACKAGE_VENDOR "The dtre project")
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "^${PROJECT_SOURCE_DIR}/build/")
    include(CPack)
endif()
