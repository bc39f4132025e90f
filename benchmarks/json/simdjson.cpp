#include <json/digest.hpp>

#include <simdjson.h>

namespace {

void count(simdjson::dom::element value, digest& d) {
    using enum simdjson::dom::element_type;
    switch (value.type()) {
    case ARRAY:
        for (const auto item : simdjson::dom::array(value)) count(item, d);
        ++d.containers;
        break;
    case OBJECT:
        for (const auto member : simdjson::dom::object(value)) {
            d.string_bytes += member.key.size();
            count(member.value, d);
        }
        ++d.containers;
        break;
    case STRING: d.string_bytes += value.get_string_length().value_unsafe(); break;
    case BOOL:
    case NULL_VALUE: ++d.literals; break;
    default: d.add_number(value.get_double().value_unsafe());
    }
}

} // namespace

// The DOM interface, because it picks the best instructions for this machine at run time.
digest with_simdjson(const std::string& text) {
    static simdjson::dom::parser parser;
    simdjson::dom::element root;
    digest d;
    d.valid = parser.parse(text).get(root) == simdjson::SUCCESS;
    if (d.valid) count(root, d);
    return d;
}
