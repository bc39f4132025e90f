// Checks the syntax of .proto files. grammar.hpp shows a grammar that is written as its specification prints it.

#include <common/checker.hpp>
#include <protobuf/parse.hpp>
#include <protobuf/print.hpp>

int main(int argc, char** argv) {
    return examples::checker{"protobuf", "Protocol Buffers", protobuf::parse, protobuf::printer::print}.run(argc, argv);
}
