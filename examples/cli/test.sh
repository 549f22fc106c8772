#!/usr/bin/env bash
# Runs the dtre command as a user would, and checks what it prints and its exit status.
#
#     test.sh PROGRAM PART
set -uo pipefail
program=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 2
failures=0

# expect STATUS OUTPUT ARGUMENT...: OUTPUT is a glob for all that is printed, with ; for the end of a line.
expect() {
    local output status
    output=$("$program" "${@:3}" 2>&1 | tr '\n' ';')
    status=$?
    # shellcheck disable=SC2053
    [[ $status == "$1" && $output == $2 ]] && return
    printf 'dtre %s\n  expected %s: %s\n  got      %s: %s\n' "${*:3}" "$1" "$2" "$status" "$output"
    failures=$((failures + 1))
}

part_grep() {
    printf 'apple pie\nApple\n\nbanana & co\npineapple\n' >fruit
    printf 'leek\n' >greens
    expect 0 'apple pie;pineapple;' grep apple fruit
    expect 1 '' grep cherry fruit
    expect 0 '1:apple pie;2:Apple;' grep -inw apple fruit
    expect 0 '3;' grep -cv apple fruit
    expect 0 'an;an;' grep -o '(an)?' fruit
    expect 0 '3:;' grep -nx '' fruit
    expect 0 'apple pie;' grep -m1 apple fruit
    expect 0 'pineapple;' grep -x '.*apple.*&~(.*pie)' fruit
    expect 0 'banana & co;' grep -F 'a & c' fruit
    expect 0 'banana & co;' grep -x '\Qbanana & co' fruit
    expect 0 'Apple;' grep -x '(?x) A pple # a comment' fruit
    expect 0 'fruit:Apple;greens:leek;' grep -e ^A -e ee fruit greens
    expect 0 'leek;' grep -h ee fruit greens
    expect 0 'greens;' grep -l ee fruit greens
    expect 0 'fruit;' grep -L ee fruit greens
    expect 0 '(standard input):leek;' grep -H ee <greens
    expect 2 'dtre: absent: No such file*;greens:leek;' grep ee absent greens
    expect 2 '' grep -s ee absent
    expect 0 '' grep -qs ee absent greens
    expect 2 'dtre: .: Is a directory;' grep ee .
    expect 0 '<a>;<b> c;<d>;' grep -o -e '<.*?>' -e '<b> c' <<<'<a> <b> c <d>'
    expect 0 '-12;' grep -o '-?\d+' <<<'x -12'
    expect 2 'dtre: unclosed group, offset 2;  ab(c;    ^;' grep -w 'ab(c' fruit
    expect 2 'dtre: unmatched closing parenthesis, offset 1;*' grep -x 'a)(b' fruit
}

part_max_cost() {
    printf 'the colour red\ncalor\ncolón\nwatercolors\nblue\n' >paints
    expect 0 'the colour red;calor;colón;watercolors;' grep --max-cost 2 'colou?r' paints
    expect 0 'colour;calor;color;' grep -o --max-cost=1 'colou?r' paints
    expect 0 '1:the colour red;2:calor;' grep -nw --max-cost=1 'colou?r' paints
    expect 0 'calor;colón;' grep -xi --max-cost=1 -e COLON -e COLOR paints
    expect 0 '2;' grep -c --max-cost=0 'colou?r' paints
    expect 2 'dtre: this cannot be combined with edits: a lookahead of unbounded length;' grep --max-cost=1 'a(?=.*b)' paints
    expect 2 "*--max-cost: '-1' is not a count*" grep --max-cost=-1 a paints
}

part_encodings() {
    local encoding
    for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
        printf '\xEF\xBB\xBFCafé\r\nĊ\r\n😀 end' | iconv -f UTF-8 -t "$encoding" >"$encoding"
        expect 0 '1:Café;2:Ċ;3:😀 end;' grep -nix 'CAFÉ|\w|. end' "$encoding"
    done
    printf '\xFF\xFEa\0\x00\xD8b\0c' >broken16
    expect 0 '1;' grep -cx 'a\x{FFFD}b\x{FFFD}' broken16
    printf 'caf\xE9 au lait\n\xFF\0tea\n' >latin1
    expect 0 'lait;tea;' grep -o 'lait|tea' latin1
    expect 1 '' grep 'caf. ' latin1
    expect 1 'dtre: latin1:1: warning: not UTF-8, so matches may be missed; convert it with iconv;' grep café latin1
    expect 0 '1;' grep -c --bytes 'caf\xE9 ' latin1
    printf 't\0e\0a\0\n\0' >unmarked
    expect 2 '*UTF-16 with no byte-order mark*' grep tea unmarked
    printf '\na\nb' >short
    expect 0 '1:;2:a;3:b;' grep -n '' short
    printf '\xEF\xBB\xBF' >only_mark
    expect 1 '0;' grep -c '' only_mark
}

