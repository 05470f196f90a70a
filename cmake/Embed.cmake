# cmake -DROOT=DIR -DOUTPUT=FILE.c -DTABLE=NAME "-DFILES=a|b" -P Embed.cmake
# Writes a table like that of bench/util/resources.h.
string(REPLACE "|" ";" files "${FILES}")
set(text "#include \"util/resources.h\"\n\n")
set(rows "")
set(index 0)
foreach(file ${files})
    file(READ ${ROOT}/${file} hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
    string(APPEND text "static const unsigned char file_${index}[] = {${bytes}0};\n")
    string(APPEND rows "    {\"${file}\", (const char *)file_${index}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE ${OUTPUT} "${text}\nconst cs_resource ${TABLE}[] = {\n${rows}    {0}};\n")
