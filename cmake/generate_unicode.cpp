// Writes include/dtre/unicode/tables.hpp from the Unicode Character Database:
//
//     generate_unicode DATABASE_FOLDER include/dtre/unicode/tables.hpp
//
// Every user of the library parses that header, so the sets of code points are packed into string literals, which a
// compiler reads far faster than arrays of numbers. properties.hpp and case_folding.hpp are the matching readers.
#include <algorithm>
#include <bitset>
#include <cctype>
#include <exception>
#include <filesystem>
#include <fstream>
#include <initializer_list>
#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

constexpr unsigned code_points = 0x110000;
constexpr std::size_t line_width = 120;

using code_set = std::bitset<code_points>;
using named_sets = std::map<std::string, code_set>;
using record = std::vector<std::string>;
using std::filesystem::path;

// Reading the database

std::ifstream open(const path& file) {
    std::ifstream in(file);
    if (!in) throw std::runtime_error("cannot read " + file.string());
    return in;
}

std::string trimmed(const std::string& text) {
    const auto first = text.find_first_not_of(' ');
    return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(' ') - first + 1);
}

record split(const std::string& text, char separator) {
    record fields;
    std::istringstream in(text);
    for (std::string field; std::getline(in, field, separator);) fields.push_back(trimmed(field));
    return fields;
}

std::vector<record> read_records(const path& file) {
    std::vector<record> records;
    std::ifstream in = open(file);
    for (std::string line; std::getline(in, line);)
        if (record fields = split(line.substr(0, line.find('#')), ';'); fields.size() > 1) records.push_back(fields);
    return records;
}

unsigned code_point(const std::string& hex) { return static_cast<unsigned>(std::stoul(hex, nullptr, 16)); }

void insert_range(code_set& set, const std::string& range) {
    const unsigned last = code_point(range.substr(range.rfind('.') + 1));
    for (unsigned c = code_point(range); c <= last; ++c) set.set(c);
}

// Lines have the form "0041..005A ; Value", with several values in ScriptExtensions.txt. A file that is mostly of
// binary properties gives another as "094D ; InCB; Linker", and its sets are called "InCB=Linker".
named_sets read_sets(const path& file) {
    named_sets sets;
    for (const record& fields : read_records(file))
        for (const std::string& value : split(fields[1], ' '))
            insert_range(sets[fields.size() > 2 ? value + '=' + fields[2] : value], fields[0]);
    return sets;
}

// One record for each value of the property: its short name, its long name and any others.
std::vector<record> read_value_aliases(const path& database, const std::string& property) {
    std::vector<record> aliases;
    for (const record& fields : read_records(database / "PropertyValueAliases.txt"))
        if (fields[0] == property) aliases.emplace_back(fields.begin() + 1, fields.end());
    return aliases;
}

std::string read_version(const path& database) {
    std::string line; // "# Scripts-17.0.0.txt"
    std::getline(open(database / "Scripts.txt"), line);
    const auto first = line.find('-') + 1;
    return line.substr(first, line.rfind('.') - first);
}

// Deriving the sets that the database only describes

named_sets read_categories(const path& database) {
    named_sets groups;
    named_sets categories = read_sets(database / "extracted/DerivedGeneralCategory.txt");
    for (const auto& [name, set] : categories) groups[name.substr(0, 1)] |= set;
    for (const char* name : {"Lu", "Ll", "Lt"}) groups["LC"] |= categories.at(name);
    categories.merge(groups);
    return categories;
}

named_sets read_binary_properties(const path& database) {
    named_sets properties;
    for (const char* file :
         {"PropList.txt", "DerivedCoreProperties.txt", "emoji/emoji-data.txt", "extracted/DerivedBinaryProperties.txt"})
        properties.merge(read_sets(database / file));
    // These exist only to derive others, and UAX #44 asks libraries not to expose them.
    std::erase_if(properties, [](const auto& property) { return property.first.starts_with("Other_"); });
    return properties;
}

// UTS #18, section 1.2 and annex C. Its alpha, lower, upper, space, digit, punct and cntrl are plain aliases.
named_sets regex_classes(const named_sets& category, const named_sets& binary) {
    named_sets classes;
    classes["Any"].set();
    insert_range(classes["ASCII"], "0000..007F");
    classes["Assigned"] = ~category.at("Cn");
    classes["xdigit"] = category.at("Nd") | binary.at("Hex_Digit");
    classes["alnum"] = category.at("Nd") | binary.at("Alphabetic");
    (classes["blank"] = category.at("Zs")).set('\t');
    classes["graph"] = ~(binary.at("White_Space") | category.at("Cc") | category.at("Cs") | category.at("Cn"));
    classes["print"] = (classes["graph"] | classes["blank"]) & ~category.at("Cc");
    classes["word"] = classes["alnum"] | category.at("M") | category.at("Pc") | binary.at("Join_Control");
    return classes;
}

