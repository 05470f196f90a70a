# libcovsteiner.so, from the objects of the static library. It has a folder of its own, so that
# -lcovsteiner beside the static one still links that.
add_library(covsteiner_shared SHARED $<TARGET_OBJECTS:covsteiner>)
add_library(covsteiner::shared ALIAS covsteiner_shared)
target_include_directories(covsteiner_shared
    INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/solver/include>
              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
find_package(ZLIB REQUIRED)
get_target_property(dependencies covsteiner LINK_LIBRARIES)
target_link_libraries(covsteiner_shared PRIVATE ${dependencies})

# A minor version may append to structs that callers hold in arrays, so it is part of the soname.
set_target_properties(covsteiner_shared PROPERTIES
    OUTPUT_NAME covsteiner EXPORT_NAME shared LINKER_LANGUAGE C
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# It exports the functions of the public header, and no others.
if(NOT APPLE)
    set(header ${PROJECT_SOURCE_DIR}/solver/include/covsteiner.h)
    set(exports ${PROJECT_BINARY_DIR}/covsteiner.map)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
    file(STRINGS ${header} declarations REGEX "^[a-z].*[ *]cs_[a-z_]+\\(")
    list(FILTER declarations EXCLUDE REGEX "^typedef")
    string(REGEX MATCHALL "cs_[a-z_]+\\(" functions "${declarations}")
    string(REPLACE "(" "" functions "${functions}")
    file(CONFIGURE OUTPUT ${exports} CONTENT "{ global: ${functions}; local: *; };\n")
    target_link_options(covsteiner_shared PRIVATE LINKER:--version-script=${exports})
    set_target_properties(covsteiner_shared PROPERTIES LINK_DEPENDS ${exports})
endif()
