"""Whatever is done to a folder, in whatever order, it ends as a valid delivery with nothing lost."""

import multiprocessing
import os
import random
import shutil
import signal
import subprocess
import sys
from itertools import count

import pytest
from run.deliveries import A, B, G, assert_manifests_are_true, findings, grown, protect

import crosswalk
from records import CRAFT, DATA_SET, GRANULE, INSTRUMENT, edited
from support import SHARED, files_in, needs_shared

RECORDS = {"a": A, "b": B, "g": G, "craft": CRAFT, "instrument": INSTRUMENT, "data": DATA_SET, "day": GRANULE}
STEPS = ("add", "add", "change", "change", "break", "remove", "protect", "kill", "kill", "prune")
SEEDS = int(os.environ.get("CROSSWALK_SEQUENCES", "10"))


def survives(step, *inputs, **options):
    """Convert in a process that is killed just before that change to the disk, if it gets so far."""
    calls = count()

    def mortal(function):
        def call(*arguments, **keywords):
            if next(calls) == step:
                os.kill(os.getpid(), signal.SIGKILL)
            return function(*arguments, **keywords)

        return call

    def run():
        for name in ("write", "replace", "unlink", "rmdir", "mkdir"):
            setattr(os, name, mortal(getattr(os, name)))
        crosswalk.convert(*inputs, **options)

    (process := multiprocessing.get_context("fork").Process(target=run)).start()
    process.join()
    assert process.exitcode in (0, -signal.SIGKILL)
    return process.exitcode == 0


class Curator:
    def __init__(self, top, seed):
        self.inputs, self.folder, self.random = top / "in", top / "out", random.Random(seed)
        self.inputs.mkdir(parents=True)
        self.protected, self.steps = {}, []
        self.take("add")

    def take(self, step):
        name = self.random.choice(sorted(RECORDS))
        path = self.inputs / f"{name}.xml"
        self.steps.append((step, name))
        if step == "remove":
            path.unlink(missing_ok=True)
        elif step == "protect":
            for label in self.random.sample(labels := sorted(self.folder.rglob("*.xml")), min(1, len(labels))):
                self.protected[label] = protect(label)
        elif step == "prune":
            self.convert(self.inputs, prune=True)
        elif step == "break":
            path.write_text("<Spase>")
            self.convert(path)
            path.unlink()
        else:
            date = f"2025-01-{1 if step == 'add' else self.random.randrange(2, 29):02}T00:00:00Z"
            path.write_bytes(edited(RECORDS[name], ReleaseDate=date))
            if step == "kill":
                survives(self.random.randrange(40), self.inputs, output=self.folder, prune=self.random.random() < 0.5)
            else:
                self.convert(path)

    def convert(self, given, prune=False):
        was_killed = (self.folder / ".crosswalk.partial").exists()
        before = {path for path in files_in(self.folder) if "/" in path}
        changes = crosswalk.convert(given, references=self.inputs, output=self.folder, prune=prune).changes
        after = files_in(self.folder)
        assert was_killed or before - after.keys() == {path for path in changes.removed if "/" in path}
        assert all(label.read_bytes() == edit for label, edit in self.protected.items())
        if any(path.endswith(".xml") for path in after):
            assert [finding for finding in findings(self.folder) if finding.severity == "error"] == [], self.steps
            assert_manifests_are_true(self.folder)

    def work(self):
        for step in self.random.choices(STEPS, k=10):
            self.take(step)
        (self.inputs / "b.xml").write_bytes(B.read_bytes())
        self.convert(self.inputs, prune=True)
        return self


@pytest.mark.parametrize("seed", range(SEEDS))
def test_any_sequence_ends_in_a_valid_delivery_with_nothing_lost(tmp_path, seed):
    curator = Curator(tmp_path, seed).work()
    expected, found = crosswalk.convert(curator.inputs).files, files_in(curator.folder)
    assert found.keys() >= expected.keys() if curator.protected else found == expected


@needs_shared
def test_and_the_judge_accepts_it(tmp_path):
    """It audits a report against the sources, so those that were removed are put back."""
    pytest.importorskip("saxonche")
    for seed in range(SEEDS // 5):
        curator = Curator(tmp_path / str(seed), seed).work()
        for name, record in RECORDS.items():
            if not (curator.inputs / f"{name}.xml").exists():
                shutil.copy(record, curator.inputs / f"{name}.xml")
        judged = subprocess.run(
            [sys.executable, SHARED / "tools/judge", curator.folder], capture_output=True, check=False
        )
        assert judged.returncode == 0, judged.stdout.decode()


def test_what_replaces_a_delivery_is_on_the_disk_before_it_is_renamed(tmp_path, monkeypatch):
    grown(tmp_path, [A])
    synced, replace = set(), os.replace

    def replace_if_synced(source, target):
        assert os.stat(source).st_ino in synced
        replace(source, target)

    monkeypatch.setattr(os, "fsync", lambda descriptor: synced.add(os.fstat(descriptor).st_ino))
    monkeypatch.setattr(os, "replace", replace_if_synced)
    assert grown(tmp_path, [B]).changes.replaced


def test_a_run_killed_at_each_point_leaves_the_old_delivery_or_is_completed_by_the_next(tmp_path):
    changed, bad = crosswalk.Source(str(A), edited(A, ResourceName="Renamed")), crosswalk.Source("z.xml", b"")
    old, new = crosswalk.convert(A, G).files, crosswalk.convert(changed, B, bad).files
    outcomes, is_whole = [], False
    while not is_whole:
        grown(folder := tmp_path / str(len(outcomes)), [A, G])
        is_whole = survives(len(outcomes), changed, B, output=folder, prune=True)
        visible = {path: data for path, data in files_in(folder).items() if path[0] != "."}
        assert all(data in (old.get(path), new.get(path)) for path, data in visible.items() if "/" in path)
        grown(folder, [bad])
        assert files_in(folder) in (new, crosswalk.convert(A, G, bad).files)
        outcomes.append(files_in(folder) == new)
    assert outcomes == sorted(outcomes)
    assert set(outcomes) == {False, True}
