set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE $<$<PLATFORM_ID:Darwin>:_DARWIN_C_SOURCE>)

# Fused multiply-add rounds differently, and the same seed must give the same bytes on every CPU.
add_compile_options(-Wall -Wextra -ffp-contract=off)

if(COVSTEINER_SANITIZE)
    add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined,float-cast-overflow)
endif()

# For the product's source; tests are held to -Wall -Wextra only.
function(covsteiner_strict target)
    target_compile_options(${target} PRIVATE
        -Wpedantic -Wconversion -Wsign-conversion -Wdouble-promotion -Wshadow -Wcast-qual -Wvla
        -Wwrite-strings -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wundef
        -Wno-format-nonliteral
        $<$<BOOL:${COVSTEINER_WERROR}>:-Werror>)
endfunction()
