import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import ANY_TEXT, words

from fsmdocs import FsmError, Machine, counterexample, from_regex, to_regex
from fsmdocs.automata.regular_expressions.algebra import one_of, written
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.constructions.regular.thompson import VIEW, fragments, regex_to_nfa
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.walkthrough import Request, Source

DIGIT = "(0|1|2|3|4|5|6|7|8|9)"
CLASSES = {"digit": ("0", "1"), "letter": ("a", "b"), "letter_": ("a", "b", "_")}


def means(regex, plain):
    nfa = regex_to_nfa(regex, None, DEFAULT_LIMITS.explored)
    return counterexample(nfa, from_regex(plain)) is None


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        (r"(0 \cup 1)^* 1", "(0|1)*1"),
        (r"$\left(a \mid \varepsilon\right)^{\ast} \cdot b \cup \emptyset$", "a*b"),
        (r"\mathtt{0}^\star\,\texttt{10}^{+} \circ \epsilon", "0*100*"),
        (r"\{a, b\}^* \cup \{\lambda, cc\}", "(a|b)*|cc"),
        (r"\alpha\beta^*", "αβ*"),
        (r"\d\d", DIGIT * 2),
        (r"\dx\.\n", DIGIT + "x\\.\\\n"),
        ("(0|1)*1(0|1)^2", "(0|1)*1(0|1)(0|1)"),
        ("a^{10}|b^10|c¹⁰", f"{'a' * 10}|{'b' * 10}|{'c' * 10}"),
        ("a^{*}b^{+}c^∗", "a*bb*c*"),
        ("a^0b^1(c²)³", "bcccccc"),
        ("a{2}", "aa"),
        ("a{2,4}", "aa|aaa|aaaa"),
        ("a{2,}b{,1}c{0,}", "aaa*b?c*"),
        ("[a-c]", "a|b|c"),
        ("[]a-][*+]", r"(\]|a|-)(\*|\+)"),
        ("[[:digit:]x]|{0,1,...,9}|[0–9]", DIGIT + "|x"),
        ("{0,1}*1{0,1}", "(0|1)*1(0|1)"),
        ("1{0,1}*", "1(0|1)*"),
        ("{ab, ε}{a,b}{2}|{}", "(ab)?(a|b)(a|b)"),
        ("(?:ab)*(?P<last>c)", "(ab)*c"),
        ("a|ø", "a"),
        ("（a｜ɛ）⋅b＊", "a?b*"),
        (r"\.\$\^\!", "⟨.⟩⟨$⟩⟨^⟩⟨!⟩"),
    ],
)
def test_notation(typed, plain):
    regex = parse_regex(typed)
    assert means(regex, plain)
    assert regex.notices == ()


@pytest.mark.parametrize(
    ("typed", "alphabet", "plain"),
    [
        ("∑*a", "ab", "(a|b)*a"),
        (r"\Sigma^2", "ab", "(a|b)(a|b)"),
        ("[^ab]", "abcd", "c|d"),
        ("Σ−{a,b}", "abcd", "c|d"),
        (r"[a-z]\d\D", "a1", "a1a"),
        ("a^2", "a^2", r"a\^2"),
        ("∑ø²", "∑ø²", r"\∑\ø\²"),
        (r"\d\n", "dn", "dn"),
        ("^a.Φ$", "^a.Φ$", r"\^a\.\Φ\$"),
    ],
)
def test_notation_over_an_alphabet(typed, alphabet, plain):
    regex = parse_regex(typed, alphabet=list(alphabet))
    assert means(regex, plain)
    assert regex.notices == ()


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("letter(letter|digit)*", "(a|b)(a|b|0|1)*"),
        ("{digit}⟨digit⟩{2}", "(0|1)(0|1)(0|1)"),
        ("letter_ x", "(a|b|_)x"),
        ("[^⟨letter⟩]", "0|1|_"),
    ],
)
def test_named_classes(typed, plain):
    assert means(parse_regex(typed, classes=CLASSES), plain)


