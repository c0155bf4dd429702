"""People's names, in both directions."""

import pytest

import crosswalk
from crosswalk.identity.people.author_lists import read_authors
from crosswalk.identity.people.names import name_in_id, read_name
from records import COLLECTION, DATA_SET, edited, one, result_for
from support import ROOT

CASES = ROOT / "tests/cases"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Example, Ada, B.; Sample, Ben; & Test, Cy", "Example, Ada B.; Sample, Ben; Test, Cy"),
        ("Example, A.B., B.C. Sample, and C. Test", "Example, A.B.; Sample, B.C.; Test, C."),
        ("Ada Example, Ben Sample and Cy de Test", "Example, Ada; Sample, Ben; de Test, Cy"),
        ("Example, Ada, Sample, Ben, Test, C. Cy", "Example, Ada; Sample, Ben; Test, C. Cy"),
        ("Example, A., Sample B., de la Test, C.", "Example, A.; Sample, B.; de la Test, C."),
        ("Example AB, Sample B", "Example, A.B.; Sample, B"),
        ("Ada EXAMPLE, SAMPLE Ben", "Example, Ada; Sample, Ben"),
        ("MCTEST, ADA B; O'SAMPLE, B.", "McTest, Ada B; O'Sample, B."),
        ("Example, A. von; Sample III, B.", "von Example, A.; Sample III, B."),
        ("Example, A. (NASA, GSFC); Service, B.", "Example, A.; Service, B."),
        ("A.Example et al.", "Example, A."),
        ("NSSDC", "NSSDC"),
        ("Center for Space and Weather; Example, A.", "Center for Space and Weather; Example, A."),
        ("Ada Example, Ben Sample and the MAG Team", "Example, Ada; Sample, Ben; MAG Team"),
        ("Flight team (FOT), and A. Example", "Flight team (FOT); Example, A."),
        ("The X Consortium: Y Laboratory (UK); Tin Ware (USA)", "The X Consortium; Y Laboratory (UK); Tin Ware (USA)"),
        (" ;, ", ""),
    ],
)
def test_an_author_list_is_read_with_no_doubt(text, expected):
    names = read_authors(text)
    assert "; ".join(name.cited for name in names) == expected
    assert [name for name in names if name.doubt] == []


@pytest.mark.parametrize(
    "text", ["Example, Sample, Test", "Example, A. Sample, B.", "Ana Ejemplo Muestra", "Example", "A., Sample, Ben; X"]
)
def test_what_could_well_be_misread_is_doubted(text):
    assert read_authors(text)[0].doubt


def test_single_names():
    assert read_name("Dr. Ada B. Example, II").cited == "Example II, Ada B."
    assert read_name('Ada "Addie" Example, Ph.D.').cited == "Example, Ada"
    assert read_name("Director Northcape Observatory").given == ""
    assert name_in_id("spase://SMWG/Person/Ada.B.Example.Jr-2").cited == "Example Jr, Ada B."


def test_names_reach_pds4_in_their_parts():
    conversion = crosswalk.convert(CASES / "to-pds4/09-names.xml")
    firms, suffix, initials, others = (result_for(conversion, end) for end in ("Firms", "Suffix", "Initials", "EtAl"))
    assert firms["List_Author/Organization/organization_name"] == [
        "University of Nowhere (UK)",
        "Observatoire de Brume (France)",
        "Tinware, Inc. (USA)",
    ]
    assert firms["given_name"] + firms["family_name"] == ["Otto", "Fenn"]
    assert suffix["List_Author/Person/given_name"] + suffix["List_Author/Person/family_name"] == [
        "Edwin C.",
        "Marsh Jr.",
    ]
    assert initials["List_Author/Person/family_name"] == ["Tarn", "Holt"]
    assert initials["organization_name"] == []
    assert "et al." in others.field("Authors")["reason"]


def test_names_reach_spase_as_people():
    conversion = crosswalk.convert(CASES / "to-spase/3-names")
    assert [[output["id"].rpartition("/")[2] for output in line["outputs"][1:]] for line in conversion.report] == [
        ["O.Quill", "T.Wrenfield", "M.Ashgrove", "K.-H.Linnet"],
        ["O.R.Quill", "T.Wrenfield"],
    ]


def test_a_doubt_is_asked_and_its_answer_gives_the_parts():
    record = edited(DATA_SET, Authors="Ana Ejemplo Muestra")
    asked = [question for question in one(record).line["questions"] if question["key"].startswith("name")]
    assert [(each["key"], each["now"]) for each in asked] == [("name:Ana Ejemplo Muestra", "Muestra, Ana Ejemplo")]
    decided = one(record, decisions=b'record,key,answer\nspase://*,name:Ana Ejemplo Muestra,"Ejemplo Muestra, Ana"')
    assert decided["List_Author/Person/family_name"] == ["Ejemplo Muestra"]
    assert not [question for question in decided.line["questions"] if question["key"].startswith("name")]