code_set ranges(std::initializer_list<const char*> list) {
    code_set set;
    for (const char* range : list) insert_range(set, range);
    return set;
}

// PCRE2's own properties.
named_sets pcre2_properties(const named_sets& category) {
    named_sets sets;
    sets["Xan"] = category.at("L") | category.at("N");
    sets["Xwd"] = sets["Xan"] | category.at("Mn") | category.at("Pc");
    sets["Xsp"] = sets["Xps"] = category.at("Z") | ranges({"0009..000D", "0085", "180E"});
    sets["Xuc"] = ranges({"0024", "0040", "0060", "00A0..D7FF", "E000..10FFFF"});
    return sets;
}

// The POSIX classes as PCRE2 has them with UCP, but for those that are the same as \h, \s and \w.
named_sets posix_classes(const named_sets& category) {
    named_sets sets{{"alpha", category.at("L")},
                    {"cntrl", category.at("Cc")},
                    {"digit", category.at("Nd")},
                    {"lower", category.at("Ll")},
                    {"upper", category.at("Lu")}};
    sets["alnum"] = category.at("L") | category.at("N");
    sets["graph"] =
        (~(category.at("C") | category.at("Z")) | category.at("Cf")) & ~ranges({"061C", "180E", "2066..2069"});
    sets["print"] = sets["graph"] | category.at("Zs") | ranges({"180E"});
    sets["punct"] = category.at("P") | (category.at("S") & ranges({"0000..007F"}));
    sets["xdigit"] = ranges({"0030..0039", "0041..0046", "0061..0066", "FF10..FF19", "FF21..FF26", "FF41..FF46"});
    return sets;
}

// Packing and naming the sets

void append_number(std::string& out, unsigned value) {
    for (; value >= 32; value /= 32) out += static_cast<char>('?' + 32 + value % 32);
    out += static_cast<char>('?' + value);
}

std::string pack(const code_set& set) {
    std::string out;
    for (unsigned c = 0, end = 0; c < code_points; ++c) {
        if (!set[c]) continue;
        const unsigned first = c;
        while (c < code_points && set[c]) ++c;
        append_number(out, first - end);
        append_number(out, c - 1 - first);
        end = c;
    }
    return out;
}

std::string loose(const std::string& name) {
    std::string key;
    for (const char c : name)
        if (c != '_') key += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return key;
}

// The distinct packed sets, and the sorted keys that lead to them.
struct catalogue {
    std::vector<std::string> sets;
    std::map<std::string, std::size_t> keys;

    std::size_t intern(const code_set& set) {
        const std::string packed = pack(set);
        const auto index = static_cast<std::size_t>(std::ranges::find(sets, packed) - sets.begin());
        if (index == sets.size()) sets.push_back(packed);
        return index;
    }

    void add(char kind, const record& names, const code_set& set) {
        const std::size_t index = intern(set);
        for (const std::string& name : names)
            if (keys.emplace(kind + loose(name), index).first->second != index)
                throw std::runtime_error("two properties are called " + name);
    }
};

void add_categories(catalogue& out, const path& database, const named_sets& categories) {
    for (const record& names : read_value_aliases(database, "gc")) out.add('G', names, categories.at(names[0]));
    out.add('G', {"L&"}, categories.at("LC"));
    for (const record& names : read_value_aliases(database, "gc"))
        if (names[0] == "Lu" || names[0] == "Ll" || names[0] == "Lt") out.add('I', names, categories.at("LC"));
}

// Lines of the form "# @missing: 0590..05FF; Right_To_Left" give the value of what no other line lists. A later one
// overrides an earlier.
void add_defaults(named_sets& sets, const path& file) {
    const std::string mark = "# @missing:";
    code_set unlisted;
    for (const auto& set : sets) unlisted |= set.second;
    unlisted.flip();
    std::ifstream in = open(file);
    for (std::string line; std::getline(in, line);) {
        if (!line.starts_with(mark)) continue;
        const record fields = split(line.substr(mark.size()), ';');
        const code_set taken = ranges({fields[0].c_str()}) & unlisted;
        for (auto& set : sets) set.second &= ~taken;
        sets[fields[1]] |= taken;
    }
}

// A file may name a value in either way. Values that no code point has are left out.
void add_values(catalogue& out, char kind, const std::vector<record>& aliases, const path& file) {
    named_sets sets = read_sets(file);
    add_defaults(sets, file);
    for (const record& names : aliases)
        if (const code_set set = sets[names[0]] | sets[names[1]]; set.any()) out.add(kind, names, set);
}

