// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_SHELL_HPP
#define GRAPH_ZDO_TEST_SUPPORT_SHELL_HPP

// Runs commands as a user would, in a scratch folder.

#include <boost/test/unit_test.hpp>

#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace graph_zdo::test
{

inline std::string quote(const std::string& word)
{
    std::string text = "'";
    for (const char c : word)
        text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return text + '\'';
}

class shell
{
public:
    shell() { std::filesystem::create_directories(m_folder); }
    shell(const shell&) = delete;
    shell& operator=(const shell&) = delete;

    ~shell()
    {
        std::error_code ignored;
        std::filesystem::remove_all(m_folder, ignored);
    }

    // Returns what the command prints, errors included.
    std::string run(const std::string& command, int expected_status = 0) const
    {
        const std::string line
            = "cd " + quote(m_folder) + " && (" + command + ") >printed 2>&1";
        const int status = std::system(line.c_str());
        std::ostringstream printed;
        printed << std::ifstream(m_folder / "printed").rdbuf();
        BOOST_TEST(
            (WIFEXITED(status) && WEXITSTATUS(status) == expected_status),
            command << " gave " << WEXITSTATUS(status) << ":\n"
                    << printed.str());
        return printed.str();
    }

    void expect(const std::string& command, int status,
        std::initializer_list<const char*> parts) const
    {
        const std::string printed = run(command, status);
        for (const char* const part : parts)
            BOOST_TEST(printed.find(part) != std::string::npos,
                command << " did not print \"" << part << "\":\n"
                        << printed);
    }

    void write(const std::string& name, const std::string& text) const
    {
        std::ofstream(m_folder / name) << text;
    }

private:
    std::filesystem::path m_folder = std::filesystem::temp_directory_path()
        / ("graph_zdo test " + std::to_string(::getpid()));
};

} // namespace graph_zdo::test

#endif