def _person(identifier, name, orcid=""):
    orcid = orcid and f"<ORCIdentifier>{orcid}</ORCIdentifier>"
    inner = f"<ResourceID>spase://{identifier}</ResourceID><PersonName>{name}</PersonName>{orcid}"
    return f"<Spase><Version>2.7.1</Version><Person>{inner}</Person></Spase>".encode()


def _contacts(author, *people, orcid="", **options):
    family, _, given = author.partition(", ")
    orcid = orcid and f"<person_orcid>https://orcid.org/{orcid}</person_orcid>"
    person = f"<Person><given_name>{given}</given_name><family_name>{family}</family_name>{orcid}</Person>"
    record = one(edited(COLLECTION, List_Author=person), references=people, **options)
    suggested = [each["suggested"] for each in record.line["questions"] if each["key"].startswith("person:")]
    return [found.removeprefix("spase://") for found in record["PersonID"]], record.ids[1:], suggested


@pytest.mark.parametrize(
    ("author", "registered"),
    [
        ("Sample, Ben C.", "Dr. Ben Cy Sample"),
        ("Mueller, B. Cy", "B. Cy Müller"),
        ("van Sample, Ben", "Ben Van Sample"),
    ],
)
def test_a_full_name_is_that_person(author, registered):
    people = _person("CNES/Person/P", registered), _person("SMWG/Person/P", registered)
    assert _contacts(author, *people) == (["SMWG/Person/P"], [], [])


@pytest.mark.parametrize("author", ["Sample, B. C.", "Sample, B.", "Sample, Ben", "Sample Jr., Ben C."])
def test_less_than_a_full_name_only_suggests(author):
    found = _contacts(author, _person("SMWG/Person/P", "Ben C. Sample"))
    assert found == (["SMWG/Person/UNKNOWN"], [], ["spase://SMWG/Person/P"])


def test_namesakes_are_asked_about_and_others_are_not():
    people = _person("SMWG/Person/Ben.Sample", "Ben Sample"), _person("SMWG/Person/Ben.Sample-2", "Ben Sample")
    assert _contacts("Sample, Ben", *people)[2] == ["spase://SMWG/Person/Ben.Sample"]
    assert _contacts("Sample, Bea", *people) == (["PDS/Person/Bea.Sample"], ["spase://PDS/Person/Bea.Sample"], [])


def test_an_orcid_tells_people_together_and_apart():
    known = _person("PDS/Person/Ben.Sample", "Ben Sample", "0000-0000-0000-0001")
    assert _contacts("Married, B.", known, orcid="0000-0000-0000-0001")[:2] == (["PDS/Person/Ben.Sample"], [])
    assert _contacts("Sample, Ben", known, orcid="0000-0000-0000-0002")[0] == ["PDS/Person/Ben.Sample-2"]


@pytest.mark.parametrize(("answer", "contact"), [("new", "PDS/Person/B.Sample"), ("spase://X/Person/Y", "X/Person/Y")])
def test_a_decision_says_who_it_is(answer, contact):
    decisions = f"record,key,answer\nurn:*,person:B. Sample,{answer}".encode()
    contacts, _, suggested = _contacts("Sample, B.", _person("SMWG/Person/P", "Ben Sample"), decisions=decisions)
    assert (contacts, suggested) == ([contact], [])


def test_initials_are_asked_about_where_another_label_of_the_run_spells_the_name_out():
    other = edited(COLLECTION, given_name="B.", logical_identifier="urn:nasa:pds:heron_mag:other")
    record = result_for(crosswalk.convert(COLLECTION, other), ":other")
    assert record.ids[1:] == []
    assert ("person:B. Sample", "spase://PDS/Person/Ben.Sample") in [
        (each["key"], each["suggested"]) for each in record.line["questions"]
    ]


@pytest.mark.parametrize(("authors", "is_asked"), [("Sample, Ada A.", False), ("Example, Ben", True)])
def test_an_author_list_can_confirm_a_contacts_family_name(authors, is_asked):
    record = edited(DATA_SET, Authors=authors, PersonID="spase://SMWG/Person/Ada.Anita.Sample")
    assert ("name:Ada Anita Sample" in [each["key"] for each in one(record).line["questions"]]) == is_asked


def test_a_middle_word_that_ends_like_an_iberian_family_name_is_in_doubt():
    assert read_authors("Teodoro Sandoval Quill")[0].doubt
    assert not read_authors("Teodoro Martin Quill")[0].doubt
