// All of the library dtre::runtime.
#include <dtre/runtime_source.hpp>
