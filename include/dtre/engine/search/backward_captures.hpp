// Finds the groups of a lookbehind from right to left, as ECMAScript does: the Pike VM runs the mirrored lookbehind on
// the mirrored text, in which position p is `text.size - p`.
#pragma once

#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/search/pike_vm.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Its functions are virtual so that all readers and units share one Pike VM. They ignore the text that they are given.
class mirrored_letters {
public:
    constexpr virtual std::uint32_t read(subject<char> unused, std::size_t& position) const = 0;
    constexpr virtual std::uint32_t read_back(subject<char> unused, std::size_t& position) const = 0;

    /// Only a filter would ask.
    static constexpr std::size_t align(subject<char> /*unused*/, std::size_t position) { return position; }

    static constexpr bool direct = true; ///< See `reads_code_points`: a letter may have several units.

protected:
    ~mirrored_letters() = default;
};

template <letter_reader Reader, class Unit>
class mirrored_text final : public mirrored_letters {
public:
    constexpr mirrored_text(const Reader& reader, subject<Unit> text) : reader_(reader), text_(text) {}

    constexpr std::uint32_t read(subject<char> /*unused*/, std::size_t& position) const override {
        std::size_t real = text_.size - position;
        const std::uint32_t c = reader_.read_back(text_, real);
        position = text_.size - real;
        return c;
    }

    constexpr std::uint32_t read_back(subject<char> /*unused*/, std::size_t& position) const override {
        std::size_t real = text_.size - position;
        const std::uint32_t c = reader_.read(text_, real);
        position = text_.size - real;
        return c;
    }

private:
    const Reader& reader_;
    subject<Unit> text_;
};

/// Fills in the `slots` of a lookbehind that holds at `end`, in a text of `size` units.
template <non_deterministic Nfa, class Memory>
constexpr void capture_backward(Nfa& nfa, const mirrored_letters& letters, std::size_t size, std::size_t end,
                                Memory& memory, std::size_t* slots, std::uint32_t groups) {
    for (std::uint32_t first = 2; first < 2 * groups + 2; first += Memory::slots_per_pass) {
        const std::uint32_t count = smaller(2 * groups + 2 - first, Memory::slots_per_pass);
        const pike_request asked{{size - end, false, false}, true, nowhere, slots + first, first, count};
        pike_vm<Nfa, mirrored_letters, char, Memory>(nfa, letters, {nullptr, size}, asked, memory, nullptr)
            .find(nullptr, nullptr);
    }
    const auto real = [size](std::size_t position) { return position != nowhere ? size - position : nowhere; };
    for (std::uint32_t slot = 2; slot < 2 * groups + 2; slot += 2)
        slots[slot] = real(std::exchange(slots[slot + 1], real(slots[slot])));
}

} // namespace DTRE_NAMESPACE::detail