part_explain() {
    expect 0 'tier:   1,*;states: *;table:  about * bytes;groups: none;search: probes,*;engines of a match: whole DFA;engines of a search: fixed classes;  not class run, as *;terms:  3,*;  0  ab;  1  b;  2  ?e;' explain ab
    expect 0 'tier:   1,*;groups: masks,*;search: masks,*' explain '(.*?): (.*)'
    expect 0 '*;groups: trail,*;search: tables,*' explain '(a?)*b'
    expect 0 'tier:   2,*terms:  32,*...;' explain '[ab]*a[ab]{30}'
    expect 0 'tier:   3,*more than*' explain '(?E)~([ab]*a[ab]{20})'
    expect 0 'tier:   1,*not listed*assertion;' explain '\bif\b'
    expect 2 '*back-references*' explain '(a+)\1'
}

part_dot() {
    expect 0 'digraph*"bc"*' dot abc
    expect 0 'digraph*1/6*' dot -w rationals '(<1/6>a*+<1/3>b*)*'
    expect 2 '*max_states = 10,*' dot -dw integers --max-states 10 'a*+(<2>a)*'
    expect 0 'digraph*dashed*3 ?label="a?+<8>(<2>a)?"*' dot -dw integers --first 3 'a*+(<2>a)*'
}

part_weight() {
    expect 0 '2;2/3;4/9;' weight '(<1/6>a*+<1/3>b*)*' '' a ab
    expect 0 '13;' weight -w integers '(0+1)*1(<2>0+<2>1)*' 1101
    expect 0 '3;' weight -w min_plus '(<1>a+<2>b)*' ab
    expect 0 '1;0;0;1;' weight '\[a,b\]+\+\+' '[a,b]' '[]' dot ++
    expect 0 '1;' weight '[ab]' -a ab -- a
    expect 0 '2;1;' weight --symbols '⟨2⟩a+ε' a ''
    expect 2 '*undefined star*' weight '(a*)*' a
    expect 2 "*unknown weights 'complex'*" weight -w complex a a
}

part_words() {
    expect 0 'aa;ba;bb;' words '(?E)[ab]{2}&~(ab)'
    expect 0 ';a;aa;' words -m3 'a*'
    expect 0 'éé;' words -l2 '(?u)é+'
    expect 1 '' words 'a^'
    expect 0 '1000;' words -cl3 '\d+'
    expect 0 'about 1.26765e30;' words -cl100 '[ab]*'
    expect 1 '0;' words -cl3 'ab'
    expect 0 'x[0-9];x[0-9];' words -r -l2 -m2 --seed 1 'x\d*'
    expect 2 '*need --length*' words -r a
}

part_compare() {
    expect 0 'equivalent;' compare '(a|b)*' '(a*b*)*'
    expect 1 'only the first matches "a";' compare 'a*' '(aa)*'
    expect 1 'only the first matches "";only the second matches "?x0A";' compare 'a?' 'a|\n'
    expect 0 'equivalent;' compare '[ab]' '[ba]'
    expect 1 'only the second matches "--";' compare '-' '--?'
    expect 2 '*unclosed class*' compare a '[a'
}

part_usage() {
    expect 0 '*grep*explain*dot*weight*words*compare*' --help
    expect 0 '*--invert-match*' grep --help
    expect 2 '*Usage*'
    expect 2 '*pattern is required*' grep
    expect 2 '*frobnicate*' frobnicate
    expect 2 "*--max-count: 'many' is not a count*" grep -m many a
    expect 2 '*--regexp needs a value*' grep -e
    expect 2 '*--count takes no value*' grep --count=3 a
    expect 2 '*unknown option -z*' grep -iz a
    expect 2 '*--max-states: must be at least 1*' dot --max-states=0 a
    expect 2 '*too few operands*' weight a
    expect 2 "*unexpected operand 'c'*" compare a b c
    expect 0 '*--deterministic*' dot -h
}

"part_$2" </dev/null || exit 2
((failures == 0))