void add_scripts(catalogue& out, const path& database) {
    named_sets scripts = read_sets(database / "Scripts.txt");
    named_sets extensions = read_sets(database / "ScriptExtensions.txt");
    code_set known;
    for (const auto& script : scripts) known |= script.second;
    scripts["Unknown"] = ~known;
    for (const record& names : read_value_aliases(database, "sc")) {
        const code_set& script = scripts[names[1]];
        out.add('S', names, script);
        // As in PCRE2, extensions only add to a script: Common and Inherited keep the characters that have some.
        if (const code_set extended = script | extensions[names[0]]; extended != script) out.add('X', names, extended);
    }
}

void add_conjunct_breaks(catalogue& out, const named_sets& properties) {
    code_set listed;
    for (const std::string value : {"Consonant", "Extend", "Linker"}) {
        out.add('J', {value}, properties.at("InCB=" + value));
        listed |= properties.at("InCB=" + value);
    }
    out.add('J', {"None"}, ~listed);
}

catalogue read_catalogue(const path& database) {
    catalogue out;
    const named_sets categories = read_categories(database);
    const named_sets binary = read_binary_properties(database);
    add_categories(out, database, categories);
    add_scripts(out, database);
    for (const record& names : read_records(database / "PropertyAliases.txt"))
        if (binary.contains(names[1])) out.add('B', names, binary.at(names[1]));
    for (const auto& [name, set] : regex_classes(categories, binary)) out.add('B', {name}, set);
    for (const auto& [name, set] : pcre2_properties(categories)) out.add('B', {name}, set);
    for (const auto& [name, set] : posix_classes(categories)) out.add('P', {name}, set);
    add_conjunct_breaks(out, binary);
    add_values(out, 'C', read_value_aliases(database, "GCB"), database / "auxiliary/GraphemeBreakProperty.txt");
    add_values(out, 'D', read_value_aliases(database, "bc"), database / "extracted/DerivedBidiClass.txt");
    return out;
}

// Case folding

struct case_run {
    unsigned first, last;
    int delta; // 0 stands for neighbours that pair up, counted from `first`
};

// For each cased code point, the distances to the others that fold to the same one.
std::map<unsigned, std::vector<int>> read_case_distances(const path& database) {
    std::map<unsigned, std::set<unsigned>> orbits;
    for (const record& fields : read_records(database / "CaseFolding.txt"))
        if (fields[1] == "C" || fields[1] == "S")
            orbits[code_point(fields[2])].insert({code_point(fields[0]), code_point(fields[2])});
    std::map<unsigned, std::vector<int>> distances;
    for (const auto& [folded, orbit] : orbits)
        for (const unsigned from : orbit)
            for (const unsigned to : orbit)
                if (from != to) distances[from].push_back(static_cast<int>(to) - static_cast<int>(from));
    return distances;
}

// A member of a larger orbit gets one run for each partner and joins no neighbour, so that runs stay sorted by both
// ends.
std::vector<case_run> read_case_runs(const path& database) {
    std::vector<case_run> runs;
    bool previous_is_pair = false;
    for (const auto& [c, distances] : read_case_distances(database)) {
        const bool is_pair = distances.size() == 1;
        for (const int distance : distances) {
            const int delta = is_pair && (distance == 1 || distance == -1) ? 0 : distance;
            if (is_pair && previous_is_pair && runs.back().last + 1 == c && runs.back().delta == delta)
                runs.back().last = c;
            else
                runs.push_back({c, c, delta});
        }
        previous_is_pair = is_pair;
    }
    return runs;
}

// Writing the header

constexpr const char* notice = R"(//
// The data is Unicode's, modified: converted to sets of ranges and packed. Its notice follows.
//
// UNICODE LICENSE V3
//
// COPYRIGHT AND PERMISSION NOTICE
//
// Copyright (c) 1991-2025 Unicode, Inc.
//
// NOTICE TO USER: Carefully read the following legal agreement. BY DOWNLOADING, INSTALLING, COPYING OR OTHERWISE USING
// DATA FILES, AND/OR SOFTWARE, YOU UNEQUIVOCALLY ACCEPT, AND AGREE TO BE BOUND BY, ALL OF THE TERMS AND CONDITIONS OF
// THIS AGREEMENT. IF YOU DO NOT AGREE, DO NOT DOWNLOAD, INSTALL, COPY, DISTRIBUTE OR USE THE DATA FILES OR SOFTWARE.
//
// Permission is hereby granted, free of charge, to any person obtaining a copy of data files and any associated
// documentation (the "Data Files") or software and any associated documentation (the "Software") to deal in the Data
// Files or Software without restriction, including without limitation the rights to use, copy, modify, merge, publish,
// distribute, and/or sell copies of the Data Files or Software, and to permit persons to whom the Data Files or
// Software are furnished to do so, provided that either (a) this copyright and permission notice appear with all copies
// of the Data Files or Software, or (b) this copyright and permission notice appear in associated Documentation.
//
// THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT
// LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF THIRD PARTY
// RIGHTS.
//
// IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE BE LIABLE FOR ANY CLAIM, OR ANY SPECIAL
// INDIRECT OR CONSEQUENTIAL DAMAGES, OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN
// AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR
// PERFORMANCE OF THE DATA FILES OR SOFTWARE.
//
// Except as contained in this notice, the name of a copyright holder shall not be used in advertising or otherwise to
// promote the sale, use or other dealings in these Data Files or Software without prior written authorization of the
// copyright holder.
)";

