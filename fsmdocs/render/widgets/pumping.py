"""The pumping lemma: a finite automaton's word to pump, and the game on any other language."""

from fsmdocs.render.widgets.activity import FEEDBACK, config, text_button, word_bar
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import INPUT, steps

_TYPED = 'autocomplete="off" autocapitalize="off" spellcheck="false"'
_I_FIELD = f'<label>i = {INPUT}name="i" inputmode="numeric" {_TYPED}></label>'
_PUMP = (
    f'<form class="fsm-bar fsm-pump">{text_button("pump-down", "Pump down")}{_I_FIELD}'
    f"{text_button('pump-up', 'Pump up')}{FEEDBACK}</form>"
)
_SAID = '<p class="fsm-said" aria-live="polite"></p>'
_ROUND = (
    '<div class="fsm-round fsm-scripted">'
    f'<div data-move="word">{_SAID}<form class="fsm-bar">'
    f'<label>w = {INPUT}name="word" {_TYPED}></label><button>Play w</button>{FEEDBACK}</form>'
    '<p class="fsm-aid">You can write powers, such as <span></span>.</p></div>'
    f'<div data-move="i" hidden>{_SAID}<div class="fsm-pieces"></div>'
    f'<form class="fsm-bar">{_I_FIELD}<button>Play i</button>{FEEDBACK}</form></div>'
    f'<div data-move="outcome" hidden><div class="fsm-pieces"></div>{_SAID}</div>'
    f'<div class="fsm-bar">{text_button("round", "New round, with another p")}</div></div>'
)


def split(contents: Contents) -> str:
    """The script sets the pump under the tape."""
    return f"<fsm-pumping{config(contents)}>{steps(contents, word_bar())}{_PUMP}</fsm-pumping>"


def game(contents: Contents) -> str:
    rules = "".join(f"<li>{rule}</li>" for rule in contents.captions)
    inside = f'{contents.body}<ol class="fsm-captions">{rules}</ol>{_ROUND}'
    return f"<fsm-pumping-game{config(contents)}>{inside}</fsm-pumping-game>"
