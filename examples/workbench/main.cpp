// Shows the LR construction for a yacc or Bison file, or converts the file to ctlr. See docs/workbench.md.

#include <workbench/commands.hpp>

#include <common/input.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace workbench {
namespace {

ctlr::source load(const std::string& path) {
    std::FILE* const file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    std::optional<std::string> bytes;
    if (file) bytes = examples::read_rest(file);
    const int fault = errno; // closing may change it
    if (file) std::fclose(file);
    if (!bytes) throw usage_error("cannot read " + path + ": " + std::strerror(fault));
    return source_file(examples::name_of(path), *bytes);
}

std::string version_line() {
    return "workbench (ctlr) " + std::to_string(CTLR_VERSION_MAJOR) + "." + std::to_string(CTLR_VERSION_MINOR) + "." +
           std::to_string(CTLR_VERSION_PATCH) + "\n";
}

int run(const options& chosen) {
    if (chosen.help || chosen.version) {
        std::cout << (chosen.help ? std::string(usage) : version_line());
        return exit_fine;
    }
    const sources source{load(chosen.file), source_file("options", chosen.directives + least_file)};
    try {
        return command_runner(chosen, source).run();
    } catch (const remark& error) {
        std::cerr << source.describe(error) << '\n';
    } catch (const syntax_error& error) {
        examples::report(error, source.file);
    } catch (const ctlr::report_error& error) {
        std::cerr << ctlr::printable(std::string(source.file.name()) + ": " + error.what()) << '\n';
    }
    return exit_bad_input;
}

} // namespace
} // namespace workbench

int main(int argc, char** argv) {
    using namespace workbench;
    try {
        const options chosen = option_reader({argv + 1, argv + argc}).read();
        const int status = run(chosen);
        if (!std::cout.flush()) throw usage_error("cannot write the output");
        return status;
    } catch (const usage_error& error) {
        std::cerr << "workbench: " << ctlr::printable(error.what()) << " (see workbench --help)\n";
        return exit_usage;
    } catch (const std::bad_alloc&) {
        std::cerr << "workbench: out of memory\n";
        return exit_bad_input;
    }
}
