find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC . PRIVATE ${GMP_INCLUDE_DIR})
target_compile_definitions(test_support PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(test_support PUBLIC covsteiner_bench PkgConfig::CMOCKA ${GMP_LIBRARY})

# unit/NAME.c is a cmocka program.
file(GLOB unit_tests CONFIGURE_DEPENDS unit/*.c)
foreach(source ${unit_tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(test_${name} ${source})
    target_link_libraries(test_${name} PRIVATE test_support)
    add_test(NAME unit/${name} COMMAND test_${name})
    set_tests_properties(unit/${name} PROPERTIES TIMEOUT 600)
endforeach()
if(TARGET test_allocation_failure)
    target_link_options(test_allocation_failure PRIVATE
        LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)
endif()

# The program with wrong samplers, which cli/claims.sh must catch.
add_executable(covsteiner_wrong wrong/samplers.c ${PROJECT_SOURCE_DIR}/bench/cli/main.c)
target_link_libraries(covsteiner_wrong PRIVATE covsteiner_bench)
target_link_options(covsteiner_wrong PRIVATE
    LINKER:--wrap=cs_round_at_random,--wrap=cs_round_by_expectations,--wrap=cs_embed)

# The program with the fallbacks for other systems, for cli/portable.sh.
add_executable(covsteiner_portable ../bench/util/platform.c ../bench/cli/main.c)
covsteiner_strict(covsteiner_portable)
target_compile_definitions(covsteiner_portable PRIVATE CS_PORTABLE)
target_link_libraries(covsteiner_portable PRIVATE covsteiner_bench)
set_target_properties(covsteiner_portable PROPERTIES
    OUTPUT_NAME covsteiner RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/portable)

# cli/NAME.sh drives the program as a user would; see support/cli.sh.
file(GLOB cli_tests CONFIGURE_DEPENDS cli/*.sh)
foreach(script ${cli_tests})
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME cli/${name} COMMAND bash ${script})
    set_tests_properties(cli/${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77 ENVIRONMENT
        "BUILD_DIR=${PROJECT_BINARY_DIR};SANITIZED=$<BOOL:${COVSTEINER_SANITIZE}>")
endforeach()

# make fuzz builds these with clang. Here they are only compiled, to keep them current and linted.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.c)
add_library(fuzz_sources OBJECT ${fuzz_sources})
target_link_libraries(fuzz_sources PRIVATE covsteiner_bench)

# For make bench-reading.
add_executable(measure_reading EXCLUDE_FROM_ALL speed/reading.c)
target_link_libraries(measure_reading PRIVATE test_support)

# For make bench-lp.
add_executable(write_flow_lp speed/write_flow_lp.c)
target_link_libraries(write_flow_lp PRIVATE covsteiner_bench)
