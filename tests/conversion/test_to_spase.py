import re

import pytest

import crosswalk
from records import COLLECTION, CONTEXT, PDS4, PDS4_INSTRUMENT, PRODUCT, edited, one, result_for, values
from support import ROOT

DATA = "heron_mag:data"
OLD_TYPE = re.search(r"<Type_List_Area>.*</Type_List_Area>", PDS4_INSTRUMENT.read_text(), re.DOTALL)[0]


def with_members(*members, collection=COLLECTION, status="P"):
    """The collection's result, with an inventory of these labels."""
    rows = "".join(f"{status},{values(member, 'logical_identifier')[0]}::1.1\r\n" for member in members)
    files = [
        crosswalk.Source("data/collection.xml", edited(collection)),
        crosswalk.Source("data/collection_data.csv", rows.encode()),
    ]
    files += [crosswalk.Source(f"data/{n}.xml", member) for n, member in enumerate(members)]
    return result_for(crosswalk.convert(*files), DATA)


def test_a_thin_collection_is_filled_from_its_members(from_pds4):
    record = result_for(from_pds4, DATA)
    assert record.ids[0] == "spase://PDS/NumericalData/PDS4/heron_mag/data"
    assert record["StartDate"] + record["StopDate"] == ["2022-01-01T00:00:00Z", "2022-01-01T23:59:00Z"]
    assert record["InstrumentID"] == ["spase://PDS/Instrument/PDS4/instrument/heron.mag"]
    assert record["ObservedRegion"] + record["MeasurementType"] == ["Jupiter.Magnetosphere", "MagneticField"]
    assert record["ProcessingLevel"] + record["Format"] == ["Calibrated", "CSV"]
    assert record["Parameter/Name"] == ["TIME", "BX_JSO"]
    assert record["SupportQuantity"] + record["Units"] + record["FillValue"] == ["Temporal", "nT", "-99999.9"]
    assert record["ValidMin"] + record["ValidMax"] + record["CoordinateSystemName"] == ["-16384", "16384", "JSO"]
    assert record.assumed("StartDate")
    assert record.assumed("CoordinateRepresentation")


@pytest.mark.parametrize("status", ["P", "S"])
def test_members_widen_the_span_and_give_each_parameter_once(status):
    later = edited(PRODUCT, ("20220101", "20220102"), ("2022-01-01T", "2022-01-02T"), processing_level="Derived")
    record = with_members(later, edited(PRODUCT), status=status)
    assert record["StartDate"] + record["StopDate"] == ["2022-01-01T00:00:00Z", "2022-01-02T23:59:00Z"]
    assert record["Parameter/Name"] == ["TIME", "BX_JSO"]
    assert record["ProviderProcessingLevel"] == ["Derived; Calibrated"]


def test_what_the_collection_states_is_not_overruled_by_members():
    times = "<start_date_time>2012Z</start_date_time><stop_date_time>2012-06Z</stop_date_time>"
    times = f"<Time_Coordinates>{times}</Time_Coordinates>"
    record = with_members(
        edited(PRODUCT),
        collection=edited(COLLECTION, ("<Collection>", f"<Context_Area>{times}</Context_Area><Collection>")),
    )
    assert record["StartDate"] + record["StopDate"] == ["2012-01-01T00:00:00Z", "2012-06-30T23:59:59Z"]
    assert record.status("start_date_time") == "approximated"


def test_an_array_is_a_parameter_whose_size_leaves_out_the_records():
    axes = "".join(
        f"<Axis_Array><axis_name>{name}</axis_name><elements>{size}</elements><sequence_number>{n}</sequence_number></Axis_Array>"
        for n, (name, size) in enumerate([("epoch", 21600), ("energy", 48), ("angle", 4)], 1)
    )
    objects = (
        "<Header><parsing_standard_id>CDF 3.4 ISTP/IACG</parsing_standard_id></Header>"
        f"<Array><name>flux</name><Element_Array><unit>1/s</unit></Element_Array>{axes}</Array></File_Area_Observational>"
    )
    record = with_members(edited(PRODUCT, ("</File_Area_Observational>", objects), Table_Delimited=None))
    assert record["Parameter/Name"] + record["Size"] + record["Units"] + record["Format"] == [
        "flux",
        "48 4",
        "1/s",
        "CDF",
    ]


def test_a_lone_label_converts_with_its_defaults_listed():
    record = one(COLLECTION.read_bytes())
    options = {entry["path"].rpartition("/")[2]: entry.get("option") for entry in record.line["assumed"]}
    assert options["RepositoryID"] == "repository"
    assert options["URL"] == "base_url"
    assert options["NamingAuthority"] == "authority"
    assert "MeasurementType" in options
    assert "inventory" in record.messages
    assert one(PDS4_INSTRUMENT).assumed("PersonID")[0]["value"] == "spase://SMWG/Person/UNKNOWN"


