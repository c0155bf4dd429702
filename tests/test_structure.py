"""The layers stay in order, no import leads in a circle, and no folder outgrows a glance."""

import ast
import tomllib
from collections import Counter
from graphlib import TopologicalSorter
from importlib.util import resolve_name

from support import ROOT

# Each layer may import only the layers in the rows above it.
LAYERS = (
    "errors version standards atomic checksums memo notes spreadsheet",
    "reading report workers",
    "models coverage",
    "spase pds4 options",
    "serialization",
    "engine",
    "questions",
    "identity",
    "mapping",
    "bundles merging remote sssom",
    "records",
    "datafiles delivery",
    "run",
    "validation",
    "publishing",
    "project",
    "__init__",
    "cli",
    "web __main__",
)
LEVEL = {name: level for level, row in enumerate(LAYERS) for name in row.split()}
MOST_MODULES = 16


def module_name(path):
    parts = path.relative_to(ROOT).with_suffix("").parts
    return ".".join(parts if parts[0] == "crosswalk" else ("crosswalk", *parts)).removesuffix(".__init__")


MODULES = {module_name(path): path for folder in ("crosswalk", "web") for path in (ROOT / folder).rglob("*.py")}


def imports_of(module):
    """Those inside functions and under TYPE_CHECKING too."""
    path = MODULES[module]
    package = module if path.stem == "__init__" else module.rpartition(".")[0]
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), package)
            yield from (name if (name := f"{origin}.{alias.name}") in MODULES else origin for alias in node.names)


IMPORTS = {module: {found for found in imports_of(module) if found in MODULES} for module in MODULES}


def layer(module):
    return (module.split(".")[1:] or ["__init__"])[0]


def test_each_layer_imports_only_those_below_it():
    upward = [
        (module, found)
        for module, imports in IMPORTS.items()
        for found in imports
        if layer(found) != layer(module) and LEVEL[layer(found)] >= LEVEL[layer(module)]
    ]
    assert upward == []


def test_no_import_leads_in_a_circle():
    assert sorted(TopologicalSorter(IMPORTS).static_order()) == sorted(MODULES)


def test_no_folder_holds_too_many_modules():
    sizes = Counter(path.parent for path in MODULES.values() if path.stem not in ("__init__", "__main__"))
    assert {folder: size for folder, size in sizes.items() if size > MOST_MODULES} == {}


def test_every_package_is_shipped():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert {name for name, path in MODULES.items() if path.stem == "__init__"} - set(listed) == set()
