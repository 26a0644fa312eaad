"""The sentences of a split. The build and the script both put them in order."""

WORDING = {
    "rejected": (
        "The machine rejects {w}, and the pumping lemma speaks only of words in the language, "
        "so there is nothing to pump."
    ),
    "long": (
        "Let p = {p}, the number of states. The machine accepts w = {w}, and |w| = {length} ≥ p. "
        "Counting the start, its run makes more visits than there are states, "
        "so some state must come twice."
    ),
    "short": (
        "Let p = {p}, the number of states. The machine accepts w = {w}, but |w| = {length} < p, "
        "so its run need not repeat a state."
    ),
    "start": "The run starts in state {state}.",
    "start_nfa": "We follow a shortest accepting path, from state {state}.",
    "new": "Reading {symbol} leads to {state}, which is new. States visited: {count} of {p}.",
    "new_silently": (
        "An {epsilon} rule reads nothing and leads to {state}, which is new. "
        "States visited: {count} of {p}."
    ),
    "again": (
        "Reading {symbol} leads to {state} again: the first state to repeat. "
        "The run has gone round a loop, and its two visits to {state} cut w into x, y and z."
    ),
    "again_silently": (
        "An {epsilon} rule leads to {state} again: the first state to repeat. "
        "The run has gone round a loop, and its two visits to {state} cut w into x, y and z."
    ),
    "no_loop": (
        "All of w is read, and no state came twice, so there is no loop to pump. "
        "The lemma promises one only for words of length p = {p} or more."
    ),
    "suggestion": "A word that can be pumped is {example}.",
    "finite": "This language is finite: no word in it has length {p} or more.",
    "x": "x = {x} is what is read before the loop: it leads from the start to {state}.",
    "x_empty": "x = {x} is empty: nothing is read before the first visit to {state}.",
    "y": (
        "y = {y} is what the loop reads, from {state} back to {state}. "
        "Something is read between the two visits, so |y| ≥ 1. Here |y| = {y_length}."
    ),
    "no_silent_loop": "A cycle of {epsilon} rules alone would not do: it reads nothing.",
    "bound": (
        "Reading p symbols makes at least p + 1 visits, and there are only p states. "
        "So the first repeat, where y ends, comes within p symbols: |xy| ≤ p. "
        "Here |xy| = {xy_length} and p = {p}."
    ),
    "z": "z = {z} is the rest of w: it leads from {state} to the final state {final}.",
    "z_empty": "z = {z} is empty: all of w is read when the loop ends.",
    "pump": (
        "However often the run goes round the loop, it is back in state {state}, and z leads on "
        "to acceptance. So xyⁱz is accepted for every i ≥ 0, such as xz = {down} and xyyz = {up}."
    ),
}
