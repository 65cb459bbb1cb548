// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Z3's incremental solver for integer difference logic.

#include "constraints/script.hpp"

#include <z3++.h>

#include <deque>

namespace graph_zdo::benchmark
{

namespace
{

class z3_system
{
public:
    explicit z3_system(const script& steps) : m_solver(m_context, "QF_IDL")
    {
        for (std::uint32_t v = 0; v < steps.variables; ++v)
            m_variables.push_back(m_context.constant(
                m_context.int_symbol(int(v)), m_context.int_sort()));
        for (const arc& a : steps.base)
            state(a);
    }

    // Only a scope of its own lets a refused constraint go.
    bool add(const arc& a)
    {
        m_solver.push();
        state(a);
        const bool fits = m_solver.check() == z3::sat;
        if (fits)
            ++m_scopes.back();
        else
            m_solver.pop();
        return fits;
    }

    bool tighten(std::uint32_t, const arc& a)
    {
        const bool fits = add(a);
        if (fits)
            m_tight.push_back(a);
        return fits;
    }

    void loosen(std::uint32_t, const arc&)
    {
        m_tight.pop_front();
        m_solver.pop(std::exchange(m_scopes.back(), 1));
        m_solver.push();
        for (const arc& a : m_tight)
            state(a);
    }

    void push() { m_scopes.push_back(0); }

    void pop()
    {
        m_solver.pop(m_scopes.back());
        m_scopes.pop_back();
    }

private:
    void state(const arc& a)
    {
        m_solver.add(m_variables[a.head] - m_variables[a.tail]
            <= m_context.int_val(a.length));
    }

    z3::context m_context;
    z3::solver m_solver;
    std::vector<z3::expr> m_variables;
    // How many of Z3's scopes each level has.
    std::vector<unsigned> m_scopes{0};
    std::deque<arc> m_tight;
};

} // namespace

std::uint64_t play_z3(const script& steps, stopwatch& watch)
{
    return play<z3_system>(steps, watch);
}

} // namespace graph_zdo::benchmark
