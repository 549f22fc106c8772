"""Holds python_tokeniser to Python's own `tokenize`, on the standard library of the Python that runs this.

    python3.11 python_versus_tokenize.py PYTHON_TOKENISER
"""

import io
import itertools
import subprocess
import sys
import sysconfig
import tempfile
import tokenize
from collections.abc import Iterator
from pathlib import Path

COMPARED = {tokenize.NAME, tokenize.NUMBER, tokenize.STRING, tokenize.OP, tokenize.NEWLINE}

# What the library has little or nothing of.
RARE_FORMS = '''переменная = 変数 + ñ_1 * 0o17 - 0b1_0 @ 1_0.0_1e+1_0J\r
x[...] **= rb'\\'' f"""a""b\\""""  Br\'\'\'\'\'\' .5.real if 1else(y:=\\
  'a\\
b')
'''


def expected_lines(source: str) -> list[str]:
    lines = []
    for token in tokenize.generate_tokens(io.StringIO(source, newline="\n").readline):
        if token.type == tokenize.ERRORTOKEN:
            raise tokenize.TokenError(f"error at {token.start}")
        if token.type in COMPARED and token.string:
            text = token.string.replace("\n", "\\n")
            lines.append(f"{token.start[0]}:{token.start[1] + 1} {tokenize.tok_name[token.type]} {text}")
    return lines


def cases() -> Iterator[tuple[str, str, list[str]]]:
    """Names, sources and their tokens. If Python's own tests are installed, some files are malformed on purpose."""
    yield "rare forms", RARE_FORMS, expected_lines(RARE_FORMS)
    for path in sorted(Path(sysconfig.get_path("stdlib")).rglob("*.py")):
        try:
            with tokenize.open(path) as file:
                source = file.read()
            yield str(path), source, expected_lines(source)
        except (SyntaxError, UnicodeError, tokenize.TokenError) as error:
            print(f"{path}: left out, as tokenize refuses it: {error}")


def main(program: str) -> int:
    files = count = 0
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "source.py")
        for name, source, expected in cases():
            files += 1
            copy.write_bytes(source.encode())
            output = subprocess.run([program, copy], stdout=subprocess.PIPE, check=False).stdout.decode()
            for theirs, ours in itertools.zip_longest(expected, output.split("\n")[:-1]):
                if ours != theirs:
                    print(f"{name}: tokenize gives {theirs!r}, but the example {ours!r}")
                    return 1
                count += 1
    print(f"{count} tokens of {files} files agree")
    return 0 if files > 100 else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
