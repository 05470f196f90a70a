# The Debian package that `make deb` builds.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The covsteiner contributors")
set(CPACK_PACKAGE_DESCRIPTION
    "Finds a cheap tree that holds a required number of vertices from each group,
by the algorithm of Gupta and Srinivasan, by its rivals or exactly. Runs suites
of experiments into SQLite and makes tables and figures from them. Includes the
static C library and its header.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
# dpkg-shlibdeps adds the shared libraries, but cannot see that the SQL needs SQLite 3.34.
# `report` needs gnuplot and its font, `draw` needs Graphviz, and linking the static library needs
# the two -dev packages.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot, fonts-dejavu-core, libsqlite3-0 (>= 3.34)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, libglpk-dev, libunistring-dev, zlib1g-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, sqlite3, slurm-client")
include(CPack)
