"""The values of `show`."""

from fsmdocs.constructions import (
    complement,
    concat,
    elimination,
    epsilon_removal,
    equivalence,
    exercise,
    minimize,
    plain,
    product,
    reverse,
    run,
    star,
    subset,
    thompson,
    union,
)
from fsmdocs.constructions.view import View

VIEWS: dict[str, View] = {
    "diagram": plain.DIAGRAM,
    "table": plain.TABLE,
    "nfa-to-dfa": subset.VIEW,
    "remove-epsilon": epsilon_removal.VIEW,
    "minimize": minimize.VIEW,
    "regex-to-nfa": thompson.VIEW,
    "to-regex": elimination.VIEW,
    "union": union.VIEW,
    "concat": concat.VIEW,
    "star": star.VIEW,
    "complement": complement.VIEW,
    "intersection": product.INTERSECTION.view,
    "difference": product.DIFFERENCE.view,
    "reverse": reverse.VIEW,
    "equivalence": equivalence.VIEW,
    "run": run.VIEW,
    "exercise": exercise.VIEW,
}
