#include <json/digest.hpp>

#include <cstring>

namespace {

unsigned four_digits(const char* place) {
    unsigned code = 0;
    for (int i = 0; i < 4; ++i) code = code * 16 + static_cast<unsigned>((place[i] & 15) + 9 * (place[i] >> 6));
    return code;
}

char* put_utf8(char* out, unsigned code) {
    const int tail = code >= 0x10000 ? 3 : code >= 0x800 ? 2 : code >= 0x80 ? 1 : 0;
    *out++ = static_cast<char>(tail == 0 ? code : (0xff80U >> tail) | (code >> 6 * tail));
    for (int i = tail - 1; i >= 0; --i) *out++ = static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
    return out;
}

std::string scratch;

} // namespace

std::size_t decode(std::string_view quoted) {
    if (scratch.size() < quoted.size()) scratch.resize(quoted.size());
    char* out = scratch.data();
    for (std::string_view rest = quoted.substr(1, quoted.size() - 2);;) {
        const std::string_view plain = rest.substr(0, rest.find('\\'));
        std::memcpy(out, plain.data(), plain.size());
        out += plain.size();
        rest.remove_prefix(plain.size());
        if (rest.empty()) return static_cast<std::size_t>(out - scratch.data());
        if (const char c = rest[1]; c != 'u') {
            *out++ = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c == 'b' ? '\b' : c == 'f' ? '\f' : c;
            rest.remove_prefix(2);
            continue;
        }
        const unsigned code = four_digits(rest.data() + 2);
        const bool pair = code >> 10 == 0x36 && rest.substr(6).starts_with("\\u");
        out = put_utf8(out, pair ? 0x10000 + ((code & 0x3ff) << 10) + (four_digits(rest.data() + 8) & 0x3ff) : code);
        rest.remove_prefix(pair ? 12 : 6);
    }
}
