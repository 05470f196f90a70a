#include "io/io.h"

/* PLACEHOLDER */
cs_code cs_instance_read(const char *path, const cs_options *options, cs_instance **instance,
                         cs_error *error) {
    (void)path, (void)options, (void)instance, (void)error;
    return CS_ERROR_INTERNAL;
}
