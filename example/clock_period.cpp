// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The fastest clock that a circuit can have, however its registers are moved.
// A signal must get round each loop in as many ticks as the loop has registers.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/optimum_cycles.hpp>

#include <array>
#include <iostream>

struct wire
{
    int delay; // of the gate that it enters, in picoseconds
    int registers;
};

int main()
{
    const std::array gates{"add", "shift", "multiply", "select"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, wire>
        circuit(gates.size());
    add_edge(0, 1, {100, 0}, circuit);
    add_edge(1, 0, {300, 1}, circuit);
    add_edge(1, 2, {700, 1}, circuit);
    add_edge(2, 3, {150, 0}, circuit);
    add_edge(3, 0, {300, 1}, circuit);

    int delay = 0;
    int registers = 0;
    std::cout << "the slowest loop:";
    for (const auto& e : boost::find_maximum_ratio_cycle(circuit,
             get(&wire::delay, circuit), get(&wire::registers, circuit)))
    {
        std::cout << ' ' << gates[source(e, circuit)];
        delay += circuit[e].delay;
        registers += circuit[e].registers;
    }
    std::cout << "\na tick takes at least " << double(delay) / registers
              << " ps\n";
}
