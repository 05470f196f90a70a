# The functions of the report's SQL, as an extension for the sqlite3 shell and for Python.
add_library(covsteiner_sql MODULE store/sqlite/functions.c store/sqlite/rounding.c)
covsteiner_strict(covsteiner_sql)
target_compile_definitions(covsteiner_sql PRIVATE CS_SQL_EXTENSION)
target_include_directories(covsteiner_sql PRIVATE
    $<TARGET_PROPERTY:covsteiner_bench,INCLUDE_DIRECTORIES>)
target_link_libraries(covsteiner_sql PRIVATE m)
# The programs that load it have no sanitizer.
target_compile_options(covsteiner_sql PRIVATE -fno-sanitize=all)
target_link_options(covsteiner_sql PRIVATE -fno-sanitize=all)
set_target_properties(covsteiner_sql PROPERTIES
    PREFIX "" OUTPUT_NAME covsteiner-sql LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(covsteiner_bench covsteiner_sql)
