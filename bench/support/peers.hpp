// Jobs for the engines that dtre is compared with. Each is used as its manual advises for speed: compiled beforehand,
// with its scratch space reused, in byte mode unless the pattern starts with (?u), and asked for no more than the job
// needs. A job refers to its input, which must outlive it.
#pragma once

#include "support/field_rows.hpp"
#include "support/suite.hpp"

#include <string>

namespace bench {

// Count the strings that match as a whole.
job std_validate(const std::string& pattern, const strings& inputs);
job re2_validate(const std::string& pattern, const strings& inputs);
job pcre2_validate(const std::string& pattern, const strings& inputs);

// Add up the spans of all matches, none of which may be empty.
job std_search(const std::string& pattern, std::string_view text);
job re2_search(const std::string& pattern, std::string_view text);
job pcre2_search(const std::string& pattern, std::string_view text);

// Counts every place where a match ends, overlapping or not, and finds no starts.
job hyperscan_search(const std::string& pattern, std::string_view text);
bool has_hyperscan();

// The models of models.hpp.
job re2_parse(const std::string& pattern, const strings& lines);
job pcre2_parse(const std::string& pattern, const strings& lines);
job pcre2_first_groups(const std::string& pattern, const strings& texts);
job pcre2_model(const field_row& row, const strings& texts);

// A plain parser for the lines of a "parse" row. It is empty unless one was written for that row.
job parse_by_hand(const std::string& row, const strings& lines);

// These are empty if the peer cannot do the job. Hyperscan reports every end of a match, and so counts more.
job re2_model(const field_row& row, const strings& texts);
job hyperscan_model(const field_row& row, const strings& texts);

// Count the rules that match somewhere in each text. These too may be empty.
job re2_set(const std::vector<std::string>& rules, const strings& texts);
job hyperscan_set(const std::vector<std::string>& rules, const strings& texts);

// Feed a stream the text in chunks of this size, for the model of a row, or to count the ends of all matches of some
// rules. These too may be empty.
job hyperscan_stream(const field_row& row, std::string_view text, std::size_t chunk);
job hyperscan_stream(const std::vector<std::string>& rules, std::string_view text, std::size_t chunk);

bool re2_takes(const std::string& rule);
bool hyperscan_takes(const std::string& rule);

// Tries the rules in turn. Adds up the number of the first that matches each text, or else how many there are, and the
// sizes of its groups.
job pcre2_first_rule(const std::vector<std::string>& rules, const strings& texts);

// Counts the texts with a match within so many edits, or else every place where one ends. This too may be empty.
job hyperscan_edits(const std::string& pattern, unsigned edits, const strings& texts, bool one_is_enough);

// Compile the pattern as part of the job, then match the whole text or find the first match.
job re2_first_validate(const std::string& pattern, std::string_view text);
job re2_first_search(const std::string& pattern, std::string_view text);

// A pattern with its leading flags taken off, since no peer spells them all as dtre does.
struct flagged_pattern {
    explicit flagged_pattern(const std::string& pattern) : body(pattern) {
        while (take_flags()) {
        }
    }

    std::string body;
    bool caseless = false, multiline = false, unicode = false;

private:
    bool take_flags() {
        const std::size_t end = body.find_first_not_of("imu", 2);
        if (!body.starts_with("(?") || end == std::string::npos || body[end] != ')') return false;
        caseless = caseless || body.find('i') < end;
        multiline = multiline || body.find('m') < end;
        unicode = unicode || body.find('u') < end;
        body.erase(0, end + 1);
        return true;
    }
};

} // namespace bench
