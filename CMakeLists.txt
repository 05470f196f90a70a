cmake_minimum_required(VERSION 3.18)

file(STRINGS solver/include/covsteiner.h version_line REGEX "define CS_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
project(covsteiner VERSION ${version} LANGUAGES C
        DESCRIPTION "Solver and benchmark harness for the Covering Steiner problem")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(COVSTEINER_PROGRAM "Build the covsteiner program, not only the library" ${top_level})
option(COVSTEINER_TESTS "Build the tests" OFF)
option(COVSTEINER_WERROR "Make the strict warnings on the source errors" OFF)
option(COVSTEINER_THREADS "Use OpenMP for --threads, if the compiler has it" ON)
option(COVSTEINER_SANITIZE "Build with ASan and UBSan" OFF)

if(top_level AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Compiler.cmake)

add_subdirectory(solver)
include(cmake/Shared.cmake)
if(COVSTEINER_PROGRAM)
    add_subdirectory(generators)
    add_subdirectory(bench)
    include(cmake/Static.cmake)
endif()
if(COVSTEINER_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
include(cmake/Install.cmake OPTIONAL)
