"""Which checks apply to which input, and in what order."""

import os
import posixpath
from collections.abc import Iterator
from pathlib import Path

from crosswalk.delivery.manifests import NEW_CONTEXT
from crosswalk.errors import RecordError, UsageError
from crosswalk.reading.limits import MAX_BYTES
from crosswalk.reading.sources import Source, find_sources
from crosswalk.validation.delivery.manifest_checks import check_manifest
from crosswalk.validation.delivery.membership import MemberCheck
from crosswalk.validation.delivery.named_files import check_files
from crosswalk.validation.delivery.placement import LayoutCheck
from crosswalk.validation.delivery.trees import Folder, Memory, Tree, is_record, is_relative
from crosswalk.validation.record.context_references import ContextCheck, Names, read_names
from crosswalk.validation.record.declarations import check_declarations
from crosswalk.validation.record.model_checks import check_models
from crosswalk.validation.record.official import check_officially
from crosswalk.validation.record.registry_rules import check_registry_rules
from crosswalk.validation.record_file import RecordFile, read_record_file
from crosswalk.validation.results import Checklist, Validation
from crosswalk.validation.schema_folder import Schemas, find_schemas

Input = str | os.PathLike[str] | bytes | Source


def validate(*inputs: Input, schemas: str | os.PathLike[str] | Schemas | None = None) -> Validation:
    """Check files, folders and records in memory. Safe to call from many threads.

    A folder is checked as a delivery. So are in-memory sources with relative paths for names, if one is in a
    folder or is no record. `schemas` defaults to CROSSWALK_SCHEMAS, and then to the user's cache.
    Whatever is wrong with a file is a finding; only an input or a `schemas` that is not there raises UsageError.
    """
    if not inputs:
        raise UsageError("nothing to validate: give a file, a folder or a record")
    at_hand = find_schemas(schemas)
    results = (
        checklist.result()
        for unit in list(_units(inputs))
        for checklist in ([_check_alone(unit, at_hand)] if isinstance(unit, Source) else _check_delivery(unit, at_hand))
    )
    return Validation(results=tuple(results))


def _units(inputs: tuple[Input, ...]) -> Iterator[Source | Tree]:
    together = [item for item in inputs if isinstance(item, Source) and _may_be_delivered(item)]
    names = [source.name for source in together]
    is_delivery = len(names) > 1 and any(map(is_record, names)) and any("/" in n or not is_record(n) for n in names)
    if is_delivery:
        yield Memory(together)
    for number, item in enumerate(inputs, 1):
        if isinstance(item, bytes):
            yield Source(f"<input {number}>", item)
        elif not isinstance(item, Source):
            yield from [Folder(os.fspath(item))] if Path(item).is_dir() else find_sources(item)
        elif not (is_delivery and _may_be_delivered(item)):
            yield item


def _may_be_delivered(source: Source) -> bool:
    name = source.name
    is_spase_json = name.lower().endswith(".json") and name != NEW_CONTEXT
    return source.data is not None and is_relative(name) and "." in posixpath.basename(name) and not is_spase_json


def _check_alone(source: Source, schemas: Schemas) -> Checklist:
    checklist, context = Checklist(source.name), ContextCheck(schemas, {})
    if _check_record(source, checklist, schemas, context) and checklist.standard == "pds4":
        checklist.skip("files", "the label was given alone; give its folder to check its files and members too")
    context.finish(delivered=())
    return checklist


def _check_delivery(tree: Tree, schemas: Schemas) -> list[Checklist]:
    local_names, local_checklist = _local_names(tree)
    context, layout, members = ContextCheck(schemas, local_names), LayoutCheck(), MemberCheck(tree)
    checklists = []
    for source, path in tree.records():
        checklists.append(checklist := Checklist(source.name))
        if file := _check_record(source, checklist, schemas, context):
            layout.check(file, tree.whole(path))
            if checklist.standard == "pds4":
                check_files(file, tree, posixpath.dirname(path))
                members.check(file, posixpath.dirname(path))
    context.finish(layout.versions)
    members.finish(layout.versions)
    if not checklists:
        checklists.append(checklist := Checklist(tree.shown(""), checks=["layout"]))
        checklist.add("error", "layout", None, "the folder holds no .xml, .lblx or SPASE .json file")
    return [*checklists, *filter(None, (local_checklist, check_manifest(tree)))]


def _check_record(source: Source, checklist: Checklist, schemas: Schemas, context: ContextCheck) -> RecordFile | None:
    file = read_record_file(source, checklist)
    if file is None:
        return None
    check_declarations(file)
    # The official schemas find all that the models do, and the two would say it twice.
    if not check_officially(file, schemas):
        check_models(file)
    if checklist.standard == "spase":
        check_registry_rules(file)
    else:
        context.check(file)
    return file


def _local_names(tree: Tree) -> tuple[Names, Checklist | None]:
    """The delivery's own list of context products, and a checklist if it cannot be used."""
    try:
        with tree.open(NEW_CONTEXT) as stream:
            return read_names(stream.read(MAX_BYTES)), None
    except FileNotFoundError:
        return {}, None
    except (OSError, RecordError) as error:
        checklist = Checklist(tree.shown(NEW_CONTEXT), checks=["context"])
        checklist.add("error", "context", None, getattr(error, "strerror", None) or str(error))
        return {}, checklist
