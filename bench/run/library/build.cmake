# Apart from the scripts, so that editing one of those does not compile the trees again.
set(library ${PROJECT_SOURCE_DIR}/bench/data/library)
file(GLOB library_files CONFIGURE_DEPENDS RELATIVE ${library} ${library}/*.csv ${library}/*.sol)
list(JOIN library_files "|" joined)
list(TRANSFORM library_files PREPEND ${library}/)

add_custom_command(OUTPUT library_table.c
    COMMAND ${CMAKE_COMMAND} -DROOT=${library} -DOUTPUT=library_table.c -DTABLE=cs_library_files
            -DFILES=${joined} -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${library_files} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    VERBATIM)
target_sources(covsteiner_bench PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/library_table.c)
