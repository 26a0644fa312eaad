"""Random machines and regexes."""

from itertools import product

from hypothesis import strategies as st

from fsmdocs import Machine

AWKWARD_NAMES = ["x", "y", "x,y", "ds", "∅", "dead", "S", "S'", "{x,y}", "start", "end", '"x"']
NAMES, LETTERS = st.sampled_from(AWKWARD_NAMES), st.sampled_from("abc")
ANY_TEXT = st.one_of(
    st.text(st.characters(exclude_categories=["Cc", "Cs", "Cn"]), min_size=1, max_size=4),
    st.sampled_from(["010", "on", "null", "1e3", "a b", " a", "a,b", "<&>", "\\", "#", "e\u0301"]),
    st.sampled_from(["\t", "a\nb", "\xa0", "“", "0..9", "\u2028", "😀", "~", "-", "'"]),
)


@st.composite
def machines(draw, names=NAMES, symbols=LETTERS, most=5):
    states = draw(st.lists(names.filter(str.strip), min_size=1, max_size=most, unique=True))
    real = symbols.filter(lambda symbol: symbol not in ("ε", "ϵ", "λ", "eps", "EMP"))
    alphabet = draw(st.lists(real, max_size=3, unique=True))
    state = st.sampled_from(states)
    if draw(st.booleans()):
        rule = st.tuples(state, st.sampled_from([*alphabet, *alphabet, ""]), state)
        rules = draw(st.lists(rule, min_size=len(states) - 1, max_size=3 * len(states)))
    else:
        cells = [(q, a, draw(st.sampled_from([*states, None]))) for q in states for a in alphabet]
        rules = [cell for cell in cells if cell[2]]
    finals = [q for q in states if draw(st.booleans())]
    return Machine(states, alphabet, draw(state), finals, rules)


def _compounds(parts):
    return st.one_of(
        st.builds("{}{}".format, parts, parts),
        st.builds("({}|{})".format, parts, parts),
        st.builds("({}){}".format, parts, st.sampled_from("*+?")),
    )


REGEXES = st.recursive(st.sampled_from("abcε∅"), _compounds, max_leaves=7)


def words(alphabet, longest=4):
    return [word for length in range(longest + 1) for word in product(alphabet, repeat=length)]
