# covsteiner-static, for `make static`: the program's own objects, so it is the same build, linked
# with static libraries only.
add_executable(covsteiner_static EXCLUDE_FROM_ALL bench/cli/main.c)
target_include_directories(covsteiner_static PRIVATE
    $<TARGET_PROPERTY:covsteiner_bench,INCLUDE_DIRECTORIES>)
target_link_options(covsteiner_static PRIVATE -static -s)
set_target_properties(covsteiner_static PROPERTIES OUTPUT_NAME covsteiner-static)

# By file, since the targets would bring the shared libraries with them.
foreach(part covsteiner_bench covsteiner_generators covsteiner)
    add_dependencies(covsteiner_static ${part})
    target_link_libraries(covsteiner_static PRIVATE $<TARGET_FILE:${part}>)
endforeach()
target_link_directories(covsteiner_static PRIVATE ${BENCH_LIBRARIES_STATIC_LIBRARY_DIRS})
get_filename_component(glpk_folder ${GLPK_LIBRARY} DIRECTORY)
get_filename_component(unistring_folder ${UNISTRING_LIBRARY} DIRECTORY)
target_link_directories(covsteiner_static PRIVATE ${glpk_folder} ${unistring_folder})
target_link_libraries(covsteiner_static PRIVATE unistring)

# GLPK has no pkg-config file. Distributions build it against some of these.
target_link_libraries(covsteiner_static PRIVATE glpk)
foreach(name colamd amd suitesparseconfig gmp ltdl)
    find_library(present ${name})
    if(present)
        target_link_libraries(covsteiner_static PRIVATE ${name})
    endif()
    unset(present CACHE)
endforeach()
target_link_libraries(covsteiner_static PRIVATE ${BENCH_LIBRARIES_STATIC_LIBRARIES} m dl pthread
                      ${openmp_flag})
