# Against an installed covsteiner:  cmake -B build
# Or built from its repository:     cmake -B build -DCOVSTEINER_GIT=URL
cmake_minimum_required(VERSION 3.18)
project(example LANGUAGES C)

set(COVSTEINER_GIT "" CACHE STRING "A git URL to fetch covsteiner from")
set(COVSTEINER_TAG main CACHE STRING "The branch, tag or commit to fetch")
if(COVSTEINER_GIT)
    include(FetchContent)
    FetchContent_Declare(covsteiner GIT_REPOSITORY ${COVSTEINER_GIT} GIT_TAG ${COVSTEINER_TAG})
    FetchContent_MakeAvailable(covsteiner)
else()
    find_package(covsteiner 1.0 REQUIRED)
endif()

add_executable(example example.c)
target_link_libraries(example PRIVATE covsteiner::covsteiner)
