"""The manual's links lead somewhere."""

import re
import unittest

from program import ROOT


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    return re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose)


class Links(unittest.TestCase):
    def test_every_link_has_its_file_and_its_heading(self):
        found = [(page, *link) for page in (ROOT / "README.md", *ROOT.glob("docs/*.md"))
                 for link in links(page)]
        self.assertGreater(len(found), 20)
        for page, name, anchor in found:
            with self.subTest(page=page.name, link=name + anchor):
                target = page.parent / name if name else page
                self.assertTrue(target.exists() and (not anchor or anchor in anchors(target)))
