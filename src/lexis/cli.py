"""The command line. Commands import their work when they run, so that `--help` and `sql` start at once."""

import sys

import typer

from lexis.errors import LexisError
from lexis.importers.command import import_files

app = typer.Typer(
    help="A demographic warehouse: from published tabulations to Lexis triangles, life tables and indicators.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)
app.command("import")(import_files)


@app.callback()
def _group() -> None:
    pass


def main() -> None:
    try:
        app()
    except LexisError as error:
        print(error, file=sys.stderr)
        sys.exit(error.exit_status)
