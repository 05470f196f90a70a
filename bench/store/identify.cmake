# cmake -DROOT=DIR -DOUTPUT=FILE.c -DCOMPILER=TEXT -P identify.cmake
# Writes cs_this_build of provenance.h. Only what can change a run goes into the hash, so a commit of
# results, suites, figures or docs is not a new build.
set(folders solver generators bench)
set(patterns ${ROOT}/cmake/Compiler.cmake)
foreach(folder ${folders})
    list(APPEND patterns ${ROOT}/${folder}/*.c ${ROOT}/${folder}/*.h)
endforeach()
file(GLOB_RECURSE sources RELATIVE ${ROOT} ${patterns})
list(SORT sources)
set(listing "")
foreach(source ${sources})
    file(SHA256 ${ROOT}/${source} hash)
    string(APPEND listing "${hash} ${source}\n")
endforeach()
string(SHA256 sources_hash "${listing}")

# An unpacked archive may lie inside some other project's repository.
set(commit NULL)
if(EXISTS ${ROOT}/.git)
    execute_process(COMMAND git rev-parse HEAD WORKING_DIRECTORY ${ROOT} RESULT_VARIABLE failed
                    OUTPUT_VARIABLE head OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    execute_process(COMMAND git --no-optional-locks status --porcelain -- ${sources}
                    WORKING_DIRECTORY ${ROOT} OUTPUT_VARIABLE edits ERROR_QUIET)
    if(NOT failed AND edits)
        set(commit "\"${head}-dirty\"")
    elseif(NOT failed)
        set(commit "\"${head}\"")
    endif()
endif()

string(REGEX REPLACE " +" " " COMPILER "${COMPILER}")
string(STRIP "${COMPILER}" COMPILER)
string(REGEX REPLACE "([\\\"])" "\\\\\\1" COMPILER "${COMPILER}")
file(WRITE ${OUTPUT}.new "#include \"store/provenance.h\"

const cs_build_identity cs_this_build = {\"${sources_hash}\", \"${COMPILER}\", ${commit}};
")
configure_file(${OUTPUT}.new ${OUTPUT} COPYONLY)
