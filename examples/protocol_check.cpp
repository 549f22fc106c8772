// Letters need not be characters: this checks that a sequence of events follows a protocol.
#include <dtre/compose.hpp>

#include <cstdio>
#include <vector>

namespace {

enum class event { connect, login, denied, query, reply, quit };
using enum event;

template <event... Events>
using events = dtre::seq<dtre::letter<Events>...>;

// At most two failed logins, and then every query gets its reply.
using session = dtre::seq<events<connect>, dtre::repeat<events<login, denied>, 0, 2>, events<login>,
                          dtre::star<events<query, reply>>, events<quit>>;

static_assert(session::match({connect, login, quit}));
static_assert(!session::match({connect, query, reply, quit}));

bool check(const char* name, const std::vector<event>& log) {
    const bool followed = session::match(log);
    std::printf("%-22s %s the protocol\n", name, followed ? "follows" : "breaks");
    return followed;
}

} // namespace

int main() {
    const bool second_try = check("a second try", {connect, login, denied, login, query, reply, quit});
    const bool unanswered = check("an unanswered query", {connect, login, query, quit});
    return second_try && !unanswered ? 0 : 1;
}
