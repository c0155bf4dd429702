"""Whatever is done to data files and decisions, in whatever order, no only copy is lost and every label is true."""

import random
from pathlib import Path

import pytest
from run.archive import (
    DATA_SET_ID,
    INSTRUMENT_ID,
    RECORD,
    REGISTERED_INSTRUMENT,
    assert_data_labels_agree,
    data_labels,
    decide,
    lay_out,
    table,
)
from run.deliveries import assert_manifests_are_true, findings
from run.test_sequences import SEEDS, survives

import crosswalk
from records import edited

OUT, FILES = Path("out"), Path("files")
INSTRUMENT = "spase/Example/Instrument/Kestrel/MAG.xml"
ANSWERS = {
    f"{DATA_SET_ID},processing_level": ("Raw", "Derived"),
    f"{DATA_SET_ID},bundle": ("birds", "falcons"),
    f"{INSTRUMENT_ID},same_as": (REGISTERED_INSTRUMENT, "new"),
}
STEPS = ("add", "add", "namesake", "edit", "version", "damage", "delete", "decide", "decide", "withdraw", "rename")


class Curator:
    """Each table has a value of its own, so that its content shows which copies of it exist."""

    def __init__(self, seed):
        self.random, self.answers, self.steps = random.Random(seed), {}, []
        self.origins = {}
        """The year, day and version of each content."""
        FILES.mkdir()

    def new_content(self, day):
        return table(day, round(self.random.random(), 9))

    def take(self, step):
        good = sorted(path for path in FILES.rglob("*.csv") if path.read_text().endswith("\n"))
        path = self.random.choice(good) if good else None
        if step in ("add", "namesake") or (path is None and step in ("edit", "version", "damage", "delete")):
            year, day = 2022 if step == "namesake" else 2021, self.random.randrange(1, 4)
            if not (new := FILES / f"{year}/mag_020{day}_v01.csv").exists():
                new.parent.mkdir(exist_ok=True)
                new.write_text(self.new_content(f"{year}-02-0{day}"))
                self.origins[new.read_text()] = (year, day, 1)
        elif step in ("edit", "version", "damage"):
            year, day, version = self.origins[path.read_text()]
            version += step != "edit"
            content = self.new_content(f"{year}-02-0{day}")
            self.origins[content] = (year, day, version)
            path.unlink()
            path.with_name(f"mag_020{day}_v{version:02}.csv").write_text("\0" if step == "damage" else content)
        elif step == "delete":
            path.unlink()
        elif step == "decide":
            question = self.random.choice(sorted(ANSWERS))
            self.answers[question] = self.random.choice(ANSWERS[question])
        elif step == "withdraw" and self.answers:
            del self.answers[self.random.choice(sorted(self.answers))]
        elif step == "rename":
            record = Path(self.random.choice((RECORD, INSTRUMENT)))
            record.write_bytes(edited(record, ResourceName=f"Name {self.random.randrange(99)}"))
            self.convert(step, record)
        self.convert(step, self.random.choice((RECORD, RECORD, INSTRUMENT)))

    def convert(self, step, record):
        chance = self.random.random
        options = {"references": "spase", "follow": True, "lid_prefix": "urn:nasa:pds", "output": OUT}
        options["prune"] = chance() < 0.3
        if str(record) == RECORD and any(FILES.rglob("*.csv")) and chance() < 0.7:
            options["data"] = FILES
        if chance() < 0.7:
            options["decisions"] = decide(Path("d.csv"), *(f"{key},{answer}" for key, answer in self.answers.items()))
        self.steps.append((step, str(record), options))
        before = self.archived()
        if chance() < 0.15:
            survives(self.random.randrange(30), record, **options)
        crosswalk.convert(record, **options)
        self.check(before)

    def archived(self):
        return {
            path.read_text()
            for path in OUT.glob("*/*/mag_*.csv")
            if not path.is_relative_to(OUT / ".crosswalk.partial")
        }

    def check(self, before):
        now, sources = self.archived(), {path.read_text() for path in FILES.rglob("*.csv")}
        for lost in before - now - sources:
            year, day, version = self.origins[lost]
            later = (self.origins[content] for content in now)
            assert any(d == day and (v > version or (y, v) == (year, version)) for y, d, v in later), self.steps
        assert len(data_labels(OUT)) == len(now), self.steps
        assert_data_labels_agree(OUT)
        assert_manifests_are_true(OUT)
        assert [finding for finding in findings(OUT) if finding.severity == "error"] == [], self.steps


@pytest.mark.parametrize("seed", range(SEEDS))
def test_no_sequence_loses_a_data_file_or_leaves_a_label_untrue(tmp_path, monkeypatch, seed):
    lay_out(tmp_path)
    monkeypatch.chdir(tmp_path)
    curator = Curator(seed)
    for step in ("add", *curator.random.choices(STEPS, k=11)):
        curator.take(step)
