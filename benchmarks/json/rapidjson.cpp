#include <json/digest.hpp>

#ifdef __SSE2__
#define RAPIDJSON_SSE2
#endif
#include <rapidjson/reader.h>

namespace {

// NOLINTBEGIN(readability-identifier-naming)
struct counter : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, counter> {
    digest d;

    bool Null() {
        ++d.literals;
        return true;
    }
    bool Bool(bool) {
        ++d.literals;
        return true;
    }
    bool Int(int x) { return Double(x); }
    bool Uint(unsigned x) { return Double(x); }
    bool Int64(std::int64_t x) { return Double(static_cast<double>(x)); }
    bool Uint64(std::uint64_t x) { return Double(static_cast<double>(x)); }
    bool Double(double x) {
        d.add_number(x);
        return true;
    }
    bool String(const char*, rapidjson::SizeType size, bool) {
        d.string_bytes += size;
        return true;
    }
    bool EndObject(rapidjson::SizeType) {
        ++d.containers;
        return true;
    }
    bool EndArray(rapidjson::SizeType) {
        ++d.containers;
        return true;
    }
};
// NOLINTEND(readability-identifier-naming)

template <unsigned Flags, class Stream>
digest read(Stream in) {
    counter handler;
    handler.d.valid = !rapidjson::Reader().Parse < Flags | rapidjson::kParseFullPrecisionFlag > (in, handler).IsError();
    return handler.d;
}

} // namespace

digest with_rapidjson(const std::string& text) { return read<0>(rapidjson::StringStream(text.c_str())); }

// This mode destroys its input, so the copy is part of its work.
digest with_rapidjson_in_situ(const std::string& text) {
    static std::string copy;
    copy.reserve(text.size() + 64);
    copy.assign(text);
    return read<rapidjson::kParseInsituFlag>(rapidjson::InsituStringStream(copy.data()));
}
