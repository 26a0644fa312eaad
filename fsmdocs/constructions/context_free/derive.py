"""A derivation of a word, with its parse tree; or how far a word outside the language gets.

The reader can type other words, so web/kinds/grammar/narration.js orders the same sentences.
"""

from collections.abc import Iterator, Sequence

from fsmdocs.automata.context_free.earley import Prospect, prospects
from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.parse_trees import Node, ParseTree, rewritten, smallest_trees
from fsmdocs.automata.words import Word, show_symbol, show_word
from fsmdocs.constructions.context_free.parts.derivation_wording import WORDING
from fsmdocs.constructions.context_free.parts.grammars import GRAMMAR, grammar_data, input_listing
from fsmdocs.messages import say
from fsmdocs.walkthrough import (
    Activity,
    Download,
    Line,
    Mark,
    Pane,
    Request,
    Step,
    Tree,
    TreeNode,
    View,
    Walkthrough,
)
from fsmdocs.walkthrough.keys import WORD, Choice
from fsmdocs.walkthrough.prose import agree, listed, sentences

METHOD = Choice("method", "leftmost", ("leftmost", "rightmost"))
LEGEND: dict[Mark, str] = {
    "current": "production used",
    "source": "variable rewritten",
    "target": "what replaces it",
}
_MOST_SPELLED = 30


def _walkthrough(request: Request) -> Walkthrough:
    grammar, word, limits = request.given(Grammar), request[WORD], request.limits
    listing = input_listing(request)
    is_word = grammar.accepts(word, limits=limits)
    title = WORDING["form_title" if is_word else "word_title"]
    pieces = [show_symbol(symbol, request.epsilon) for symbol in word or [""]]
    panes: list[Pane] = [Line("form", title, pieces), listing]
    if is_word:
        found = smallest_trees(grammar, word, limits)
        trees = _shown(request, found)
        for key, tree in zip(("tree", "second"), trees, strict=False):
            panes.append(_pane(request, key, tree))
        captions = _deriving(request, trees, is_ambiguous=len(found) > 1)
    else:
        limits.steps.check(len(word) + 2)
        captions = _failing(request, list(prospects(grammar, word, limits)))
    downloads = [Download(grammar, listing)]
    return Walkthrough(panes, map(Step, captions), LEGEND, downloads, activity=_activity(request))


def _shown(request: Request, found: Sequence[ParseTree | None]) -> list[ParseTree]:
    """As many as the limits allow. Each also takes a step to begin and a step to end."""
    limits, steps = request.limits, 0
    nodes = limits.drawn_states._replace(excess="the parse tree would have more than {} nodes")
    nodes.check(len(found[0] or ()))
    trees = []
    for tree in filter(None, found):
        steps += 2 + sum(node.body is not None for node in tree)
        if steps > limits.max_steps or len(tree) > nodes.most:
            break
        trees.append(tree)
    if not trees:
        raise limits.steps.error()
    return trees


def _pane(request: Request, key: str, tree: ParseTree) -> Tree:
    nodes = [
        TreeNode(show_symbol(node.symbol, request.epsilon), node.parent, node.body is None)
        for node in tree
    ]
    return Tree(key, WORDING[f"{key}_title"], nodes)


def _activity(request: Request) -> Activity:
    grammar, limits = request.given(Grammar), request.limits
    data = {
        "grammar": grammar_data(grammar),
        "word": request[WORD],
        "method": request[METHOD],
        "epsilon": request.epsilon,
        "maxSteps": limits.max_steps,
        "maxNodes": limits.max_drawn_states,
        "maxParseSteps": limits.max_parse_steps,
        "wording": WORDING,
    }
    return Activity("derive", data)


def _say(request: Request, sentence: str, **parts: str) -> str:
    word, start = _spelled(request, request[WORD]), request.given(Grammar).start
    return say(WORDING[sentence], word=word, start=start, side=request[METHOD], **parts)


def _spelled(request: Request, symbols: Sequence[str], variables: Word = ()) -> str:
    alphabet = request.given(Grammar).alphabet + variables
    text = show_word(symbols[:_MOST_SPELLED], alphabet, request.epsilon)
    return f"{text}…" if len(symbols) > _MOST_SPELLED else text


def _deriving(request: Request, trees: Sequence[ParseTree], is_ambiguous: bool) -> Iterator[str]:
    yield _say(request, "begin")
    yield from _rewriting(request, trees[0], [])
    if len(trees) == 1:
        ending = _say(request, "second_too_large" if is_ambiguous else "only_tree")
        yield sentences(_say(request, "derived"), ending)
        return
    yield sentences(_say(request, "derived"), _say(request, "second_follows"))
    yield _say(request, "begin_again")
    first = [trees[0][index] for index in rewritten(trees[0], request[METHOD] == "leftmost")]
    yield from _rewriting(request, trees[1], first)
    yield _say(request, "ambiguous")


def _rewriting(request: Request, tree: ParseTree, first: Sequence[Node]) -> Iterator[str]:
    """`first` is the derivation from which this one is to part, if any."""
    variables, form = request.given(Grammar).variables, [0]
    for step, index in enumerate(rewritten(tree, request[METHOD] == "leftmost")):
        node, place = tree[index], form.index(index)
        form[place : place + 1] = node.children if node.body else []
        symbols = [tree[each].symbol for each in form[: _MOST_SPELLED + 1]]
        caption = _say(
            request,
            "rewrite" if node.body else "erase",
            production=_production(request, node),
            form=_spelled(request, symbols, variables),
        )
        parting = ""
        if first and first[step].body != node.body:
            parting = _say(request, "parting", production=_production(request, first[step]))
            first = []
        yield sentences(caption, _reason(request, tree, node), parting)


def _production(request: Request, node: Node) -> str:
    return f"{node.symbol} → {_spelled(request, node.body or (), request.given(Grammar).variables)}"


def _reason(request: Request, tree: ParseTree, node: Node) -> str:
    def share(each: Node) -> str:
        return _spelled(request, request[WORD][each.start : each.stop])

    if not node.body:
        return _say(request, "yields_nothing")
    new = [tree[child] for child in node.children if tree[child].body is not None]
    if not new:
        return _say(request, "yields_terminals", variable=node.symbol, share=share(node))
    return _say(
        request,
        agree(new, "yields_through_one", "yields_through_many"),
        variable=node.symbol,
        share=share(node),
        new=listed([each.symbol for each in new]),
        shares=listed([share(each) for each in new]),
    )


def _failing(request: Request, found: Sequence[Prospect]) -> Iterator[str]:
    if not found:
        yield _say(request, "empty_language")
        return
    word = request[WORD]
    for read, prospect in enumerate(found):
        options = [_quoted(symbol) for symbol in prospect.terminals]
        if prospect.is_word:
            options.append(WORDING["the_end"])
        parts = {"prefix": _spelled(request, word[:read]), "next": listed(options, "or")}
        yield _say(request, "prefix" if read else "no_prefix", **parts)
    if read == len(word):
        yield _say(request, "too_short", **parts)
    else:
        yield _say(request, "stuck" if read else "stuck_first", symbol=_quoted(word[read]), **parts)


def _quoted(symbol: str) -> str:
    """In a list, a terminal such as a comma would be lost."""
    return f"“{show_symbol(symbol)}”"


VIEW = View("derive", GRAMMAR, _walkthrough, keys=(WORD, METHOD))
