find_package(PkgConfig REQUIRED)
pkg_check_modules(BENCH_LIBRARIES REQUIRED IMPORTED_TARGET sqlite3>=3.34 jansson inih zlib)

# Everything but main, so that tests and fuzzers can link it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/cli/main.c)
add_library(covsteiner_bench STATIC ${sources})
covsteiner_strict(covsteiner_bench)
target_include_directories(covsteiner_bench PUBLIC .)
target_link_libraries(covsteiner_bench PUBLIC covsteiner_generators PkgConfig::BENCH_LIBRARIES)

# A component's generated sources are described beside it.
file(GLOB_RECURSE parts CONFIGURE_DEPENDS build.cmake)
foreach(part ${parts})
    include(${part})
endforeach()

add_executable(covsteiner_program cli/main.c)
covsteiner_strict(covsteiner_program)
target_link_libraries(covsteiner_program PRIVATE covsteiner_bench)
set_target_properties(covsteiner_program PROPERTIES
    OUTPUT_NAME covsteiner RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
