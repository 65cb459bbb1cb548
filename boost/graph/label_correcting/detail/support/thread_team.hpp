// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_THREAD_TEAM_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_THREAD_TEAM_HPP

// A team of threads. Whoever is free takes the next task, so it does not matter
// how many of them start, or how many the processor runs at once.

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/label_correcting/detail/support/basics.hpp>
#include <boost/graph/label_correcting/detail/support/team.hpp>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace boost::label_correcting::detail
{

class thread_team final : public team
{
public:
    // Zero stands for one for each processor. None starts before the first run.
    explicit thread_team(std::size_t threads, std::size_t most = most_threads)
        : m_size(std::clamp<std::size_t>(
            threads != 0 ? threads : std::thread::hardware_concurrency(), 1,
            most))
    {
        require_count(threads);
    }

    // A negative int arrives as a huge number.
    static void require_count(std::size_t threads)
    {
        if (threads > most_vertices)
            fail<std::invalid_argument>(
                "shortest paths: the number of threads is negative");
    }

    ~thread_team() override
    {
        {
            const lock held(m_mutex);
            m_is_over = true;
        }
        m_has_tasks.notify_all();
        for (std::thread& helper : m_helpers)
            helper.join();
    }

    std::size_t size() const override { return m_size; }

    // Passes on the first exception, once no task is running.
    void run(std::size_t count, const task& job) override
    {
        if (!std::exchange(m_has_started, true))
            start_helpers();
        lock held(m_mutex);
        m_job = &job;
        m_next = 0;
        m_count = count;
        m_has_tasks.notify_all();
        take_tasks(held);
        m_is_idle.wait(held, [&] { return m_running == 0; });
        if (m_error)
            std::rethrow_exception(std::exchange(m_error, nullptr));
    }

private:
    using lock = std::unique_lock<std::mutex>;

    // More would only make each one's share of the working memory too small.
    static constexpr std::size_t most_threads = 64;

    void start_helpers()
    {
        m_helpers.reserve(m_size);
        BOOST_TRY
        {
            while (m_helpers.size() + 1 < m_size)
                m_helpers.emplace_back([this] { help(); });
        }
        BOOST_CATCH(const std::system_error&) { }
        BOOST_CATCH_END
    }

    void help()
    {
        for (lock held(m_mutex); !m_is_over; take_tasks(held))
            m_has_tasks.wait(
                held, [&] { return m_is_over || m_next < m_count; });
    }

    void take_tasks(lock& held)
    {
        while (m_next < m_count)
        {
            const std::size_t i = m_next++;
            ++m_running;
            held.unlock();
            std::exception_ptr error;
            BOOST_TRY
            {
                (*m_job)(i);
            }
            BOOST_CATCH(...)
            {
                error = std::current_exception();
            }
            BOOST_CATCH_END
            held.lock();
            if (error && !m_error)
            {
                m_error = std::move(error);
                m_next = m_count;
            }
            if (--m_running == 0)
                m_is_idle.notify_one();
        }
    }

    std::size_t m_size;
    std::vector<std::thread> m_helpers;
    bool m_has_started = false;
    // It guards all below.
    std::mutex m_mutex;
    std::condition_variable m_has_tasks;
    std::condition_variable m_is_idle;
    const task* m_job = nullptr;
    std::size_t m_next = 0;
    std::size_t m_count = 0;
    std::size_t m_running = 0;
    std::exception_ptr m_error;
    bool m_is_over = false;
};

} // namespace boost::label_correcting::detail

#endif