// One literal over several lines, which the compiler joins.
void write_literal(std::ostream& out, const std::string& text, char terminator) {
    constexpr std::size_t piece = line_width - 10;
    std::size_t at = 0;
    do {
        std::string line = text.substr(at, piece);
        while (line.ends_with("??")) line.pop_back(); // With the bracket after it, nvcc would warn of a trigraph.
        out << (at == 0 ? "" : "\n") << "    R\"(" << line << ")\"";
        at += line.size();
    } while (at < text.size());
    out << terminator << '\n';
}

void write_sets(std::ostream& out, const std::vector<std::string>& sets) {
    out << "// For each range of a set: its distance from the end of the one before, then last - first. Numbers are "
           "in\n"
           "// base 32, low digit first, written from '?' on, with 32 added to every digit but the last. One literal "
           "for\n"
           "// each set keeps constant evaluation from ever handling the others.\n"
           "inline constexpr const char* packed_sets[] = {\n";
    for (const std::string& set : sets) write_literal(out, set, ',');
    out << "};\n\n";
}

void write_names(std::ostream& out, const std::map<std::string, std::size_t>& keys) {
    std::string entries;
    for (const auto& [key, set] : keys) entries += ' ' + key + '#' + std::to_string(set);
    out << "// Sorted entries: a space, a kind, a name in lower case without separators, '#', an index of "
           "packed_sets.\n"
           "// The kinds are B (binary property), C (grapheme cluster break), D (bidirectional class), G (general\n"
           "// category), I (general category when case is ignored), J (Indic conjunct break), P (POSIX class), S "
           "(script)\n"
           "// and X (script with extensions). I and X are there only where they differ from G and S.\n"
        << "inline constexpr int set_names_size = " << entries.size() << ";\n"
        << "inline constexpr const char* set_names =\n";
    write_literal(out, entries + ' ', ';');
}

void write_case_runs(std::ostream& out, const std::vector<case_run>& runs) {
    constexpr int bias = code_points;
    std::string digits;
    for (const case_run& run : runs)
        for (const unsigned value : {run.first, run.last, static_cast<unsigned>(run.delta + bias)})
            for (const int shift : {18, 12, 6, 0}) digits += static_cast<char>('?' + (value >> shift) % 64);
    out << "\n// Sorted runs of three numbers: first, last and delta + bias, each four digits in base 64 from '?' "
           "on.\n"
           "// A code point c of a run folds like c + delta; where delta is 0, neighbours pair up from the first on.\n"
           "// A code point with several partners has a run for each.\n"
        << "inline constexpr int case_delta_bias = " << bias << ";\n"
        << "inline constexpr int case_run_count = " << runs.size() << ";\n"
        << "inline constexpr const char* case_runs =\n";
    write_literal(out, digits, ';');
}

std::string header(const path& database) {
    const catalogue properties = read_catalogue(database);
    const std::string version = read_version(database);
    std::ostringstream out;
    out << "// Properties and simple case folding from the Unicode Character Database " << version << ".\n"
        << "// Written by cmake/generate_unicode.cpp (the target `unicode-tables`); do not edit.\n"
        << notice << "#pragma once\n\n#include <dtre/support/config.hpp>\n\n"
        << "// clang-format off\nnamespace DTRE_NAMESPACE::detail::unicode {\n\n"
        << "inline constexpr const char* version = \"" << version << "\";\n\n";
    write_sets(out, properties.sets);
    write_names(out, properties.keys);
    write_case_runs(out, read_case_runs(database));
    out << "\n} // namespace DTRE_NAMESPACE::detail::unicode\n// clang-format on\n";
    return out.str();
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 3) throw std::runtime_error("usage: generate_unicode DATABASE_FOLDER OUTPUT_FILE");
    const std::string text = header(argv[1]);
    if (!(std::ofstream(argv[2]) << text << std::flush))
        throw std::runtime_error(std::string("cannot write ") + argv[2]);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
