# build_identity.c is looked at in every build, and rewritten only when what it says has changed.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
set(compiler "${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION} ${CMAKE_C_FLAGS}")
string(APPEND compiler " ${CMAKE_C_FLAGS_${build_type}}")
if(COVSTEINER_SANITIZE)
    string(APPEND compiler " -fsanitize=address,undefined")
endif()

set(identity ${CMAKE_CURRENT_BINARY_DIR}/build_identity.c)
add_custom_target(covsteiner_identity
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DOUTPUT=${identity}
            "-DCOMPILER=${compiler}" -P ${CMAKE_CURRENT_LIST_DIR}/identify.cmake
    BYPRODUCTS ${identity}
    VERBATIM)
target_sources(covsteiner_bench PRIVATE ${identity})
add_dependencies(covsteiner_bench covsteiner_identity)
