import re
import shutil

from crosswalk.publishing.tree import read_tree
from crosswalk.reading.records import read_document
from crosswalk.validation import validate
from support import CORPUS, SCHEMAS, needs_shared

pytestmark = needs_shared


def test_a_tree_is_written_back_as_it_was_read():
    texts = [read_document(path.read_bytes()).xml for path in sorted((CORPUS / "spase").rglob("*.xml"))[::40]]
    assert len(texts) > 100
    assert [str(read_tree(text)) for text in texts] == texts


def test_context_products_merge_into_the_records_that_smwg_has(desk):
    desk.registry = desk.registry.with_name("SMWG")
    for folder in ("Instrument/MAVEN", "Instrument/Voyager1", "Repository/PDS"):
        shutil.copytree(CORPUS / "spase/SMWG" / folder, desk.registry / folder, copy_function=shutil.copyfile)
    shutil.rmtree(desk.labels)
    desk.labels.mkdir()
    for path in (CORPUS / "pds4/context").rglob("*.xml"):
        if re.search("maven|vg1|ppi", path.name):
            shutil.copyfile(path, desk.labels / path.name)
    contacts = desk.values("Instrument/MAVEN/MAG.xml", "PersonID")

    updated = [desk.registry / path for path in re.findall(r"updated   (\S+):", desk.update())]

    assert len(updated) > 10
    assert [found for result in validate(*updated, schemas=SCHEMAS).results for found in result.findings] == []
    assert desk.values("Instrument/MAVEN/MAG.xml", "PersonID") == contacts
