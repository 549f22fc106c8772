// Opens two plug-ins so that the data of the first binds at once, and its functions later, to those of the second.
#include <dlfcn.h>

#include <cstddef>

namespace {

bool matches(void* plug_in) {
    return plug_in != nullptr && reinterpret_cast<std::size_t (*)()>(dlsym(plug_in, "size_of_match"))() == 18;
}

} // namespace

int main(int count, char** paths) {
    if (count != 3) return 2;
    void* const first = dlopen(paths[1], RTLD_LAZY | RTLD_LOCAL);
    void* const second = dlopen(paths[2], RTLD_LAZY | RTLD_GLOBAL);
    const bool both = matches(first) && matches(second) && matches(first);
    return both && dlclose(second) == 0 && matches(first) ? 0 : 1;
}
