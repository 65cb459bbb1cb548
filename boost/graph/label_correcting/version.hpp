// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_VERSION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_VERSION_HPP

// major * 100000 + minor * 100 + patch, as in BOOST_VERSION.
#define BOOST_GRAPH_ZDO_VERSION 100400

#endif
