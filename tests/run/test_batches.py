"""Records that are converted side by side: none changes another, and few are in memory at once."""

import gc

import pytest

import crosswalk
from crosswalk.conversion import dispatch, to_pds4
from crosswalk.conversion.turns import in_turns
from crosswalk.reading import library
from crosswalk.reading.element import Element
from crosswalk.run import execution
from records import DATA_SET, INSTRUMENT, SPASE, edited, result_for
from support import SAMPLES


def test_tasks_take_turns_and_their_results_keep_their_order():
    taken = []

    def task(name, steps):
        for step in range(steps):
            taken.append(f"{name}{step}")
            yield
        return name

    assert in_turns([task("a", 3), task("b", 0), task("c", 2)]) == ["a", "b", "c"]
    assert taken == ["a0", "c0", "a1", "c1", "a2"]


@pytest.mark.parametrize("folder", ["spase", "pds4"])
def test_a_batch_gives_the_same_bytes_as_one_record_at_a_time(monkeypatch, folder):
    together = crosswalk.convert(SAMPLES / folder, jobs=1)
    monkeypatch.setattr(execution, "_BATCH_FILES", 1)
    alone = crosswalk.convert(SAMPLES / folder, jobs=1)
    assert together.summary.count("converted") > 1
    assert (together.files, together.report) == (alone.files, alone.report)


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


@pytest.mark.parametrize(
    ("files", "size", "batches"), [(3, 10**6, [3, 3, 1]), (9, 25_000, [2, 2, 2, 1]), (9, 1, [1] * 7)]
)
def test_a_batch_is_bounded_by_count_and_by_size(monkeypatch, files, size, batches):
    seen = []
    monkeypatch.setattr(execution, "_BATCH_FILES", files)
    monkeypatch.setattr(execution, "_BATCH_BYTES", size)
    monkeypatch.setattr(execution, "in_turns", lambda tasks: seen.append(len(tasks)) or in_turns(tasks))
    records = [edited(INSTRUMENT, ResourceID=f"spase://Example/Instrument/Kestrel/I{n}") for n in range(7)]
    conversion = crosswalk.convert(*(record.ljust(10_000) for record in records), jobs=1)
    assert conversion.summary.count("converted") == 7
    assert seen == batches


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
