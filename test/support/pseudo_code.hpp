// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_PSEUDO_CODE_HPP
#define GRAPH_ZDO_TEST_SUPPORT_PSEUDO_CODE_HPP

// The pseudo-code on a page of the manual, as the orders of events that it
// allows. Any condition may hold or not, and any loop may run any number of
// times.

#include <fstream>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace graph_zdo::test
{

class pseudo_code
{
public:
    // `letters` gives one for the name of each event.
    pseudo_code(
        const std::string& page, const std::map<std::string, char>& letters)
    {
        read(page, letters);
        read(page.substr(0, page.rfind('/')) + "/tarjan.adoc", letters);
    }

    std::set<char> events() const
    {
        std::set<char> all;
        for (const line& next : m_lines)
            all.insert(next.event);
        all.erase('\0');
        return all;
    }

    bool allows(const std::string& events)
    {
        m_events = events;
        m_has_stopped_at_end = false;
        if (!m_lines.empty())
            run_body(0, {0});
        return m_has_stopped_at_end;
    }

private:
    struct line
    {
        std::size_t indent;
        std::string first_word;
        char event;
    };

    // The numbers of events that may have passed when a line is reached.
    using counts = std::set<std::size_t>;

    // A second page gives only the procedures that the first lacks.
    void read(
        const std::string& page, const std::map<std::string, char>& letters)
    {
        std::ifstream in(page);
        std::string text;
        for (const char* const mark : {"=== Steps and events", "...."})
            while (std::getline(in, text) && text != mark)
                continue;
        const bool is_first = m_lines.empty();
        for (bool is_wanted = false; std::getline(in, text) && text != "....";)
        {
            const std::size_t indent = text.find_first_not_of(' ');
            const std::size_t bar = text.rfind('|');
            if (indent == bar)
                continue;
            const std::string word = text.substr(
                indent, text.find_first_of(" (,", indent) - indent);
            if (indent == 0)
                is_wanted = (is_first || word != "TARJAN")
                    && m_procedures.emplace(word, m_lines.size()).second;
            if (is_wanted)
                m_lines.push_back({indent, word,
                    bar + 1 == text.size() ? '\0'
                                           : letters.at(text.substr(bar + 2))});
        }
    }

    counts run_body(std::size_t head, counts now)
    {
        counts before_if;
        counts after_if;
        for (std::size_t at = head + 1;
             at < m_lines.size() && m_lines[at].indent > m_lines[head].indent;
             ++at)
        {
            if (m_lines[at].indent != m_lines[head + 1].indent)
                continue;
            const std::string& word = m_lines[at].first_word;
            if (word == "if")
            {
                before_if = now;
                after_if = run_body(at, now);
                now.insert(after_if.begin(), after_if.end());
            }
            else if (word == "else")
            {
                now = run_body(at, before_if);
                now.insert(after_if.begin(), after_if.end());
            }
            else if (word == "for" || word == "while")
                run_loop(at, now);
            else
                now = run_statement(m_lines[at], now);
        }
        return now;
    }

    void run_loop(std::size_t head, counts& now)
    {
        for (counts fresh = now; !fresh.empty();)
            for (const std::size_t count :
                run_body(head, std::exchange(fresh, {})))
                if (now.insert(count).second)
                    fresh.insert(count);
    }

    counts run_statement(const line& statement, const counts& now)
    {
        if (const auto called = m_procedures.find(statement.first_word);
            called != m_procedures.end())
            return run_body(called->second, now);
        if (statement.first_word == "stop")
        {
            m_has_stopped_at_end
                = m_has_stopped_at_end || now.count(m_events.size()) != 0;
            return {};
        }
        if (statement.event == '\0')
            return now;
        counts next;
        for (const std::size_t count : now)
            if (m_events[count] == statement.event)
                next.insert(count + 1);
        return next;
    }

    std::vector<line> m_lines;
    std::map<std::string, std::size_t> m_procedures;
    std::string m_events;
    bool m_has_stopped_at_end = false;
};

} // namespace graph_zdo::test

#endif
