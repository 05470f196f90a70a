set(patterns)
foreach(extension sql gp css js html sbatch bash)
    list(APPEND patterns ${PROJECT_SOURCE_DIR}/scripts/*.${extension}
                         ${PROJECT_SOURCE_DIR}/bench/*.${extension})
endforeach()
file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
list(SORT resources)
list(JOIN resources "|" joined)
list(TRANSFORM resources PREPEND ${PROJECT_SOURCE_DIR}/)

add_custom_command(OUTPUT resource_table.c
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DOUTPUT=resource_table.c -DTABLE=cs_resources
            -DFILES=${joined} -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${resources} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    VERBATIM)
target_sources(covsteiner_bench PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/resource_table.c)
