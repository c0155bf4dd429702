import pytest
import yaml

import crosswalk
from crosswalk.engine.mapping_file import BUILT_IN, check_built_in
from crosswalk.mapping.transforms import load_mappings
from records import CONTEXT, DATA_SET, INSTRUMENT, convert_back, edited, one

KEYWORD = "Identification_Area/Citation_Information/keyword"


def overlay(text):
    return [crosswalk.Source("mine.yaml", f"format: 1\n{text}".encode())]


def rule(text, rule_set="data_set"):
    return overlay(f"rule_set: {rule_set}\nrules:\n  - {text}")


def term(text, vocabulary="processing_level"):
    return overlay(f"vocabulary: {vocabulary}\nterms:\n  - {text}")


def test_the_built_in_files_agree_with_their_schemas_and_the_models():
    load_mappings().check()
    check_built_in()


def test_the_built_in_files_need_no_compiled_yaml_parser():
    assert all(yaml.load(path.read_bytes(), yaml.BaseLoader) for path in BUILT_IN.rglob("*.yaml"))


def test_a_copy_of_the_built_in_folder_changes_nothing():
    assert one(DATA_SET, mappings=BUILT_IN).outputs == one(DATA_SET).outputs


def test_a_term_is_sent_elsewhere_and_its_status_stays_true():
    mappings = term("{spase: Calibrated, pds4: Derived, match: exact, only: to_pds4}")
    label = one(DATA_SET, mappings=mappings)
    assert label["processing_level"] == ["Derived"]
    assert label.field("ProcessingLevel")["reason"] == "The term comes back as ValueAdded."
    assert one(DATA_SET)["processing_level"] == ["Calibrated"]


def test_an_overlay_as_people_save_it():
    text = 'format: "1"\r\nvocabulary: processing_level\r\nterms: [{spase: CALIBRATED, pds4: raw, match: exact}]'
    assert one(DATA_SET, mappings=[crosswalk.Source("mine.yaml", text.encode("utf-16"))])["processing_level"] == ["Raw"]


def test_a_rule_is_replaced_and_serves_both_directions():
    mappings = rule("{id: data.caveats, spase: Caveats, pds4: Context_Area/Primary_Result_Summary/description}")
    label = one(DATA_SET, mappings=mappings)
    assert label["Primary_Result_Summary/description"][0].startswith("Thruster")
    assert label.status("Caveats") == "mapped"
    assert b"<Caveats>Thruster" in b"".join(convert_back(label.conversion, mappings=mappings).files.values())


def test_a_rule_is_added_and_a_one_way_rule_never_claims_mapped():
    label = one(DATA_SET, mappings=rule(f"{{id: mine.units, only: to_pds4, spase: Parameter/Units, pds4: {KEYWORD}}}"))
    assert "nT" in label["keyword"]
    assert (label.status("Units"), label.field("Units")["rule"]) == ("noted", "mine.units")


def test_a_rule_is_removed_and_its_gap_explained():
    mappings = overlay(
        "rule_set: data_set\nrules: [{id: data.caveats, remove: true}]\ngaps: [{spase: Caveats, reason: Not ours.}]"
    )
    assert one(DATA_SET, mappings=mappings).field("Caveats")["reason"] == "Not ours."


def test_an_identity_is_added_for_both_directions():
    lid = f"{CONTEXT}instrument:mag.kestrel"
    mappings = overlay(
        f"identities:\n  - spase: spase://Example/Instrument/Kestrel/MAG\n    pds4: {lid}\n    name: KMAG"
    )
    assert one(DATA_SET, mappings=mappings)["Observing_System_Component/name"] == ["KMAG"]
    instrument = one(INSTRUMENT, mappings=mappings)
    assert instrument.ids == [lid]
    assert one(edited(instrument.outputs[0], Alias_List=None), mappings=mappings).ids[0].endswith("Kestrel/MAG")