def test_options_supply_what_pds4_lacks():
    contact, repository = "spase://SMWG/Person/A.Curator", "spase://SMWG/Repository/PDS/PPI"
    conversion = crosswalk.convert(
        PDS4, authority="NASA", contact=contact, repository=repository, base_url="https://example.org/v1/"
    )
    record = result_for(conversion, DATA)
    assert record.ids == ["spase://NASA/NumericalData/PDS4/heron_mag/data", "spase://NASA/Person/Ben.Sample"]
    assert contact in record["PersonID"]
    assert record["RepositoryID"] + record["AccessURL/URL"] == [repository, "https://example.org/v1/heron_mag/data/"]
    assert not [entry for entry in record.line["assumed"] if entry.get("option")]
    assert (
        result_for(conversion, "mag_20220101")["Source/URL"][0]
        == "https://example.org/v1/heron_mag/data/mag_20220101.csv"
    )


def test_a_product_becomes_a_granule_of_its_collection(from_pds4):
    granule = result_for(from_pds4, "mag_20220101")
    assert granule["ParentID"] == result_for(from_pds4, DATA).ids[:1]
    assert granule["HashValue"] + granule["Quantity"] == ["fedcba9876543210fedcba9876543210", "54720"]
    assert granule["Source/URL"][0] == "https://example.org/heron_mag/data/mag_20220101.csv"


def test_a_browse_collection_becomes_display_data_and_a_document_collection_nothing():
    assert one(edited(COLLECTION, collection_type="Browse")).line["outputs"][0]["type"] == "DisplayData"
    assert one(edited(COLLECTION, collection_type="Document")).line["status"] == "unsupported"


def test_a_bundle_becomes_a_collection_of_its_members(from_pds4):
    bundle = result_for(from_pds4, ":heron_mag")
    assert bundle["Member/ResourceName"] == ["Heron Magnetic Field, 1 Minute"]
    assert bundle["MemberID"] == result_for(from_pds4, DATA).ids[:1]


def test_a_mission_and_its_only_craft_are_one_observatory(from_pds4):
    craft, mission = result_for(from_pds4, "spacecraft.heron"), result_for(from_pds4, "mission.heron")
    assert craft.line["outputs"] == mission.line["outputs"]
    assert craft["ResourceName"] + craft["AlternateName"] == ["Heron", "Heron Mission"]
    assert craft["StartDate"] + craft["ObservatoryRegion"] == ["2016-04-12T00:00:00Z", "Jupiter"]
    assert result_for(from_pds4, "heron.mag")["ObservatoryID"] == craft.ids


def test_a_mission_of_two_craft_is_their_group():
    mission, craft = PDS4 / "context/mission.heron.xml", PDS4 / "context/spacecraft.heron.xml"
    egret = f"{CONTEXT}instrument_host:spacecraft.egret"
    second = f"<Internal_Reference><lid_reference>{egret}</lid_reference></Internal_Reference>"
    conversion = crosswalk.convert(edited(mission, ("<Reference_List>", f"<Reference_List>{second}")), craft)
    assert (
        result_for(conversion, "spacecraft.heron")["ObservatoryGroupID"] == result_for(conversion, "mission.heron").ids
    )


@pytest.mark.parametrize(
    "spelling",
    [
        [(OLD_TYPE, "<type>Magnetometer</type>")],
        [("ctli/v2", "ctli/v1")],
        [
            ("<ctli:Type_List>", "<ctli:Type_List_Set><ctli:Type_List>"),
            ("</ctli:Type_List>", "</ctli:Type_List></ctli:Type_List_Set>"),
        ],
        [("heron</lid_reference>", "heron::1.10</lidvid_reference>"), ("<lid_reference>", "<lidvid_reference>")],
    ],
)
def test_every_model_version_gives_the_same_instrument(spelling):
    assert one(edited(PDS4_INSTRUMENT, *spelling)).outputs == one(PDS4_INSTRUMENT).outputs


def test_authors_become_people_from_either_spelling():
    listed = one(
        edited(
            COLLECTION,
            ("<publication_year>", "<author_list>Sample, Ben; NSSDC</author_list><publication_year>"),
            List_Author=None,
        )
    )
    assert listed.ids[1:] == ["spase://PDS/Person/Ben.Sample", "spase://PDS/Person/NSSDC"]
    assert listed["Authors"] == ["Sample, Ben; NSSDC"]
    structured = one(COLLECTION)
    assert structured["Authors"] == ["Sample, Ben"]
    assert values(structured.outputs[1], "OrganizationName") == ["Example University"]


@pytest.mark.parametrize(
    ("kind", "body", "resource", "path", "value"),
    [
        (
            "telescope",
            '<Telescope><aperture unit="m">26</aperture></Telescope>',
            "Instrument",
            "Description",
            "Aperture: 26 m",
        ),
        (
            "airborne",
            "<Airborne><type>Balloon</type></Airborne>",
            "Observatory",
            "ObservatoryRegion",
            "Earth.NearSurface",
        ),
        (
            "node",
            "<Node><name>A</name><institution_name>B</institution_name></Node>",
            "Repository",
            "Description",
            "Institution: B",
        ),
        (
            "personnel",
            "<PDS_Affiliate><institution_name>B</institution_name></PDS_Affiliate>",
            "Person",
            "OrganizationName",
            "B",
        ),
    ],
)
def test_the_one_way_context_classes(kind, body, resource, path, value):
    label = edited(
        PDS4_INSTRUMENT,
        ("</Product_Context>", f"{body}</Product_Context>"),
        Instrument=None,
        logical_identifier=f"{CONTEXT}{kind}:x.y",
    )
    record = one(label)
    assert record.ids == [f"spase://PDS/{resource}/PDS4/{kind}/x.y"]
    assert value in record[path][0]


