// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_GRAPH_ZDO_HPP
#define BOOST_GRAPH_GRAPH_ZDO_HPP

// The whole library.

#include <boost/graph/adaptive_all_pairs_shortest_paths.hpp>
#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/difference_constraints.hpp>
#include <boost/graph/dynamic_shortest_paths.hpp>
#include <boost/graph/feasible_potentials.hpp>
#include <boost/graph/find_negative_cycle.hpp>
#include <boost/graph/for_each_negative_cycle.hpp>
#include <boost/graph/goldberg_radzik_shortest_paths.hpp>
#include <boost/graph/hop_limited_shortest_paths.hpp>
#include <boost/graph/hop_limited_shortest_walk.hpp>
#include <boost/graph/k_shortest_paths.hpp>
#include <boost/graph/k_shortest_walks.hpp>
#include <boost/graph/label_correcting/version.hpp>
#include <boost/graph/label_correcting_shortest_paths.hpp>
#include <boost/graph/many_source_shortest_paths.hpp>
#include <boost/graph/optimum_cycles.hpp>
#include <boost/graph/pallottino_shortest_paths.hpp>
#include <boost/graph/parallel_shortest_paths.hpp>
#include <boost/graph/read_dimacs_shortest_paths.hpp>
#include <boost/graph/shortest_path_index.hpp>
#include <boost/graph/shortest_path_to.hpp>
#include <boost/graph/tarjan_shortest_paths.hpp>
#include <boost/graph/unbounded_shortest_paths.hpp>
#include <boost/graph/verify_negative_cycle.hpp>
#include <boost/graph/verify_shortest_paths.hpp>
#include <boost/graph/with_tolerance.hpp>
#include <boost/graph/zdo_bits_shortest_paths.hpp>
#include <boost/graph/zdo_shortest_paths.hpp>

#endif
