"""How a command that is not a study writes its files and prints its result, and how faults are printed."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from fuzzyrisk.cli.process import stop_if_interrupted
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.io.files import check_output, release_outputs, write_file
from fuzzyrisk.io.json_text import json_text
from fuzzyrisk.report.page import Page, printable
from fuzzyrisk.report.stand_ins import encodable

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def finish_outputs() -> None:
    """Move this run's output files from their temporary names to their real ones, unless Ctrl-C was pressed."""
    stop_if_interrupted()
    release_outputs()


@dataclass(frozen=True)
class Output:
    """The output flags of one run. Create it before calculating, so that a bad file name is refused at once."""

    as_json: bool = False
    report: Path | None = None
    plot: Path | None = None
    check: bool = False

    def __post_init__(self) -> None:
        if self.report:
            check_output(self.report, ".html", ".htm")
        if self.plot:
            check_output(self.plot, ".png", ".svg", ".pdf")

    def deliver(
        self,
        data: Callable[[], Mapping[str, Any]],
        page: Callable[[], Page],
        figure: Callable[[], "Figure"] | None = None,
        passed: bool = True,
    ) -> None:
        """Write the files, print the result, and set the exit status. Only what is asked for is made."""
        if self.plot and figure:
            from fuzzyrisk.report.figures import save_figure

            save_figure(figure(), self.plot)
        if self.report:
            from fuzzyrisk.report.html import report_html

            write_file(self.report, report_html(page()))
        if self.as_json:
            typer.echo(json_text(data()))
        else:
            from fuzzyrisk.report.terminal import print_page

            print_page(page())
        if self.check and not passed:
            raise typer.Exit(1)


MAX_FAULTS_SHOWN = 200


def print_message(text: str) -> None:
    """One line on standard error, with stand-ins for what the console cannot show."""
    typer.echo(encodable(printable(text), sys.stderr.encoding), err=True)


def print_faults(error: InputError) -> None:
    """Print each fault as one line on standard error. Beyond `MAX_FAULTS_SHOWN`, only their number is given."""
    for fault in error.faults[:MAX_FAULTS_SHOWN]:
        print_message(f"error: {fault}")
    if len(error.faults) > MAX_FAULTS_SHOWN:
        typer.echo(f"error: and {len(error.faults) - MAX_FAULTS_SHOWN} more faults", err=True)
