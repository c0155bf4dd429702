"""Uses an installed crosswalk as a newcomer would."""

import re
import subprocess
import sys
from importlib import metadata, resources
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

command, out = Path(sys.executable).with_name("crosswalk"), Path(sys.argv[1])
package = Path(str(resources.files("crosswalk")))

installed = {file.parts[0] for file in metadata.files("crosswalk") or ()}
assert {name for name in installed if name != ".." and not name.endswith(".dist-info")} == {"crosswalk"}, installed
assert (package / "py.typed").is_file()
assert any(file.name == "LICENSE" for file in metadata.files("crosswalk") or ())
assert subprocess.check_output([command, "--version"], text=True).split() == [
    "crosswalk",
    metadata.version("crosswalk"),
]

subprocess.run([command, "convert", package / "samples/spase", "-o", out / "pds4"], check=True, capture_output=True)
subprocess.run([command, "convert", out / "pds4", "-o", out / "spase"], check=True, capture_output=True)
assert "Kestrel Magnetometer" in (out / "spase/Example/Instrument/Kestrel/MAG.xml").read_text()
subprocess.run([command, "validate", out / "pds4"], check=True, capture_output=True)

samples = package / "samples"
archive = [command, "convert", samples / "spase/Example/NumericalData/Kestrel", "--with", samples / "spase", "--follow"]
archive += ["--data", samples / "data", "--lid-prefix", "urn:nasa:pds", "-o", out / "archive"]
archived = subprocess.run(archive, capture_output=True, text=True, check=False)
if "data" in sys.argv[2]:
    assert archived.returncode == 0, archived.stderr
    assert list((out / "archive").rglob("*.cdf"))
    subprocess.run([command, "validate", out / "archive"], check=True, capture_output=True)
else:
    assert archived.returncode != 0
    assert "crosswalk[data]" in archived.stderr, archived.stderr

with subprocess.Popen([command, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
    try:
        assert server.stdout is not None
        (address,) = re.findall(r"http://127\.0\.0\.1:\d+", server.stdout.readline())
        get = build_opener(ProxyHandler({})).open
        static_files = re.findall(r'"(/static/[^"]+)"', get(f"{address}/").read().decode())
        assert static_files
        for path in ("/runs", "/mappings", "/api/v1/openapi.json", *static_files):
            assert get(address + path).read()
    finally:
        server.terminate()
