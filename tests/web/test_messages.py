from fsmdocs.messages import say


def solve(message, slots):
    try:
        return {"expected": say(message, **slots)}
    except KeyError as error:
        return {"expected": {"missing": error.args[0]}}


def test_cases(topic):
    topic.check_python(solve)
