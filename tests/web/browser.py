"""Drives headless Chromium through its DevTools pipe, on local files and with the network off."""
import json
import os
import select
import shutil
import subprocess
import tempfile

from program import ROOT

AXE = ROOT / "build-tools/node_modules/axe-core/axe.min.js"
SWITCHES = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
            "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--remote-debugging-pipe"]
KEYS = {"Tab": (9, ""), "Enter": (13, "\r"), " ": (32, " ")}
SECONDS_FOR_A_REPLY = 200


class Browser:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(prefix="odesheet-chromium-", ignore_cleanup_errors=True)
        commands, self.to_browser = os.pipe()
        self.from_browser, replies = os.pipe()
        switches = SWITCHES + [f"--user-data-dir={self.profile.name}"]
        switches += ["--no-sandbox"] if os.geteuid() == 0 else []
        # Chromium wants the two ends of its pipe as descriptors 3 and 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh",
             shutil.which("chromium") or "chromium", *switches],
            stdin=commands, stdout=replies, stderr=subprocess.DEVNULL)
        os.close(commands), os.close(replies)
        self.unread, self.count, self.session, self.events = b"", 0, {}, []
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.call("Target.attachToTarget", targetId=target, flatten=True)
        for domain in "Page", "Network", "Runtime":
            self.call(f"{domain}.enable")
        self.call("Network.emulateNetworkConditions", offline=True, latency=0, downloadThroughput=-1,
                  uploadThroughput=-1)

    def close(self):
        os.close(self.to_browser), os.close(self.from_browser)
        self.process.terminate(), self.process.wait()
        self.profile.cleanup()

    def receive(self):
        while b"\0" not in self.unread:
            ready = select.select([self.from_browser], [], [], SECONDS_FOR_A_REPLY)[0]
            more = os.read(self.from_browser, 1 << 20) if ready else b""
            if not more:
                raise AssertionError("Chromium does not answer; `scripts/packages web` installs it")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def call(self, method, **params):
        self.count += 1
        message = json.dumps({"id": self.count, "method": method, "params": params, **self.session})
        with open(self.to_browser, "wb", closefd=False) as pipe:
            pipe.write(message.encode() + b"\0")
        while (reply := self.receive()).get("id") != self.count:
            self.events.append(reply)
        if "error" in reply:
            raise AssertionError(f"{method}: {reply['error']}")
        return reply["result"]

    def seen(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def open(self, path, width, scripts=True, scheme="light"):
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=800, deviceScaleFactor=1,
                  mobile=False)
        self.call("Emulation.setScriptExecutionDisabled", value=not scripts)
        self.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme}])
        self.events = []
        self.call("Page.navigate", url=path.as_uri())
        while not self.seen("Page.loadEventFired"):
            self.events.append(self.receive())

    def evaluate(self, script):
        reply = self.call("Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True)
        if "exceptionDetails" in reply:
            raise AssertionError(reply["exceptionDetails"])
        return reply["result"].get("value")

    def press(self, key):
        code, text = KEYS[key]
        self.call("Input.dispatchKeyEvent", type="keyDown", key=key, windowsVirtualKeyCode=code, text=text)
        self.call("Input.dispatchKeyEvent", type="keyUp", key=key, windowsVirtualKeyCode=code)
        self.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")

    def requests(self):
        """What the page asked for, other than what it holds."""
        addresses = [event["request"]["url"] for event in self.seen("Network.requestWillBeSent")]
        return [address for address in addresses[1:] if not address.startswith("data:")]

    def violations(self):
        """Of all the rules that axe-core has on by default, which take in WCAG's A and AA.

        Contrast is nine tenths of the work, so it is not measured again for each symbol of a formula.
        """
        self.evaluate(AXE.read_text("utf-8"))
        self.evaluate("""axe.configure({rules: [{id: "color-contrast", selector: ":not(math *)"}]})""")
        return self.evaluate("""axe.run({resultTypes: ["violations"]}).then((found) =>
            found.violations.map((rule) => [rule.id, rule.nodes[0].html.slice(0, 200)]))""")
