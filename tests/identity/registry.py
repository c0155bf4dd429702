"""Small invented registries, and what the tests of platforms ask of their conversion."""

import crosswalk
from records import CONTEXT, result_for, values
from support import ROOT

CASES = ROOT / "tests/cases/to-pds4"
HOST = f"{CONTEXT}instrument_host:spacecraft."
SITE = f"{CONTEXT}facility:observatory."
MISSION = f"{CONTEXT}investigation:mission."
TARGET = f"{CONTEXT}target:"


def spase_id(resource_type, short):
    authority, _, path = short.partition("/")
    return f"spase://{authority}/{resource_type}/{path}"


def _record(resource_type, short, name, description, body):
    text = f"""<Spase xmlns="http://www.spase-group.org/data/schema"><Version>2.6.1</Version><{resource_type}>
      <ResourceID>{spase_id(resource_type, short)}</ResourceID>
      <ResourceHeader>
        <ResourceName>{name or short.rpartition("/")[2]}</ResourceName><ReleaseDate>2024-05-01T00:00:00Z</ReleaseDate>
        <Description>{description}</Description>
      </ResourceHeader>{body}</{resource_type}></Spase>"""
    return crosswalk.Source(f"{resource_type}/{short}.xml", text.encode())


def observatory(short, description="A satellite.", *, name=None, region="Earth.Magnetosphere", group=None, start=None):
    body = f"<ObservatoryGroupID>{spase_id('Observatory', group)}</ObservatoryGroupID>" if group else ""
    body += f"<Location><ObservatoryRegion>{region}</ObservatoryRegion></Location>"
    body += f"<OperatingSpan><StartDate>{start}T00:00:00Z</StartDate></OperatingSpan>" if start else ""
    return _record("Observatory", short, name, description, body)


def instrument(short, kind="Magnetometer", name=None):
    """It is on the observatory that its ID extends."""
    host = spase_id("Observatory", short.rpartition("/")[0])
    body = f"<InstrumentType>{kind}</InstrumentType><ObservatoryID>{host}</ObservatoryID>"
    return _record("Instrument", short, name, "Invented.", body)


def data_set(short, of, *, region="Sun", start="2021-01-01", description="Invented."):
    body = f"""<ProcessingLevel>Calibrated</ProcessingLevel><InstrumentID>{spase_id("Instrument", of)}</InstrumentID>
      <MeasurementType>MagneticField</MeasurementType><TemporalDescription><TimeSpan>
        <StartDate>{start}T00:00:00Z</StartDate><StopDate>2023-01-01T00:00:00Z</StopDate>
      </TimeSpan></TemporalDescription>{f"<ObservedRegion>{region}</ObservedRegion>" if region else ""}"""
    return _record("NumericalData", short, None, description, body)


def craft_with_data(short, description="A satellite.", **details):
    return [
        observatory(short, description, **details),
        instrument(f"{short}/MAG"),
        data_set(f"{short}/B", f"{short}/MAG"),
    ]


def decide(*rows):
    return "\n".join(["record,key,answer", *map(",".join, rows)]).encode()


def convert_one(*records, **options):
    """Convert the first record, with the others as references."""
    conversion = crosswalk.convert(records[0], references=records[1:], **options)
    return result_for(conversion, conversion.report[0]["source"]["id"])


def asked(result):
    """Each question's suggested answer, by key."""
    return {question["key"]: question["suggested"] for question in result.line.get("questions", ())}


def decided(result):
    return {entry["key"]: entry["answer"] for entry in result.line.get("decided", ())}


def referred(result, start, output=0):
    return [lid for lid in values(result.outputs[output], "lid_reference") if lid.startswith(start)]
