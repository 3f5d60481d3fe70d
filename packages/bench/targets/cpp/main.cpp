#include "samples.hpp"

void* operator new(std::size_t size) {
    ++harness::allocations;
    if (void* const memory = std::malloc(size)) return memory;
    throw std::bad_alloc();
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

int main() {
    AddOurs();
    AddMsgPackPeer();
    AddProtobufPeer();
    AddJsonPeer();
    harness::RunAll();
}
