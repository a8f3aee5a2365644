"""KaTeX, as a judge of the formulas that are written for the web."""
import json
import shutil
from pathlib import Path

from program import run

SCRIPT = """
const katex = require(process.argv[1]);
for (const [formula, displayMode] of JSON.parse(require("fs").readFileSync(0, "utf8")))
    katex.renderToString(formula, {displayMode, strict: "error"});
"""


def render_with_katex(formulas):
    """Each is its LaTeX, and whether it is displayed. One that KaTeX refuses fails the test."""
    package = Path(shutil.which("katex")).resolve().parent
    run("-e", SCRIPT, package, program="node", input=json.dumps(formulas))