def test_a_document_becomes_a_document():
    document = (
        "<Document><publication_date>2020-02</publication_date><Document_Edition><Document_File><file_name>guide.pdf</file_name>"
        "<document_standard_id>PDF/A</document_standard_id></Document_File></Document_Edition></Document></Product_Document>"
    )
    label = edited(
        COLLECTION,
        ("Product_Collection", "Product_Document"),
        ("</Product_Document>", document),
        Collection=None,
        File_Area_Inventory=None,
        logical_identifier="urn:nasa:pds:heron_mag:document:guide",
    )
    record = one(label, base_url="https://example.org/docs")
    assert record["Format"] + record["MIMEType"] + record["AccessURL/URL"] == [
        "PDF",
        "application/pdf",
        "https://example.org/docs/guide.pdf",
    ]


def test_a_leap_second_is_clamped_and_a_nil_time_is_absent():
    leap = one(edited(PRODUCT, start_date_time="2016-12-31T23:59:60Z"))
    assert leap["StartDate"] == ["2016-12-31T23:59:59.999Z"]
    assert "leap second" in leap.field("start_date_time")["reason"]
    nil = one(
        edited(
            PRODUCT,
            (
                "<stop_date_time>2022-01-01T23:59:00Z</stop_date_time>",
                '<stop_date_time xsi:nil="true" nilReason="unknown"/>',
            ),
        )
    )
    assert nil.assumed("StopDate")[0]["value"] == nil["StartDate"][0]


def test_a_product_with_no_times_fails_and_names_what_to_supply():
    assert "supply Time_Coordinates" in one(edited(PRODUCT, Time_Coordinates=None)).messages


def test_a_target_goes_by_its_lid_and_a_conflict_is_reported():
    record = with_members(edited(PRODUCT, ("<name>Jupiter</name>", "<name> Venus</name>")))
    assert record["ObservedRegion"] == ["Jupiter.Magnetosphere"]
    assert "named Venus" in record.messages


def test_a_dictionary_class_with_no_rule_is_one_entry():
    area = '<Mission_Area><m:Phase xmlns:m="urn:m"><m:a>1</m:a><m:b>2</m:b></m:Phase></Mission_Area></Observation_Area>'
    paths = [entry["path"] for entry in one(edited(PRODUCT, ("</Observation_Area>", area))).line["fields"]]
    assert [path for path in paths if "Mission_Area" in path] == [
        "/Product_Observational/Observation_Area/Mission_Area/Phase"
    ]


def test_an_old_lid_with_capitals_and_a_plus_is_read():
    record = one(edited(PRODUCT, logical_identifier="\n  urn:nasa:pds:Heron:data:a+b\n"))
    assert record.ids == ["spase://PDS/Granule/PDS4/heron/data/a+b"]


def test_a_superseded_lid_is_kept_as_a_prior_id():
    area = (
        '<Discipline_Area><SupersededLID xmlns="http://pds.nasa.gov/pds4/prov/v1"><Entity><Attributes><attribute>Supersedes</attribute>'
        f"<value>{CONTEXT}instrument:mag.heron</value></Attributes></Entity></SupersededLID></Discipline_Area><Reference_List>"
    )
    assert one(edited(PDS4_INSTRUMENT, ("<Reference_List>", area)))["PriorID"] == [
        "spase://PDS/Instrument/PDS4/instrument/mag.heron"
    ]


def test_side_products_are_unsupported_or_take_the_times_of_what_they_show():
    conversion = crosswalk.convert(ROOT / "tests/cases/to-spase/7-side-products")
    assert conversion.summary.count("failed") == 0
    assert result_for(conversion, ":sums").line["status"] == "unsupported"
    plot = result_for(conversion, ":plot1")
    assert plot["StartDate"] + plot["StopDate"] == ["2021-03-01T00:00:00Z", "2021-03-02T00:00:00Z"]
    assert plot.assumed("StartDate")


def test_a_product_is_unsupported_where_its_collection_has_no_times_either():
    assert one(edited(PRODUCT, Time_Coordinates=None), references=COLLECTION).line["status"] == "unsupported"


@pytest.mark.parametrize(("start", "stop", "written"), [("00", "00.5", "00.0"), ("00.5", "00.55", "00.50")])
def test_a_start_sorts_before_its_stop_as_text(start, stop, written):
    minute = "2022-01-01T00:00:"
    granule = one(edited(PRODUCT, start_date_time=f"{minute}{start}Z", stop_date_time=f"{minute}{stop}Z"))
    assert granule["StartDate"] == [f"{minute}{written}Z"]
    assert granule["StartDate"] < granule["StopDate"]
