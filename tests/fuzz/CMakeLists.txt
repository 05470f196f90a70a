# A project of its own, because it needs clang and instruments everything. `make fuzz` builds it.
cmake_minimum_required(VERSION 3.18)
project(covsteiner_fuzzers LANGUAGES C)

add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE)
add_compile_options(-O2 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)

set(COVSTEINER_PROGRAM ON CACHE BOOL "")
add_subdirectory(../.. covsteiner EXCLUDE_FROM_ALL)

file(GLOB fuzzers CONFIGURE_DEPENDS fuzz_*.c)
foreach(source ${fuzzers})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source} fuzzing.c)
    target_link_libraries(${name} PRIVATE covsteiner_bench)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endforeach()
target_sources(fuzz_certificate PRIVATE ../support/certificate_checker.c)
target_link_libraries(fuzz_certificate PRIVATE ${GMP_LIBRARY})
