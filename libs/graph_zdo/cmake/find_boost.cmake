# Defines Boost::headers, if there is a Boost of 1.74 or later. CMake by
# itself prefers any Boost with package files to a named one that has none.
cmake_policy(VERSION 3.16...3.31)

function(graph_zdo_find_boost)
  # If the user names a Boost, no other will do.
  set(roots ${Boost_INCLUDE_DIR} ${BOOST_INCLUDEDIR} ${Boost_ROOT} ${BOOST_ROOT}
    $ENV{Boost_ROOT} $ENV{BOOST_ROOT})
  set(where "")
  if(roots)
    set(where PATHS ${roots} NO_DEFAULT_PATH)
  endif()
  find_package(Boost 1.74 CONFIG QUIET ${where})
  if(TARGET Boost::headers)
    return()
  endif()

  find_path(graph_zdo_boost boost/version.hpp ${where} PATH_SUFFIXES include)
  set(graph_zdo_boost ${graph_zdo_boost})
  unset(graph_zdo_boost CACHE)
  if(NOT graph_zdo_boost)
    return()
  endif()
  file(STRINGS ${graph_zdo_boost}/boost/version.hpp line
    REGEX "define BOOST_VERSION ")
  string(REGEX MATCH "[0-9]+" version "${line}")
  if(version GREATER_EQUAL 107400)
    add_library(Boost::headers INTERFACE IMPORTED)
    target_include_directories(Boost::headers INTERFACE ${graph_zdo_boost})
    set(graph_zdo_boost_is_only_headers ON PARENT_SCOPE)
  endif()
endfunction()

if(NOT TARGET Boost::headers)
  graph_zdo_find_boost()
endif()
set(graph_zdo_boost_advice
  "graph_zdo needs Boost's headers, 1.74 or later; BOOST_ROOT names their folder")
