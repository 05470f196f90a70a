/* Which GLPK is running, for provenance. */
#ifndef CS_LP_GLPK_VERSION_H
#define CS_LP_GLPK_VERSION_H

typedef struct cs_glpk_version_text {
    char text[16];
} cs_glpk_version_text;

/* Such as "5.0". */
cs_glpk_version_text cs_glpk_version(void);

#endif
