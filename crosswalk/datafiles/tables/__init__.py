"""Text tables: read their layout, rewrite them where PDS4 needs it, and describe their columns."""

from crosswalk.datafiles.interface import Format
from crosswalk.datafiles.tables.objects import describe_table
from crosswalk.datafiles.tables.reading import read_table

TABLE = Format(
    name="Table",
    recognises=lambda *_: True,
    read=read_table,
    describe=describe_table,
    spase_format=lambda path: "CSV" if path.suffix.lower() == ".csv" else "Text",
    part="column",
)
