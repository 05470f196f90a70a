#include "util/resources.h"

#include "internal.h"

#include <string.h>

const char *cs_resource_text(cs_arena *arena, const char *path) {
    for (const cs_resource *resource = cs_resources; resource->path != NULL; resource++) {
        if (strcmp(resource->path, path) == 0) {
            return resource->text;
        }
    }
    cs_fail(arena, CS_ERROR_INTERNAL, "%s was not compiled into the program", path);
}
