"""The schema and the manuals of the set format say what the program's tables say."""
import json
import re
import unittest

import jsonschema
import yaml

from program import ROOT, family_words
from source_tables import source_of, table_words

SCHEMA = json.loads((ROOT / "data/odesheet.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)
MANUAL = (ROOT / "docs/man/odesheet.5").read_text().replace("\\-", "-")
INHERITING = {"SET", "SECTION", "PROBLEM"}
DEFINITIONS = {"MARKS": "shares", "NICE": "bounds"}


def keys_by_level():
    levels = {}
    for name, places in re.findall(r'\[KEY_\w+\] = \{"([a-z-]+)", ([A-Z| ]+)\}',
                                   source_of("sets/keys.c")):
        for level in places.replace("INHERITED", " | ".join(INHERITING)).split(" | "):
            levels.setdefault(level, set()).add(name)
    return levels


def manual_keys(section):
    body = MANUAL.split(f".SH {section}\n")[1].split(".SH")[0]
    return {key for line in re.findall(r"^\.TP\n\.B (.*)", body, re.M) for key in line.split(", ")}


class Loader(yaml.SafeLoader):
    """Reads as an editor does: a date is text, and so is a !latex value."""


for tag in "!latex", "tag:yaml.org,2002:timestamp":
    Loader.add_constructor(tag, lambda loader, node: loader.construct_scalar(node))


class Format(unittest.TestCase):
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
        docs = (ROOT / "docs/sets.md").read_text() + (ROOT / "docs/exams.md").read_text()
        for key in set().union(*keys_by_level().values()):
            self.assertIn(f"`{key}`", docs)

    def test_the_schema_and_the_man_page_have_the_programs_words(self):
        definitions = SCHEMA["definitions"]
        traits, style = definitions["traits"]["properties"], definitions["style"]["properties"]
        for known, choice in [
            (family_words("methods"), definitions["setting-methods"]["anyOf"][0]),
            (family_words("rules"), definitions["setting-rule"]),
            (table_words("answer/request.c", "detail_words"), definitions["setting-detail"]),
            (family_words("asks"), definitions["question"]["anyOf"][0]),
            (table_words("draw/traits.c", "root_words"), traits["roots"]),
            (table_words("draw/traits.c", "forcing_words"), traits["forcing"]),
            (table_words("draw/traits.c", "condition_words"), traits["conditions"]),
            (table_words("sets/set.c", "paper_words"), definitions["set"]["properties"]["paper"]),
            (table_words("sets/style.c", "layout_words"), style["layout"]),
            (table_words("sets/style.c", "display_words"), style["displays"]),
            (table_words("sets/style.c", "bracket_words"), style["brackets"]["anyOf"][0]),
            (table_words("sets/style.c", "matrix_words"), style["matrices"]),
            (table_words("sets/style.c", "phase_words"), style["phase"]),
            (table_words("sets/set.c", "selection_words"), definitions["selection"]["anyOf"][0]),
        ]:
            self.assertEqual(choice["enum"], known)
            for word in choice["enum"]:
                self.assertRegex(MANUAL, rf"\b{word}\b")

    def test_every_example_set_validates(self):
        VALIDATOR.check_schema(SCHEMA)
        paths = [*ROOT.glob("problems/**/*.yaml"), *ROOT.glob("tests/frozen/*.yaml")]
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path):
                VALIDATOR.validate(yaml.load(path.read_text(), Loader))

    def test_the_schema_refuses_what_is_wrong(self):
        for wrong in {"titel": "Quiz"}, [{"text": "Why?", "pick": 1}], [{"generate": {"roots": "real"}}]:
            with self.assertRaises(jsonschema.ValidationError):
                VALIDATOR.validate(wrong)
