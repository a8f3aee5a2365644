"""The schema and the manuals of the set format say what the program's tables say."""
import json
import re
import unittest
from pathlib import Path

import jsonschema
import yaml

from program import family_words

SCHEMA = json.loads(Path("data/odesheet.schema.json").read_text())
MANUAL = Path("docs/man/odesheet.5").read_text().replace("\\-", "-")
INHERITING = {"SET", "SECTION", "PROBLEM"}
DEFINITIONS = {"MARKS": "shares", "NICE": "bounds"}


def keys_by_level():
    levels = {}
    for name, places in re.findall(r'\[KEY_\w+\] = \{"([a-z-]+)", ([A-Z| ]+)\}',
                                   Path("src/sets/keys.c").read_text()):
        for level in places.replace("INHERITED", " | ".join(INHERITING)).split(" | "):
            levels.setdefault(level, set()).add(name)
    return levels


def words(path, table):
    return re.findall(r'"([^"]+)"', re.search(table + r"\[\] = \{(.*?)\}", Path(path).read_text(), re.S)[1])


def manual_keys(section):
    body = MANUAL.split(f".SH {section}\n")[1].split(".SH")[0]
    return {key for line in re.findall(r"^\.TP\n\.B (.*)", body, re.M) for key in line.split(", ")}


class Loader(yaml.SafeLoader):
    """Reads as an editor does: a date is text, and so is a !latex value."""


for tag in "!latex", "tag:yaml.org,2002:timestamp":
    Loader.add_constructor(tag, lambda loader, node: loader.construct_scalar(node))


class FormatTest(unittest.TestCase):
    def test_the_schema_has_the_keys_of_each_level(self):
        levels = keys_by_level()
        self.assertEqual(len(levels), 11)
        for level, keys in levels.items():
            definition = SCHEMA["definitions"][DEFINITIONS.get(level, level.lower())]
            self.assertEqual(set(definition["properties"]), keys, level)

    def test_the_man_page_has_the_keys_of_each_level(self):
        for level, keys in keys_by_level().items():
            settings = manual_keys("SETTINGS") if level in INHERITING else set()
            self.assertEqual(manual_keys(level) | settings, keys, level)

    def test_the_docs_name_every_key(self):
        docs = Path("docs/sets.md").read_text() + Path("docs/exams.md").read_text()
        for key in set().union(*keys_by_level().values()):
            self.assertIn(f"`{key}`", docs)

    def test_the_schema_and_the_man_page_have_the_programs_words(self):
        definitions = SCHEMA["definitions"]
        traits, style = definitions["traits"]["properties"], definitions["style"]["properties"]
        for known, choice in [
            (family_words("methods"), definitions["setting-methods"]["anyOf"][0]),
            (family_words("rules"), definitions["setting-rule"]),
            (words("src/answer/request.c", "detail_words"), definitions["setting-detail"]),
            (family_words("asks"), definitions["question"]["anyOf"][0]),
            (words("src/draw/traits.c", "root_words"), traits["roots"]),
            (words("src/draw/traits.c", "forcing_words"), traits["forcing"]),
            (words("src/draw/traits.c", "condition_words"), traits["conditions"]),
            (words("src/sets/set.c", "paper_words"), definitions["set"]["properties"]["paper"]),
            (words("src/sets/style.c", "layout_words"), style["layout"]),
            (words("src/sets/style.c", "display_words"), style["displays"]),
            (words("src/sets/style.c", "bracket_words"), style["brackets"]["anyOf"][0]),
            (words("src/sets/style.c", "matrix_words"), style["matrices"]),
            (words("src/sets/style.c", "phase_words"), style["phase"]),
            (words("src/sets/set.c", "selection_words"), definitions["selection"]["anyOf"][0]),
        ]:
            self.assertEqual(choice["enum"], known)
            for word in choice["enum"]:
                self.assertRegex(MANUAL, rf"\b{word}\b")

    def test_every_example_set_validates(self):
        jsonschema.Draft7Validator.check_schema(SCHEMA)
        paths = [*Path("problems").rglob("*.yaml"), *Path("tests/frozen").glob("*.yaml")]
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path):
                jsonschema.validate(yaml.load(path.read_text(), Loader), SCHEMA)

    def test_the_schema_refuses_what_is_wrong(self):
        for wrong in {"titel": "Quiz"}, [{"text": "Why?", "pick": 1}], [{"generate": {"roots": "real"}}]:
            with self.assertRaises(jsonschema.ValidationError):
                jsonschema.validate(wrong, SCHEMA)
