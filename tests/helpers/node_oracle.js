// Replaces the cases in a file by their answers, for node_oracle.hpp. A case is a line with a pattern, its flags and
// some texts. Its answer has four lines for each text, and then an empty one. Offsets count bytes of UTF-8.
const fs = require("fs");

const decode = (hex) => Buffer.from(hex, "hex").toString();

function show(match, text) {
    if (!match) return "none";
    const offset = (index) => Buffer.byteLength(text.slice(0, index));
    return Array.from(match.indices, (span) => (span ? span.map(offset).join(",") : "-")).join(" ");
}

function run(pattern, flags, text, from) {
    const regex = new RegExp(pattern, "d" + flags);
    regex.lastIndex = from;
    return regex.exec(text);
}

// After an empty match comes one that ends later, as in dtre.
function all(pattern, flags, text) {
    let shown = "";
    for (let match = run(pattern, "g" + flags, text, 0); match; ) {
        shown += show(match, text) + ";";
        const end = match.indices[0][1];
        const letters = Array.from(text.slice(0, end)).length;
        const next = match[0] === "" ? `(?:${pattern})(?<=[\\s\\S]{${letters + 1}})` : pattern;
        match = run(next, "g" + flags, text, end);
    }
    return shown;
}

function answer([hex, flags, ...texts]) {
    const pattern = decode(hex);
    try {
        new RegExp(pattern, flags);
    } catch {
        return "\n";
    }
    const lines = texts.map(decode).flatMap((text) => [
        show(run(`(?:${pattern})(?![\\s\\S])`, "y" + flags, text, 0), text),
        show(run(pattern, "y" + flags, text, 0), text),
        show(run(pattern, flags, text, 0), text),
        all(pattern, flags, text),
    ]);
    return lines.join("\n") + "\n\n";
}

const file = process.argv[2];
const cases = fs.readFileSync(file, "utf8").split("\n").slice(0, -1);
fs.writeFileSync(file, cases.map((line) => answer(line.split(" "))).join(""));
