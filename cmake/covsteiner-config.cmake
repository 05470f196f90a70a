# find_package(covsteiner) defines the target covsteiner::covsteiner.
include(CMakeFindDependencyMacro)
find_dependency(ZLIB)
include("${CMAKE_CURRENT_LIST_DIR}/covsteiner-targets.cmake")
