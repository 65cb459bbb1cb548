// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// gzip, xz, bzip2 and zstd.

#include "block_stream.hpp"
#include "text.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <memory>

namespace graph_zdo::tool
{

namespace
{

namespace io = boost::iostreams;

// Real graphs shrink by well under a hundred times.
constexpr std::uintmax_t most_growth = 250;
constexpr std::uintmax_t free_bytes = 32 << 20;
constexpr unsigned block_size = 1 << 16;

[[noreturn]] void fail_to_unpack()
{
    throw std::ios_base::failure("damaged");
}

// Each decoder appends some text, or returns false at the end.
template <class Filter>
class filter_decoder
{
public:
    explicit filter_decoder(block_stream& packed)
    {
        m_chain.push(Filter());
        m_chain.push(static_cast<std::streambuf&>(packed));
    }

    bool append_to(std::string& text) { return append_block(m_chain, text); }

private:
    io::filtering_istreambuf m_chain;
};

// Boost's filter refuses the zeros that pad a file to a tape's block size.
class gzip_decoder
{
public:
    explicit gzip_decoder(block_stream& packed) : m_packed(packed)
    {
        constexpr int with_gzip_header = 16;
        if (::inflateInit2(&m_stream, MAX_WBITS + with_gzip_header) != Z_OK)
            throw std::bad_alloc();
    }
    gzip_decoder(const gzip_decoder&) = delete;
    gzip_decoder& operator=(const gzip_decoder&) = delete;
    ~gzip_decoder() { ::inflateEnd(&m_stream); }

    bool append_to(std::string& text)
    {
        const std::string_view in = m_packed.peek(1);
        if (m_is_between_members && (in.empty() || in[0] == 0))
        {
            m_packed.skip(std::min(in.find_first_not_of('\0'), in.size()));
            return !in.empty();
        }
        const std::size_t start = text.size();
        text.resize(start + block_size);
        m_stream.next_in = reinterpret_cast<const Bytef*>(in.data());
        m_stream.avail_in = static_cast<uInt>(in.size());
        m_stream.next_out = reinterpret_cast<Bytef*>(&text[start]);
        m_stream.avail_out = block_size;
        const int status = ::inflate(&m_stream, Z_NO_FLUSH);
        text.resize(text.size() - m_stream.avail_out);
        m_packed.skip(in.size() - m_stream.avail_in);
        m_is_between_members = status == Z_STREAM_END;
        if ((m_is_between_members ? ::inflateReset(&m_stream) : status) != Z_OK)
            fail_to_unpack();
        return true;
    }

private:
    block_stream& m_packed;
    z_stream m_stream{};
    bool m_is_between_members = false;
};

// Boost's filter takes a file that is cut off for a whole one, and cannot be
// given the long window of "zstd --long".
class zstd_decoder
{
public:
    explicit zstd_decoder(block_stream& packed)
        : m_packed(packed), m_context(::ZSTD_createDCtx(), ::ZSTD_freeDCtx)
    {
        if (!m_context)
            throw std::bad_alloc();
        ::ZSTD_DCtx_setParameter(m_context.get(), ZSTD_d_windowLogMax, 30);
    }

    bool append_to(std::string& text)
    {
        const std::string_view bytes = m_packed.peek(1);
        if (bytes.empty() && m_is_between_frames)
            return false;
        const std::size_t start = text.size();
        text.resize(start + block_size);
        ZSTD_inBuffer in{bytes.data(), bytes.size(), 0};
        ZSTD_outBuffer out{&text[start], block_size, 0};
        const std::size_t status
            = ::ZSTD_decompressStream(m_context.get(), &out, &in);
        text.resize(start + out.pos);
        m_packed.skip(in.pos);
        m_is_between_frames = status == 0;
        if (::ZSTD_getErrorCode(status)
            == ZSTD_error_frameParameter_windowTooLarge)
            throw bad_input(
                "the zstd data needs a window of over 1 GiB; unpack it first");
        if (::ZSTD_isError(status) != 0
            || (bytes.empty() && out.pos == 0 && status != 0))
            fail_to_unpack();
        return true;
    }

private:
    block_stream& m_packed;
    std::unique_ptr<ZSTD_DCtx, decltype(&::ZSTD_freeDCtx)> m_context;
    bool m_is_between_frames = false;
};

template <class Decoder>
class unpacker
{
public:
    unpacker(block_stream& bytes, const char* kind)
        : m_kind(kind), m_packed(
                            [this, &bytes](std::string& text)
                            {
                                const std::size_t before = text.size();
                                const bool has_more = append_block(bytes, text);
                                m_packed_size += text.size() - before;
                                return has_more;
                            }),
          m_decoder(m_packed)
    {
    }

    bool produce(std::string& text)
    {
        const std::size_t before = text.size();
        bool has_more = false;
        try
        {
            has_more = m_decoder.append_to(text);
        }
        catch (const std::ios_base::failure&)
        {
            throw bad_input("the " + m_kind
                + " data is damaged or cut off; fetch the file again");
        }
        m_unpacked_size += text.size() - before;
        if (m_unpacked_size > free_bytes + most_growth * m_packed_size)
            throw bad_input("the " + m_kind
                + " data unpacks to over 250 times its size; if you trust it, "
                  "unpack it first");
        return has_more;
    }

private:
    std::string m_kind;
    std::uintmax_t m_packed_size = 0;
    std::uintmax_t m_unpacked_size = 0;
    block_stream m_packed;
    Decoder m_decoder;
};

template <class Decoder>
block_stream::producer through(block_stream& bytes, const char* kind)
{
    return [stage = std::make_shared<unpacker<Decoder>>(bytes, kind)](
               std::string& text) { return stage->produce(text); };
}

} // namespace

block_stream::producer unpacked(block_stream& bytes)
{
    const std::string_view start = bytes.peek(10);
    const auto has = [&](std::string_view mark, std::size_t at = 0)
    { return start.size() >= at && start.substr(at, mark.size()) == mark; };
    if (has("\x1F\x8B"))
        return through<gzip_decoder>(bytes, "gzip");
    if (has("\xFD"
            "7zXZ"))
        return through<filter_decoder<io::lzma_decompressor>>(bytes, "xz");
    if (has("BZh") && (has("1AY&SY", 4) || has("\x17rE8P", 4)))
        return through<filter_decoder<io::bzip2_decompressor>>(bytes, "bzip2");
    // pzstd starts with a frame that holds no data.
    if (has("\x28\xB5\x2F\xFD")
        || (has("\x2A\x4D\x18", 1) && (start[0] & 0xF0) == 0x50))
        return through<zstd_decoder>(bytes, "zstd");
    return [&bytes](std::string& text) { return append_block(bytes, text); };
}

} // namespace graph_zdo::tool
