"""python -m tools.reference DOCS_DIR"""

from pathlib import Path

import click

from crosswalk.atomic import write_whole
from crosswalk.errors import CrosswalkError
from crosswalk.mapping.transforms import load_mappings
from tools.reference.markdown import NOTICE
from tools.reference.pages import reference_pages


@click.command()
@click.argument("folder", metavar="DOCS_DIR", type=click.Path(file_okay=False, path_type=Path))
def main(folder: Path) -> None:
    """Write the mapping reference into DOCS_DIR, such as docs/reference, and remove the pages that it has outgrown."""
    try:
        pages = reference_pages(load_mappings())
        generated = {path.name for path in folder.glob("*.md") if NOTICE.encode() in path.read_bytes()}
        for name in pages.keys() - generated:
            if (folder / name).exists():
                raise click.ClickException(f"{folder / name} is not a generated page, and is not overwritten")
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in pages.items():
            write_whole(folder / name, text.encode())
        for name in generated - pages.keys():
            (folder / name).unlink()
    except (CrosswalkError, OSError) as error:
        raise click.ClickException(str(error)) from None
    click.echo(f"{len(pages)} pages are in {folder}.")


if __name__ == "__main__":
    main()
