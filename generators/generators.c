#include "generators.h"

const cs_family *const cs_families[] = {NULL};
