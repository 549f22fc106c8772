# A user's project. It gets dtre from DTRE_GIT_URL or DTRE_FOLDER if one is set, and from an installed copy otherwise.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

# A project with tests of its own must not get dtre's with them.
set(BUILD_TESTING ON)

if(DTRE_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(dtre GIT_REPOSITORY ${DTRE_GIT_URL} GIT_TAG ${DTRE_GIT_TAG})
    FetchContent_MakeAvailable(dtre)
elseif(DTRE_FOLDER)
    add_subdirectory(${DTRE_FOLDER} dtre)
else()
    find_package(dtre 0.1 REQUIRED) # The first release.
    find_package(dtre 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE dtre::dtre)

add_executable(with_runtime EXCLUDE_FROM_ALL with_runtime.cpp)
target_link_libraries(with_runtime PRIVATE dtre::runtime)