@pytest.mark.parametrize(
    ("typed", "plain", "mend"),
    [
        ("^ab*$", r"\^ab*\$", "leave an anchor out"),
        ("^01", r"\^01", "leave an anchor out"),
        ("(a|$)b", r"(a|\$)b", "write ε"),
        ("(!+a)b", r"(\!|a)b", "write ε"),
        ("a.b", r"a\.b", "write Σ"),
        ("a|Φ", r"a|\Φ", "write ∅"),
        ("søt", r"s\øt", "write ∅"),
        ("a^n", r"a\^n", "a^3"),
        ("0 U 1", "0U1", "write ∪"),
        ("0-9", r"0\-9", "[a-z]"),
        (r"\{0,1\}", "⟨{⟩0,1⟨}⟩", "{0,1}"),
        (r"\eps", "e p s", "write ε"),
        (r"(a)\1", "a1", "back-references"),
        ("1{0,1}", "1?", "[01]"),
        ("1^11", "1" * 11, "^{1}1"),
        ("[a,b]", "a|,|b", "[ab]"),
        ("a{2}?", "(aa)?", "lazy"),
    ],
)
def test_what_is_ambiguous_gets_a_notice(typed, plain, mend):
    regex = parse_regex(typed, plus="union")
    assert means(regex, plain)
    assert mend in regex.notices[0].message


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        (r"a \cupp b", r"character 3: .*no command.*Did you mean .*cup"),
        (r"a\dots", "no command"),
        ("a^{n}", "a power is a number"),
        ("a{n}", "a count is a number"),
        ("a{4,2}", "runs backward"),
        ("[z-a]", "character 2: .*runs backward"),
        ("[^a]", "needs an alphabet"),
        ("[aε]", "not the empty word"),
        ("{digit}", "not in classes"),
        ("{a,b", "never closed"),
        ("(?=a)", "only"),
        ("a^1000000000", "max_regex_length"),
        ("a^" + "9" * 5000, "max_regex_length"),
        ("((a^999)^999)^999", "max_regex_length"),
        ("[a-z]{9999}", "max_regex_length"),
        ("[ -\U0010ffff]", "max_symbols"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_refusals(typed, message):
    with pytest.raises(FsmError, match=message):
        parse_regex(typed)


def test_only_classes_count_as_sets():
    assert all(parse_regex(text).uses_sets for text in ("[ab]", r"\d", "{0,1}"))
    assert not parse_regex("Σ(a|b)^2", alphabet=["a", "b"]).uses_sets


def test_a_class_is_one_piece():
    (piece,) = fragments(parse_regex("[0-9]"), DEFAULT_LIMITS.explored)
    assert piece.rules == [("0", digit, "1") for digit in "0123456789"]


PATTERNS = st.recursive(
    st.sampled_from(
        ["a", "1", "-", r"\d", r"\w", r"\D", r"\W", "[a-c]", "[^a]", r"[\d-]", "[^-1]"]
    ),
    lambda inner: (
        st.builds("{}{}".format, inner, inner)
        | st.builds("(?:{}|{})".format, inner, inner)
        | st.builds(
            "({}){}".format,
            inner,
            st.sampled_from(["*", "?", "{0}", "{1}", "{2}", "{0,2}", "{1,3}", "{2,}", "{0,}"]),
        )
    ),
    max_leaves=5,
)


@settings(derandomize=True)
@given(PATTERNS)
def test_classes_and_counts_agree_with_re(text):
    ours = from_regex(text, alphabet=list("ab1-"))
    for word in words("ab1-", 3):
        assert ours.accepts(word) == bool(re.fullmatch(text, "".join(word)))


@settings(derandomize=True)
@given(st.sets(ANY_TEXT | st.sampled_from("abcdeps012-^],:[\\ "), min_size=1))
def test_a_set_of_symbols_reads_back(symbols):
    symbols = {symbol for symbol in symbols if from_regex(written(one_of([symbol]))).alphabet}
    assert set(from_regex(written(one_of(symbols))).alphabet) == symbols


def test_a_set_of_symbols_is_compact():
    assert one_of("9876543210_").text == "[0-9_]"
    assert one_of("a").text == "a"


@pytest.mark.parametrize("word", ["epsilon", "a²", "ø", "∑", "\\d", "aˆ2"])
def test_symbols_that_spell_notation_survive(word):
    rules = [(str(index), symbol, str(index + 1)) for index, symbol in enumerate(word)]
    assert from_regex(to_regex(Machine(start="0", finals=[str(len(word))], rules=rules))).accepts(
        list(word)
    )


def test_the_parts_point_into_the_typed_text():
    typed = r"$\left(a \cup [0-9]\right)^{2}$"
    whole = parse_regex(typed)
    assert whole.text == typed
    for part, *_ in fragments(whole, DEFAULT_LIMITS.explored):
        assert typed[part.offset :].startswith(part.text)


def test_a_grouped_class_has_one_label_and_one_step():
    regex = parse_regex("[a-f][0-9]")
    nfa = regex_to_nfa(regex, None, DEFAULT_LIMITS.explored)
    walkthrough = VIEW.walkthrough(Request(Source(nfa, regex=regex, grouped=True)))
    assert [label.text for label in walkthrough.panes[1].drawings[0]] == ["a–f", "0–9", "ε"]
    assert len(list(walkthrough.steps)) == 4
