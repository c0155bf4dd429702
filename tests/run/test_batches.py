"""One record's fault does not change another, and a record is freed once it is done."""

import gc

import crosswalk
from crosswalk.reading import library
from crosswalk.reading.element import Element
from crosswalk.records import dispatch, to_pds4
from records import DATA_SET, INSTRUMENT, SPASE, result_for


def test_a_fault_in_a_late_step_stops_one_record_alone(monkeypatch):
    to_xml = to_pds4.to_xml

    def faulty(label):
        if b"<Instrument>" in (data := to_xml(label)):
            raise KeyError("late")
        return data

    expected = result_for(crosswalk.convert(INSTRUMENT, DATA_SET), "PT1S").outputs
    monkeypatch.setattr(to_pds4, "to_xml", faulty)
    conversion = crosswalk.convert(INSTRUMENT, DATA_SET)
    assert dispatch.INTERNAL_ERROR in result_for(conversion, "Kestrel/MAG").messages
    assert result_for(conversion, "PT1S").outputs == expected


def test_a_record_that_was_looked_up_is_freed_without_the_garbage_collector(monkeypatch):
    """The collector runs rarely, so a cycle would keep each such record for much of a run."""
    monkeypatch.setattr(library, "_KEPT", 0)
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        conversion = crosswalk.convert(DATA_SET, references=SPASE, jobs=1)
        gc.collect()
        in_cycles = [each.name for each in gc.garbage if type(each) is Element]
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
    assert conversion.summary.count("converted") == 1
    assert in_cycles == []
