"""Decides which checks apply to each input, and runs them in order."""

import os
import posixpath
from collections.abc import Iterator
from pathlib import Path

from crosswalk.delivery.manifests import NEW_CONTEXT
from crosswalk.errors import RecordError, UsageError
from crosswalk.reading.sources import Source, find_sources, is_zip
from crosswalk.validation.delivery.agreement import AgreementCheck
from crosswalk.validation.delivery.manifest_checks import check_manifests
from crosswalk.validation.delivery.membership import MemberCheck
from crosswalk.validation.delivery.named_files import FileCheck
from crosswalk.validation.delivery.placement import LayoutCheck
from crosswalk.validation.delivery.survey import Survey
from crosswalk.validation.delivery.trees import Folder, Memory, Tree, is_record, is_relative
from crosswalk.validation.record.context_references import ContextList, check_context, read_context_list
from crosswalk.validation.record.declarations import check_declarations
from crosswalk.validation.record.model_checks import check_models
from crosswalk.validation.record.official import check_officially
from crosswalk.validation.record.registry_rules import check_registry_rules
from crosswalk.validation.record_file import RecordFile, read_record_file
from crosswalk.validation.results import Checklist, Validation
from crosswalk.validation.schema_folder import Schemas, find_schemas

Input = str | os.PathLike[str] | bytes | Source


def validate(
    *inputs: Input, schemas: str | os.PathLike[str] | Schemas | None = None, context_products: bytes | None = None
) -> Validation:
    """Check files, folders and records in memory. Safe to call from many threads, and in a forked child.

    A folder or a zip is checked as a delivery. So are in-memory sources with relative paths for names, if one is in a
    folder or is not a record. `schemas` defaults to CROSSWALK_SCHEMAS, and then to the user's cache.
    `context_products` takes the place of the local_context_products.json that is in or above an input.
    Whatever is wrong with a file is a finding; only a missing input or `schemas` folder raises UsageError.
    """
    if not inputs:
        raise UsageError("nothing to validate: give a file, a folder or a record")
    checker = _Checker(find_schemas(schemas))
    given = None if context_products is None else Source(NEW_CONTEXT, context_products)
    checklists: list[Checklist] = []
    for unit, found in list(_units(inputs)):
        local = checker.context_list(given or found)
        checklists += [checker.alone(unit, local)] if isinstance(unit, Source) else checker.delivery(unit, local)
    return Validation(results=tuple(checklist.result() for checklist in checklists + checker.damaged_lists))


def _units(inputs: tuple[Input, ...]) -> Iterator[tuple[Source | Tree, Source | None]]:
    """Yield each record or delivery, with its local list of context products."""
    together = [item for item in inputs if isinstance(item, Source) and _may_be_delivered(item)]
    names = [source.name for source in together]
    is_delivery = len(names) > 1 and any(map(is_record, names)) and any("/" in n or not is_record(n) for n in names)
    if is_delivery:
        yield (tree := Memory(together)), tree.source(NEW_CONTEXT)
    for number, item in enumerate(inputs, 1):
        if isinstance(item, bytes):
            yield Source(f"<input {number}>", item), None
        elif isinstance(item, Source):
            yield from [] if is_delivery and _may_be_delivered(item) else [(item, None)]
        elif Path(item).is_dir():
            yield Folder(os.fspath(item)), _nearest_list(item)
        elif is_zip(source := next(find_sources(item))):
            yield (tree := _unzipped(source)), tree.source(NEW_CONTEXT)
        else:
            yield source, _nearest_list(item)


def _unzipped(zipped: Source) -> Memory:
    from crosswalk.reading.zips import Unpacker

    try:
        return Memory(Unpacker().files(zipped, f"{zipped.name}/"), f"{zipped.name}/")
    except RecordError as error:
        raise UsageError(f"{zipped.name}: {error}") from None


def _may_be_delivered(source: Source) -> bool:
    name = source.name
    is_spase_json = name.lower().endswith(".json") and posixpath.basename(name) != NEW_CONTEXT
    return source.data is not None and is_relative(name) and "." in posixpath.basename(name) and not is_spase_json


def _nearest_list(given: str | os.PathLike[str]) -> Source | None:
    """Find the nearest list of context products in or above a path, so that part of a delivery can be checked alone."""
    folders = (given, *Path(os.path.abspath(given)).parents)
    return next((Source(path) for folder in folders if os.path.isfile(path := os.path.join(folder, NEW_CONTEXT))), None)


class _Checker:
    def __init__(self, schemas: Schemas) -> None:
        self.damaged_lists: list[Checklist] = []
        self._schemas = schemas
        self._lists: dict[Source | None, ContextList] = {None: {}}

    def context_list(self, source: Source | None) -> ContextList:
        if source and source not in self._lists:
            try:
                self._lists[source] = read_context_list(source.read())
            except RecordError as error:
                self._lists[source] = {}
                self.damaged_lists.append(checklist := Checklist(source.name, checks=["context"]))
                checklist.add("error", "context", None, str(error))
        return self._lists[source]

    def alone(self, source: Source, local: ContextList) -> Checklist:
        checklist = Checklist(source.name)
        if self._record(source, checklist, local) and checklist.standard == "pds4":
            checklist.skip("files", "the label was given alone; give its folder to check its files and members too")
        return checklist

    def delivery(self, tree: Tree, local: ContextList) -> list[Checklist]:
        survey = Survey(tree)
        layout, files, members = LayoutCheck(survey), FileCheck(survey), MemberCheck(survey)
        agreement = AgreementCheck(survey, local)
        for source, path in tree.records():
            checklist = survey.checklists[path] = Checklist(source.name)
            if file := self._record(source, checklist, local):
                layout.check(file, path)
                if checklist.standard == "pds4":
                    label = survey.add_label(file, path)
                    files.check(file, label)
                    members.check(file, label)
                    agreement.check(file, label)
        if not survey.checklists:
            survey.report("", "error", "layout", "the folder holds no .xml, .lblx or SPASE .json file")
        files.finish()
        layout.finish()
        members.finish()
        agreement.finish()
        check_manifests(survey)
        return list(survey.checklists.values())

    def _record(self, source: Source, checklist: Checklist, local: ContextList) -> RecordFile | None:
        file = read_record_file(source, checklist)
        if file is None:
            return None
        check_declarations(file)
        # The official schemas find everything that the models do, so running both would report each fault twice.
        if not check_officially(file, self._schemas):
            check_models(file)
        if checklist.standard == "spase":
            check_registry_rules(file)
        else:
            check_context(file, self._schemas, local)
        return file
