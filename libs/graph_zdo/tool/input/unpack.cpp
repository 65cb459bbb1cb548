// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// gzip, xz, bzip2 and zstd. Boost's filters refuse the zeros that pad a file,
// and cannot tell a damaged one from one that needs more memory.

#include "block_stream.hpp"
#include "text.hpp"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <memory>
#include <optional>

namespace graph_zdo::tool
{
namespace
{

// Real graphs shrink by well under a hundred times.
constexpr std::uintmax_t most_growth = 250;
constexpr std::uintmax_t free_bytes = 32 << 20;
constexpr unsigned block_size = 1 << 16;

enum class status
{
    going,
    ended,
    damaged,
    out_of_memory,
    window_too_large
};

status status_of(int code, int going, int ended, int out_of_memory)
{
    return code == going        ? status::going
        : code == ended         ? status::ended
        : code == out_of_memory ? status::out_of_memory
                                : status::damaged;
}

// Each codec unpacks one member of a file, with the fields of zlib's stream.
struct gzip_codec : z_stream
{
    // The 16 asks for gzip's header.
    gzip_codec() : z_stream() { ::inflateInit2(this, MAX_WBITS + 16); }
    ~gzip_codec() { ::inflateEnd(this); }
    status run()
    {
        return status_of(
            ::inflate(this, Z_NO_FLUSH), Z_OK, Z_STREAM_END, Z_MEM_ERROR);
    }
};

struct bzip2_codec : bz_stream
{
    bzip2_codec() : bz_stream() { ::BZ2_bzDecompressInit(this, 0, 0); }
    ~bzip2_codec() { ::BZ2_bzDecompressEnd(this); }
    status run()
    {
        return status_of(
            ::BZ2_bzDecompress(this), BZ_OK, BZ_STREAM_END, BZ_MEM_ERROR);
    }
};

struct xz_codec : lzma_stream
{
    xz_codec()
        : lzma_stream(), started(::lzma_stream_decoder(this, 1025 << 20, 0))
    {
    }
    ~xz_codec() { ::lzma_end(this); }
    status run()
    {
        const lzma_ret code
            = started == LZMA_OK ? ::lzma_code(this, LZMA_RUN) : started;
        return code == LZMA_MEMLIMIT_ERROR
            ? status::window_too_large
            : status_of(code, LZMA_OK, LZMA_STREAM_END, LZMA_MEM_ERROR);
    }

    lzma_ret started;
};

struct zstd_codec
{
    status run()
    {
        if (!context)
            return status::out_of_memory;
        ::ZSTD_DCtx_setParameter(context.get(), ZSTD_d_windowLogMax, 30);
        ZSTD_inBuffer in{next_in, avail_in, 0};
        ZSTD_outBuffer out{next_out, avail_out, 0};
        const std::size_t left
            = ::ZSTD_decompressStream(context.get(), &out, &in);
        avail_in -= in.pos;
        avail_out -= out.pos;
        const auto code = ::ZSTD_getErrorCode(left);
        return code == ZSTD_error_frameParameter_windowTooLarge
            ? status::window_too_large
            : status_of(left == 0 ? -1 : code, ZSTD_error_no_error, -1,
                ZSTD_error_memory_allocation);
    }

    std::unique_ptr<ZSTD_DCtx, decltype(&::ZSTD_freeDCtx)> context{
        ::ZSTD_createDCtx(), ::ZSTD_freeDCtx};
    const char* next_in = nullptr;
    char* next_out = nullptr;
    std::size_t avail_in = 0;
    std::size_t avail_out = 0;
};

template <class Codec>
class unpacker
{
public:
    unpacker(block_stream& bytes, const char* kind)
        : m_packed(bytes), m_kind(kind)
    {
    }

    bool produce(std::string& text)
    {
        const std::string_view in = m_packed.peek(1).substr(0, block_size);
        if (!m_codec && (in.empty() || in[0] == 0))
        {
            m_packed.skip(std::min(in.find_first_not_of('\0'), in.size()));
            return !in.empty();
        }
        Codec& codec = m_codec ? *m_codec : m_codec.emplace();
        text.resize(text.size() + block_size);
        codec.next_in = reinterpret_cast<decltype(codec.next_in)>(
            const_cast<char*>(in.data()));
        codec.avail_in = unsigned(in.size());
        codec.next_out = reinterpret_cast<decltype(codec.next_out)>(
            &text[text.size() - block_size]);
        codec.avail_out = block_size;
        const status now = codec.run();
        text.resize(text.size() - codec.avail_out);
        m_packed.skip(in.size() - codec.avail_in);
        m_room += most_growth * (in.size() - codec.avail_in);
        m_unpacked += block_size - codec.avail_out;

        if (now == status::ended)
            m_codec.reset();
        else if (now == status::out_of_memory)
            refuse("needs more memory than there is; unpack it first");
        else if (now == status::window_too_large)
            refuse("needs a window of over 1 GiB; unpack it first");
        else if (now == status::damaged
            || (in.empty() && codec.avail_out == block_size))
            refuse("is damaged or cut off; fetch the file again");
        if (m_unpacked > m_room)
            refuse("unpacks to over 250 times its size; if you trust it, "
                   "unpack it first");
        return true;
    }

private:
    [[noreturn]] void refuse(const char* cause) const
    {
        throw bad_input("the " + m_kind + " data " + cause);
    }

    block_stream& m_packed;
    std::string m_kind;
    std::optional<Codec> m_codec;
    std::uintmax_t m_room = free_bytes;
    std::uintmax_t m_unpacked = 0;
};

template <class Codec>
block_stream::producer through(block_stream& bytes, const char* kind)
{
    return [stage = std::make_shared<unpacker<Codec>>(bytes, kind)](
               std::string& text) { return stage->produce(text); };
}

} // namespace

block_stream::producer unpacked(block_stream& bytes)
{
    const std::string_view start = bytes.peek(10);
    const auto has = [&](std::string_view mark, std::size_t at = 0)
    { return start.size() >= at && start.substr(at, mark.size()) == mark; };
    if (has("\x1F\x8B"))
        return through<gzip_codec>(bytes, "gzip");
    if (has("\xFD"
            "7zXZ"))
        return through<xz_codec>(bytes, "xz");
    if (has("BZh") && (has("1AY&SY", 4) || has("\x17rE8P", 4)))
        return through<bzip2_codec>(bytes, "bzip2");
    // pzstd starts with a frame that holds no data.
    if (has("\x28\xB5\x2F\xFD")
        || (has("\x2A\x4D\x18", 1) && (start[0] & 0xF0) == 0x50))
        return through<zstd_codec>(bytes, "zstd");
    return [&bytes](std::string& text) { return append_block(bytes, text); };
}

} // namespace graph_zdo::tool
