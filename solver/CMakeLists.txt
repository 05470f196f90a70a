find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_path(UNISTRING_INCLUDE_DIR uninorm.h REQUIRED)
find_library(UNISTRING_LIBRARY unistring REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/check/certificate/[^/]*$")
add_library(covsteiner STATIC ${sources})
add_library(covsteiner::covsteiner ALIAS covsteiner)
covsteiner_strict(covsteiner)
set_target_properties(covsteiner PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(covsteiner PRIVATE -fno-semantic-interposition)
target_include_directories(covsteiner
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE . ${GLPK_INCLUDE_DIR} ${UNISTRING_INCLUDE_DIR})
target_link_libraries(covsteiner PRIVATE ${GLPK_LIBRARY} ${UNISTRING_LIBRARY} ZLIB::ZLIB m pthread)

# By its flag, so that a program which links the installed library need not look for OpenMP.
if(COVSTEINER_THREADS)
    find_package(OpenMP COMPONENTS C)
endif()
if(COVSTEINER_THREADS AND OpenMP_C_FOUND)
    set_source_files_properties(base/parallel.c PROPERTIES COMPILE_OPTIONS ${OpenMP_C_FLAGS})
    target_link_libraries(covsteiner PRIVATE ${OpenMP_C_FLAGS})
    set(openmp_flag ${OpenMP_C_FLAGS} PARENT_SCOPE)
endif()

# The library with its private headers, for the rest of this project.
add_library(covsteiner_private INTERFACE)
target_include_directories(covsteiner_private INTERFACE . ${UNISTRING_INCLUDE_DIR})
target_link_libraries(covsteiner_private INTERFACE covsteiner m)

# covsteiner-check, which must link nothing of the solver.
if(COVSTEINER_PROGRAM)
    find_path(GMP_INCLUDE_DIR gmp.h REQUIRED)
    find_library(GMP_LIBRARY gmp REQUIRED)
    add_executable(covsteiner_check check/certificate/check.c)
    covsteiner_strict(covsteiner_check)
    target_include_directories(covsteiner_check PRIVATE ${GMP_INCLUDE_DIR})
    target_link_libraries(covsteiner_check PRIVATE ${GMP_LIBRARY})
    set_target_properties(covsteiner_check PROPERTIES
        OUTPUT_NAME covsteiner-check RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
