import re
import shutil

from crosswalk.merging.tree import read_tree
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


def test_real_labels_find_what_the_registries_hold_and_a_second_run_changes_nothing(desk):
    swia = "NumericalData/MAVEN/SWIA"
    shutil.copytree(CORPUS / "spase/NASA" / swia, desk.registry / swia, copy_function=shutil.copyfile)
    desk.labels = CORPUS / "pds4/data/maven_swia"
    jade = next((CORPUS / "pds4/context").rglob("*jade*.xml"))
    juno = [f"--with={CORPUS}/spase/CNES/{path}" for path in ("Observatory/CDPP-AMDA", "Instrument/CDPP-AMDA/Juno")]
    held = desk.files().keys()

    assert "elsewhere spase://CNES/Instrument/CDPP-AMDA/Juno/JADE" in desk.update(jade, *juno)

    (granule,) = desk.files().keys() - held
    assert desk.values(granule, "ParentID") == [f"spase://NASA/{swia}/Level2/OnboardMoments/Survey/PT4S"]