@pytest.mark.parametrize(
    ("mappings", "expected"),
    [
        (rule(f"{{id: x, spase: Caveats, pds4: {KEYWORD}, colour: red}}"), "line 4, rule x: .*'colour'"),
        (rule(f"{{id: x, spase: Caveatz, pds4: {KEYWORD}}}"), "rule x: unknown element Caveatz"),
        (rule("{id: x, spase: Caveats, pds4: Collection/colour}"), "rule x: unknown element colour"),
        (rule(f"{{id: x, spase: Caveats, pds4: {KEYWORD}, transform: shout}}"), "rule x: unknown transform shout"),
        (rule(f"{{id: x, spase: Caveats, pds4: {KEYWORD}, vocabulary: moods}}"), "rule x: unknown vocabulary moods"),
        (rule(f"{{id: x, spase: Caveats, pds4: {KEYWORD}, when: {{$moon: true}}}}"), r"rule x: unknown fact \$moon"),
        (rule("{id: x, spase: Caveats, pds4: Collection}"), "rule x: Collection is a container"),
        (rule("{id: x, spase: Caveats, pds4: Identification_Area/title#Note}"), "rule x: .*cannot hold"),
        (rule("{id: x, pds4: Collection/collection_type, constant: Fancy}"), 'rule x: "Fancy" is not one of'),
        (rule("{id: x, pds4: Collection/description, default: None}"), "rule x: a default needs a `reason`"),
        (rule("{id: x, spase: Caveats}"), "rule x: a rule needs both"),
        (rule(f"{{spase: Caveats, pds4: {KEYWORD}}}"), "line 4: a rule needs an `id`"),
        (rule("{id: x, remove: true}"), "rule x: .*no such rule"),
        (rule("{id: header.name, spase: Caveats, pds4: Identification_Area/title}"), "is in the rule set header"),
        (rule("{include: data_set}"), "includes itself"),
        (rule(f"{{id: x, spase: Caveats, pds4: {KEYWORD}}}", "dataset"), "nothing uses the rule set dataset"),
        (term("{spase: Cooked, pds4: Raw, match: exact}"), "line 4: Cooked is not a SPASE term"),
        (term("{spase: Raw, pds4: Cooked, match: exact}"), "line 4: unknown term .* in rule science.level"),
        (term("{spase: Raw, pds4: Derived, match: close}"), "needs a `reason`"),
        (
            term("{spase: Raw, pds4: Raw, match: exact}\n  - {spase: Raw, pds4: Derived, match: exact}"),
            "line 5: another pair",
        ),
        (term("{spase: Mars, pds4: {target: urn:x}, match: exact}", "region"), "target urn:x is not known"),
        (term("{spase: a, pds4: b, match: exact}", "levels"), "no rule uses the vocabulary levels"),
        (overlay("identities: [{spase: MAG, pds4: mag}]"), "line 2: .*does not match"),
        (overlay("vocabulary: role\nvocabulary: role"), "line 3: .*only once"),
        (overlay("vocabulary: [role"), "not valid YAML"),
        (overlay("a: &a [1]\nb: *a"), "aliases"),
        (overlay("colour: red"), "not a mapping file"),
        ([crosswalk.Source("mine.yaml", b"format: 2\nidentities: []")], "reads files that say `format: 1`"),
    ],
)
def test_a_fault_names_the_file_and_the_place(mappings, expected):
    with pytest.raises(crosswalk.MappingError, match=f"^mine.yaml.*{expected}"):
        crosswalk.convert(INSTRUMENT, mappings=mappings)


def test_an_overlay_replaces_or_removes_a_rule_inside_a_group():
    replacement = "{id: science.purpose, pds4: purpose, default: Calibration, reason: Our data are for calibration.}"
    assert one(DATA_SET, mappings=rule(replacement, "science"))["purpose"] == ["Calibration"]
    assert one(DATA_SET, mappings=rule("{id: science.purpose, remove: true}", "science"))["purpose"] == []
    assert one(DATA_SET)["purpose"] == ["Science"]


def test_a_nested_rules_id_in_the_wrong_rule_set_is_an_error():
    with pytest.raises(crosswalk.MappingError, match="is in the rule set science"):
        one(DATA_SET, mappings=rule(f"{{id: science.purpose, pds4: {KEYWORD}, constant: x}}"))


def test_a_constant_keeps_its_leading_zeros():
    label = one(DATA_SET, mappings=rule(f"{{id: mine, pds4: {KEYWORD}, constant: 007, always: true}}"))
    assert "007" in label["keyword"]
