"""Opens a file in headless Chromium, and acts on it as a reader would.

    python3 chromium.py FILE STEP...

Each step is the name of a method of Page, and perhaps a colon and its argument, as in `width:390`.
What a step returns is printed as a line of JSON. The browser is driven through a pipe, with the
Chrome DevTools Protocol.
"""

import base64
import json
import os
import pathlib
import select
import subprocess
import sys
import tempfile

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--hide-scrollbars",
         "--disable-background-networking", "--disable-component-update", "--disable-sync",
         "--remote-debugging-pipe"]
SECONDS_UNTIL_STUCK = 600


class Browser:
    """A Chromium with an empty profile and one tab, for use in `with`."""

    def __enter__(self):
        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        flags = FLAGS + ["--user-data-dir=" + self._profile.name]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # It does not start as root otherwise.
        # Chromium reads commands from descriptor 3, and answers on 4.
        self._process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            env={**os.environ, "HOME": self._profile.name})
        self._unread = b""
        self._last_id = 0
        self._tab = {}
        self.events = []
        target = self.call("Target.createTarget", url="about:blank")
        self._tab = self.call("Target.attachToTarget", flatten=True, **target)
        return self

    def __exit__(self, *_):
        self._process.communicate()  # It ends when its pipe is closed.
        self._profile.cleanup()

    def _receive(self):
        while b"\0" not in self._unread:
            if not select.select([self._process.stdout], [], [], SECONDS_UNTIL_STUCK)[0]:
                self._process.kill()
                raise RuntimeError("Chromium does not answer")
            more = os.read(self._process.stdout.fileno(), 1 << 16)
            if not more:
                raise RuntimeError("Chromium has ended")
            self._unread += more
        text, self._unread = self._unread.split(b"\0", 1)
        message = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method, **parameters):
        self._last_id += 1
        command = {"id": self._last_id, "method": method, "params": parameters, **self._tab}
        self._process.stdin.write(json.dumps(command).encode() + b"\0")
        self._process.stdin.flush()
        answer = self._receive()
        while answer.get("id") != self._last_id:
            answer = self._receive()
        if "error" in answer:
            raise RuntimeError(f"{method}: {answer['error']}")
        return answer["result"]

    def wait_for(self, event):
        while self._receive().get("method") != event:
            pass


class Page:
    """A file in the browser's tab. Its public methods are the steps."""

    def __init__(self, browser, file):
        self._browser = browser
        self._address = pathlib.Path(file).resolve().as_uri()
        self._has_scripts = True
        for domain in ["Page", "Network", "Runtime", "Log"]:
            browser.call(domain + ".enable")
        browser.call("Emulation.setFocusEmulationEnabled", enabled=True)
        self.width(1200)

    def width(self, pixels, height=800):
        self._browser.call("Emulation.setDeviceMetricsOverride", width=int(pixels), height=height,
                           deviceScaleFactor=1, mobile=False)

    def dark(self):
        self._browser.call("Emulation.setEmulatedMedia",
                           features=[{"name": "prefers-color-scheme", "value": "dark"}])

    def without_scripts(self):
        self._has_scripts = False
        self._browser.call("Emulation.setScriptExecutionDisabled", value=True)

    def load(self, fragment=""):
        for address in ["about:blank", self._address + fragment]:
            self._browser.call("Page.navigate", url=address)
            self._browser.wait_for("Page.loadEventFired")

    def open(self, fragment=""):
        self.load(fragment)
        self.settle()

    def value(self, expression):
        """Of an expression in JavaScript, or of the promise that it gives."""
        answer = self._browser.call("Runtime.evaluate", expression=expression, awaitPromise=True,
                                    returnByValue=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(answer["exceptionDetails"])
        return answer["result"].get("value")

    def run(self, script):
        self.value(script + "; undefined")
        self.settle()

    def settle(self):
        """Waits until the page has stayed the same for several frames."""
        if self._has_scripts:
            self.value("""(async () => {
              let quietFrames = 0;
              const observer = new MutationObserver(() => { quietFrames = 0; });
              observer.observe(document, {childList: true, subtree: true});
              await document.fonts.ready;
              while (quietFrames++ < 8) {
                await new Promise(next => requestAnimationFrame(() => setTimeout(next)));
              }
              observer.disconnect();
            })()""")

    def scroll(self, selector):
        self.run(f"document.querySelector({json.dumps(selector)})"
                 ".scrollIntoView({block: 'center'})")

    def click(self, selector):
        """With the mouse, since a page may use the clipboard only after a real click."""
        self.scroll(selector)
        box = self.value(f"document.querySelector({json.dumps(selector)})"
                         ".getClientRects()[0].toJSON()")
        for kind in ["mousePressed", "mouseReleased"]:
            self._browser.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                               x=box["x"] + box["width"] / 2, y=box["y"] + box["height"] / 2)
        self.settle()

    def type(self, text):
        self._browser.call("Input.insertText", text=text)
        self.settle()

    def paste(self):
        """What the clipboard holds."""
        self.value("""window.pasted = document.body.appendChild(document.createElement("textarea"));
                      pasted.focus({preventScroll: true})""")
        self._browser.call("Input.dispatchKeyEvent", type="keyDown", commands=["paste"])
        return self.value("pasted.remove(); pasted.value")

    def copy_each(self, kind):
        """For each operator, what its button of this kind puts on the clipboard."""
        count = self.value("""document.querySelectorAll(".operator").forEach((row, k) => {
                                row.id = "row-" + k;
                              });
                              document.querySelectorAll(".operator").length""")
        texts = []
        for k in range(count):
            self.scroll(f"#row-{k}")
            button = f"#row-{k} button[name={kind}]"
            # The page changes the button's label once it has copied.
            self.value(f"""window.copied = new Promise(done => new MutationObserver(done)
                             .observe(document.querySelector("{button}"), {{childList: true}}));
                           undefined""")
            self.click(button)
            self.value("copied.then(() => {})")
            texts.append(self.paste())
        return texts

    def requests(self):
        """The addresses that were asked for, but for the page itself and data within it."""
        addresses = [event["params"]["request"]["url"] for event in self._browser.events
                     if event["method"] == "Network.requestWillBeSent"]
        return [each for each in addresses if not each.startswith((self._address, "data:"))]

    def errors(self):
        """Exceptions, and what the page or the browser wrote to the console."""
        kinds = ["Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"]
        return [event["params"] for event in self._browser.events if event["method"] in kinds]

    def _save(self, file, method):
        pathlib.Path(file).write_bytes(base64.b64decode(self._browser.call(method)["data"]))

    def screenshot(self, file):
        self._save(file, "Page.captureScreenshot")

    def print(self, file):
        self._save(file, "Page.printToPDF")


def main(file, *steps):
    with Browser() as browser:
        page = Page(browser, file)
        for step in steps:
            name, *argument = step.split(":", 1)
            result = getattr(page, name)(*argument)
            if result is not None:
                print(json.dumps(result), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
