"""A reader's mouse, keys and eyes on one page, in either engine. Elements are CSS selectors."""

ENTER, END, RIGHT = "\ue007", "\ue010", "\ue014"  # WebDriver's codes
PRESS, RELEASE = {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}
BOX = """
const element = document.querySelector(selector);
if (!element) throw new Error(`Nothing matches ${selector}`);
element.scrollIntoView({block: "center", behavior: "instant"});
return element.getBoundingClientRect().toJSON();
"""
COLOURS = """
const image = new Image();
image.src = `data:image/png;base64,${png}`;
await image.decode();
const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
context.drawImage(image, 0, 0);
const pixels = new Uint32Array(context.getImageData(...area).data.buffer);
return new Set(pixels).size;
"""


def move_to(x, y):
    return {"type": "pointerMove", "x": round(x), "y": round(y), "duration": 0}


class Tab:
    def __init__(self, driver, url):
        self.driver, self.url = driver, url

    def open(self, name):
        self.driver.go(f"{self.url}/{name}/")
        self.settle()  # diagrams take their size a frame after they start

    def settle(self):
        self.run("for (const _ of [1, 2]) await new Promise(requestAnimationFrame)")

    def run(self, body, **values):
        """Runs the body of an async function, whose parameters are the named values."""
        script = f"return (async ({', '.join(values)}) => {{ {body} }})(...arguments)"
        return self.driver.run(script, list(values.values()))

    def each(self, selector, expression):
        """The expression's value for every `element` that matches."""
        body = f"return [...document.querySelectorAll(selector)].map((element) => {expression})"
        return self.run(body, selector=selector)

    def text(self, selector):
        return self.each(selector, "element.textContent")[0]

    def shown(self, selector):
        """How many of these a reader can see."""
        return sum(self.each(selector, "element.checkVisibility({visibilityProperty: true})"))

    def box(self, selector):
        """Scrolls to it, and says where it is in the window."""
        return self.run(BOX, selector=selector)

    def centre(self, selector):
        box = self.box(selector)
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def mouse(self, *actions):
        source = {"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}}
        self.driver.perform(source | {"actions": actions})

    def point(self, selector):
        self.mouse(move_to(*self.centre(selector)))

    def click(self, selector):
        self.mouse(move_to(*self.centre(selector)), PRESS, RELEASE)

    def press(self, action):
        self.click(f"button[data-action={action}]")

    def drag(self, selector, right, down):
        x, y = self.centre(selector)
        path = [move_to(x + right * part / 4, y + down * part / 4) for part in range(1, 5)]
        self.mouse(move_to(x, y), PRESS, *path, RELEASE)

    def keys(self, keys):
        actions = [{"type": way, "value": key} for key in keys for way in ("keyDown", "keyUp")]
        self.driver.perform({"type": "key", "id": "keyboard", "actions": actions})

    def fill(self, selector, text):
        self.click(selector)
        self.run("document.activeElement.select()")
        self.keys(text)

    def colours(self, x, y, width, height):
        """How many colours are painted in this part of the window."""
        self.settle()  # WebKit's screenshot shows the last frame painted, however old
        area = [round(number) for number in (x, y, width, height)]
        return self.run(COLOURS, png=self.driver.screenshot(), area=area)

    def take_faults(self):
        """What watch.html has noted since the last call."""
        body = "const {faults} = sessionStorage; sessionStorage.clear(); return faults ?? ''"
        return self.run(body).splitlines()
