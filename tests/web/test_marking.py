"""The exercises that marking.test.mjs answers are those that a page would get."""

from web.topics import shown, unworded


def test_cases(topic):
    topic.check_python(
        lambda block: {"data": unworded(shown({"show": "exercise"} | block).activity.data)}
    )
