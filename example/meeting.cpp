// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Adds constraints one at a time, and takes some back.

#include <boost/graph/difference_constraints.hpp>

#include <iostream>

int main()
{
    boost::difference_constraints<int> times;
    const auto arrive = times.add_variable();
    const auto talk = times.add_variable();
    const auto leave = times.add_variable();

    // add(u, v, bound) asks for x[v] - x[u] <= bound.
    const auto setup = times.add(talk, arrive, -15); // 15 minutes to set up
    const auto speak = times.add(leave, talk, -45); // 45 minutes to speak
    if (!setup || !speak)
        return 1;
    std::cout << "the visit takes at least "
              << -times.implied(leave, arrive)->bound << " minutes\n";

    const auto hurry = times.add(arrive, leave, 50);
    if (!hurry)
        std::cout << "a visit of 50 clashes with " << hurry.conflict.size()
                  << " constraints\n";

    times.push();
    if (times.set_bound(speak.id, -30) && times.add(arrive, leave, 50))
        std::cout << "with a shorter talk it takes "
                  << times.value(leave) - times.value(arrive) << '\n';
    times.pop();
    std::cout << "and now again " << times.value(leave) - times.value(arrive)
              << '\n';
}
