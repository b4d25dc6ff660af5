"""The `fuzzyrisk` command: its help, its exit statuses and its way of reporting bad input."""

import atexit
import gc
import pkgutil
import warnings
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from fuzzyrisk.cli import commands
from fuzzyrisk.cli.options import GROUPS
from fuzzyrisk.cli.output import finish_outputs, print_faults, print_message
from fuzzyrisk.cli.process import StreamLost, run_process
from fuzzyrisk.core.errors import InputError, InputWarning
from fuzzyrisk.core.version import __version__
from fuzzyrisk.io.files import holding_outputs, protecting_inputs, release_outputs

_SESSIONS = ("advise", "serve")


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        with protecting_inputs(), holding_outputs(), warnings.catch_warnings():
            warnings.simplefilter("default", InputWarning)
            warnings.showwarning = _print_warning
            try:
                return self._invoke_and_release(ctx)
            except InputError as error:
                print_faults(error)
                raise typer.Exit(2) from None

    def _invoke_and_release(self, ctx: Any) -> Any:
        """Run the command, and put its output files in place together, but only if it reaches its end."""

        def finish() -> None:
            if ctx.invoked_subcommand not in _SESSIONS:  # which outlive Ctrl-C
                finish_outputs()

        try:
            result = super().invoke(ctx)
        except (typer.Exit, StreamLost) as end:
            # A verdict of no is an end too, and `| head` must not cost the user the report.
            if isinstance(end, typer.Exit) or end.reader_left:
                finish()
            raise
        finish()
        return result

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        # Grouped by hand: typer groups only through rich, whose import would double the time of --help.
        for group in GROUPS:
            members = [c for c in self.commands.values() if getattr(c, "rich_help_panel", None) == group]
            with formatter.section(group):
                formatter.write_dl([(f"{c.name:<9}", c.get_short_help_str(100)) for c in members])


def _print_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    print_message(f"warning: {message}")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"fuzzyrisk {__version__}")
        raise typer.Exit


app = typer.Typer(
    cls=_Commands,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="Exit status: 0 finished, 1 not acceptable (with --check), 2 bad input or output, 130 Ctrl-C.",
)


@app.callback()
def _root(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Lightning protection of high-voltage substations. Start with: fuzzyrisk design yard-220-110kv"""
    if context.invoked_subcommand in _SESSIONS:
        release_outputs()  # what a session saves is saved at once


for _module in pkgutil.iter_modules(commands.__path__):
    import_module(f"{commands.__name__}.{_module.name}").register(app)


def run_app() -> None:
    """Run the command line. Call it inside `run_process`, which handles Ctrl-C and failing output."""
    # Imports make many objects that live to the end; collecting among them took a fifth of a short run.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    app(prog_name="fuzzyrisk")


def main() -> None:
    """The `fuzzyrisk` command, for a caller that has imported this module already."""
    run_process(run_app)
