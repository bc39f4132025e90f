#include <correct_text/contenders.hpp>
#include <python/grammar/grammar.hpp>

const contenders python_tree{count_nodes<python::grammar>, count_nodes<without_repair<python::grammar>>};
