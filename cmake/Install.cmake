# What `cmake --install` and the Debian package hold. All of it can move with the prefix.
option(COVSTEINER_INSTALL "Make the rules to install and package covsteiner" ${top_level})
if(NOT COVSTEINER_INSTALL)
    return()
endif()

include(CMakePackageConfigHelpers)
set(generated ${PROJECT_BINARY_DIR}/install)

# The library, for find_package and for pkg-config.
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/covsteiner)
install(TARGETS covsteiner EXPORT covsteiner)
install(TARGETS covsteiner_shared EXPORT covsteiner DESTINATION ${CMAKE_INSTALL_LIBDIR}/covsteiner)
install(FILES solver/include/covsteiner.h TYPE INCLUDE)
install(EXPORT covsteiner NAMESPACE covsteiner:: FILE covsteiner-targets.cmake
        DESTINATION ${package_dir})
write_basic_package_version_file(${generated}/covsteiner-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES cmake/covsteiner-config.cmake ${generated}/covsteiner-config-version.cmake
        DESTINATION ${package_dir})

file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
foreach(name covsteiner covsteiner-shared)
    configure_file(cmake/${name}.pc.in ${generated}/${name}.pc @ONLY)
    install(FILES ${generated}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()

install(FILES README.md LICENSE CITATION.cff TYPE DOC)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN build EXCLUDE)

if(NOT COVSTEINER_PROGRAM)
    return()
endif()

install(TARGETS covsteiner_program covsteiner_check)
# For a referee to read.
install(FILES solver/check/certificate/check.c TYPE DOC RENAME covsteiner-check.c)
install(TARGETS covsteiner_sql DESTINATION ${CMAKE_INSTALL_LIBDIR}/covsteiner)
# For users to copy and give to --scripts.
install(DIRECTORY scripts/figures scripts/queries scripts/samples scripts/tables
        DESTINATION ${CMAKE_INSTALL_DATADIR}/covsteiner/scripts)
install(FILES scripts/samples.sql DESTINATION ${CMAKE_INSTALL_DATADIR}/covsteiner/scripts)
install(DIRECTORY bench/data/suites DESTINATION ${CMAKE_INSTALL_DATADIR}/covsteiner)
# The README and the manual show these.
install(DIRECTORY paper-figures results TYPE DOC OPTIONAL
        FILES_MATCHING PATTERN *.png PATTERN *.svg PATTERN *.md)

# The program prints these files itself, so they describe the very program beside them.
function(install_help format name destination)
    install(CODE "
        execute_process(COMMAND \"$<TARGET_FILE:covsteiner_program>\" help --format ${format}
                        OUTPUT_VARIABLE text RESULT_VARIABLE status)
        if(NOT status EQUAL 0)
            message(FATAL_ERROR \"covsteiner help --format ${format} failed: \${status}\")
        endif()
        file(REMOVE \"${generated}/${name}\")
        file(WRITE \"${generated}/${name}\" \"\${text}\")")
    install(FILES ${generated}/${name} DESTINATION ${destination})
endfunction()
install_help(man covsteiner.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_help(bash covsteiner ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

if(top_level)
    include(cmake/Package.cmake)
endif()
