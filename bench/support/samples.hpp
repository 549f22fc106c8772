// Seeded samples of everyday formats. Only the raw output of the engine is used, and draws are sequenced through
// braced lists, so that every compiler and standard library gives the same samples.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

namespace bench {

class sampler {
public:
    sampler() = default;
    explicit sampler(unsigned seed) : engine_(seed) {}

    std::size_t between(std::size_t low, std::size_t high) { return low + engine_() % (high - low + 1); }
    bool one_in(std::size_t n) { return between(1, n) == 1; }
    std::string one_of(std::initializer_list<const char*> words) { return words.begin()[between(0, words.size() - 1)]; }

    std::string letters(std::string_view alphabet, std::size_t size) {
        std::string text(size, ' ');
        for (char& c : text) c = alphabet[between(0, alphabet.size() - 1)];
        return text;
    }

    std::string date() { return join({integer(1950, 2049), "-", two_digits(1, 12), "-", two_digits(1, 31)}); }
    std::string ipv4() {
        return join({integer(1, 223), ".", integer(0, 255), ".", integer(0, 255), ".", integer(1, 254)});
    }
    std::string uuid() { return join({hex(8), "-", hex(4), "-", hex(4), "-", hex(4), "-", hex(12)}); }

    std::string email() {
        return join({word(), one_in(2) ? join({one_of({".", "_", "-", "+"}), word()}) : "",
                     one_in(3) ? integer(1, 999) : "", "@", one_in(4) ? word() + '.' : "", word(),
                     one_of({".com", ".org", ".net", ".de", ".co.uk", ".info"})});
    }

    std::string number() {
        return join({one_in(4) ? "-" : "", one_in(8) ? "0" : join({integer(1, 9), digits(0, 7)}),
                     one_in(2) ? '.' + digits(1, 8) : "",
                     one_in(5) ? join({one_of({"e", "E", "e-", "e+"}), digits(1, 2)}) : ""});
    }

    std::string log_line() {
        return join({date(),
                     "T",
                     two_digits(0, 23),
                     ":",
                     two_digits(0, 59),
                     ":",
                     two_digits(0, 59),
                     "Z ",
                     one_in(50) ? one_of({"ERROR", "FATAL"}) : one_of({"INFO", "INFO", "DEBUG", "WARN"}),
                     " ",
                     ipv4(),
                     " ",
                     one_of({"GET", "GET", "POST", "PUT"}),
                     " /",
                     word(),
                     "/",
                     word(),
                     " ",
                     one_of({"200", "200", "304", "404"}),
                     one_in(3) ? " request=" + uuid() : "",
                     one_in(10) ? " user=" + email() : "",
                     " took=",
                     integer(1, one_in(40) ? 30000 : 400),
                     "ms\n"});
    }

    std::string move_line() {
        return join({"move ", integer(1, 40), " from ", integer(1, 9), " to ", integer(1, 12), "\n"});
    }

    // In Apache's combined format.
    std::string access_line() {
        return join({client(),
                     " - ",
                     one_in(3) ? word() : "-",
                     " [",
                     two_digits(1, 28),
                     "/",
                     one_of({"Jan", "May", "Oct", "Dec"}),
                     "/2025:",
                     two_digits(0, 23),
                     ":",
                     two_digits(0, 59),
                     ":",
                     two_digits(0, 59),
                     " +0000] \"",
                     request(),
                     "\" ",
                     one_of({"200", "200", "304", "404"}),
                     " ",
                     one_in(4) ? "-" : integer(1, 90000),
                     " \"",
                     one_in(3) ? "-" : "https://example.org" + route(),
                     "\" \"Mozilla/5.0 (",
                     word(),
                     "; ",
                     word(),
                     "; ",
                     word(),
                     ")\"\n"});
    }

private:
    std::string client() {
        if (one_in(10)) return join({"2001:db8:", hex(4), "::", hex(between(1, 4))});
        return one_in(10) ? join({word(), ".", word(), ".net"}) : ipv4();
    }

    std::string route() {
        return join({"/", word(), one_in(2) ? '/' + word() : "", one_in(3) ? "?id=" + integer(1, 9999) : ".html"});
    }
    std::string request() {
        return one_in(50) ? "-" : join({one_of({"GET", "GET", "POST"}), " ", route(), " HTTP/1.1"});
    }

    static std::string join(std::initializer_list<std::string> parts) {
        std::string text;
        for (const std::string& part : parts) text += part;
        return text;
    }

    std::string integer(std::size_t low, std::size_t high) { return std::to_string(between(low, high)); }
    std::string two_digits(std::size_t low, std::size_t high) { return integer(100 + low, 100 + high).substr(1); }
    std::string digits(std::size_t least, std::size_t most) { return letters("0123456789", between(least, most)); }
    std::string hex(std::size_t size) { return letters("0123456789abcdef", size); }
    std::string word() { return letters("aaabcddeeeefghiiijkllmnnoooprrsstttuvwy", between(3, 10)); }

    std::mt19937 engine_{1};
};

} // namespace bench
