"""A bar for the sites whose layouts take time."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress


@contextmanager
def layout_bar() -> Iterator[Callable[[int, int], None]]:
    """A function of the sites done and their total. It draws on standard error, and only in a terminal."""
    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # No thread redraws it, because worker processes may be forked while it shows.
    bar = Progress(
        *columns, console=console, transient=True, auto_refresh=False, disable=not console.is_terminal
    )
    with bar:
        task = bar.add_task("Proving layouts", visible=False)
        yield lambda done, total: bar.update(task, completed=done, total=total, visible=True, refresh=True)
