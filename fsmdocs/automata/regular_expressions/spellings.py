"""The ways in which books, TeX and programs spell the signs of a regular expression."""

import unicodedata
from string import ascii_letters, digits


def _table(spellings: dict[str, str]) -> dict[str, str]:
    return {each: sign for sign, spelled in spellings.items() for each in spelled.split()}


# Signs whatever the alphabet lists.
SIGNS = {sign: sign for sign in "()∪+*⁺?∅·Σ"} | _table({"∪": "| ∣ ⋃", "·": "∘", "*": "∗ ⋆"})
# Look-alikes, as they come from a PDF or another keyboard. The alphabet can claim them as symbols.
TWINS = _table(
    {
        "Σ": "∑ Ʃ 𝚺 𝛴 𝜮 ⅀",
        "∅": "ø Ø ⌀",
        "ε": "ɛ 𝜀 𝜖 𝛆 𝛜 𝜺 𝝐 𝜆 𝛌 𝝀",
        "∪": "｜ │ ⎮",
        "·": "⋅ ∙ • ◦",
        "*": "＊ ﹡ ⁎ ✱",
        "+": "＋",
        "?": "？",
        "(": "（",
        ")": "）",
    }
)
LONG = r"⟨(?:\\.|[^\\⟩])+⟩"  # a symbol of several characters
BARE_SYMBOL = r"[A-Za-z0-9_!#%&:;<=>@/~-]{2,}"  # one in which nothing can be a sign
BRACKETS = rf"\[\^?+\]?+(?:\[:\w+:\]|{LONG}|\\.|[^\\\]⟨])*+\]"  # a class
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

# TeX commands. Those that only space or size things have no sign.
COMMANDS = _table(
    {
        "∪": "cup bigcup union mid vert lor vee",
        "·": "cdot circ bullet",
        "*": "ast star",
        "Σ": "Sigma sum",
        "∅": "emptyset varnothing empty phi varphi Phi",
        "ε": "epsilon varepsilon lambda Lambda",
        "": "left right big Big bigl bigr Bigl Bigr quad qquad",
    }
)
FONTS = "mathtt mathbf mathrm mathit mathsf texttt textbf textrm textit textsf text"
TEX_SPACES = ",;:! "
GREEK = {unicodedata.name(letter).split()[-1].lower(): letter for letter in "αβγδζηθικμνξπρστυχψω"}

# After a backslash. A capital, as in \D, stands for every other symbol.
SHORTHANDS = {"d": digits, "w": digits + ascii_letters + "_", "s": " \t\n\r"}
BLANKS = {"n": "\n", "t": "\t", "r": "\r"}
POSIX_CLASSES = {
    "digit": digits,
    "lower": ascii_letters[:26],
    "upper": ascii_letters[26:],
    "alpha": ascii_letters,
    "alnum": digits + ascii_letters,
    "xdigit": digits + "abcdefABCDEF",
    "space": SHORTHANDS["s"],
}
