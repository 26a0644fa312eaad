import gzip
import re

import pytest
from machines import EVERY_VIEW
from sites import figure

from fsmdocs.site.markup import widgets_in
from fsmdocs.web import built, bundle_for

STEPPING = ["fsm-diagram", "fsm-downloads", "fsm-stage", "fsm-steps"]


def defined(script):
    """A name is followed by its class, or by the function that makes its widget."""
    definition = r'\("(fsm-[a-z-]+)",(?:[\w$]+\)|\([\w$]+,[\w$]+\)=>new )'
    return re.findall(definition, script.read_text("utf-8"))


def test_a_page_that_only_steps_gets_the_player_alone_in_8_kb():
    script = bundle_for(["steps", "still", "error", "notice"]).script
    assert defined(script) == STEPPING
    assert len(gzip.compress(script.read_bytes())) <= 8000


def test_no_site_gets_more_than_500_kb():
    assert sum(file.stat().st_size for file in built("all", "js").parent.iterdir()) <= 500_000


@pytest.mark.parametrize("view", EVERY_VIEW)
def test_a_figures_bundle_defines_all_its_elements(view):
    html = figure(EVERY_VIEW[view])
    elements = set(re.findall(r"<(fsm-[a-z-]+)", html))
    assert elements and elements <= set(defined(bundle_for(widgets_in(html)).script))


def test_no_bundle_would_end_the_element_that_it_is_inlined_in():
    for file in built("all", "js").parent.iterdir():
        assert not re.search("</script|</style|<!--", file.read_text("utf-8"), re.I)


def test_only_the_scripts_older_than_the_type_check_escape_it():
    """This list may only shrink."""
    web = built("all", "js").parents[1]
    exempt = {
        p for p in web.rglob("*.js") if re.search("@ts-(nocheck|ignore)", p.read_text("utf-8"))
    }
    assert {path.relative_to(web).as_posix() for path in exempt} == {
        "bundles/iframe-worker.js",
        "core/figure/diagram.js",
        "core/figure/downloads.js",
        "core/player/members.js",
        "kinds/finite/dial.js",
        "kinds/finite/machine.js",
        "kinds/finite/narration.js",
        "kinds/finite/trellis.js",
    }
