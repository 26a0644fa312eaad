"""The value of `rules`, in any of its forms, for every kind of machine.

`forms.py` finds the form of each rule, and `notations.py` lists the ways to write one on a line.
A kind whose labels have several parts needs only a `Shape` to use them, through `MoveForms`.
"""
