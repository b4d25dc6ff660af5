"""What the front ends need to know of a study.

A record names its parts as "module:name" and does not import them, so that a command loads only its own subject
and `fuzzyrisk --help` loads none.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, Protocol

from fuzzyrisk.core.progress import Progress, unheard

if TYPE_CHECKING:
    from fuzzyrisk.core.derivation import Quantity
    from fuzzyrisk.core.knowledge import KnowledgeBase

# The groups of `fuzzyrisk --help` in which a study may be listed.
SUBSTATION, FLEET, PLANT = "Protect a substation", "Many sites", "The rest of the plant"


@dataclass(frozen=True)
class Flag:
    """An option of one study: `--time-limit` on the command line is `time_limit` in Python and in `calculate`.

    A flag with a `writer` names a further file to write. It is not passed to the calculation: its name is checked
    against `suffixes` first, and the writer gets the result and the path afterwards.
    """

    name: str
    kind: type
    help: str
    metavar: str = ""
    default: Any = None
    repeats: bool = False
    short: str = ""
    writer: str = ""
    suffixes: tuple[str, ...] = ()

    @property
    def spelling(self) -> str:
        """As it is typed on the command line."""
        return "--" + self.name.replace("_", "-")


@dataclass(frozen=True)
class Study:
    """One subject's file model, calculation, page and plot. Its examples lie in `knowledge_base/examples/KIND`.

    Parts are named within `package`:

    - `model` is the `Document` class of its file. A subject that is no YAML file has a `reader` instead, which
      takes the source, the changes of `--set` and the `Context`; `suffixes` then tell its files by their names.
    - `calculate` takes what was read, the `Context` and the flags, and gives a `StudyResult`.
    - `data`, `page` and `plot` take that result, and give its JSON keys, its `Page` and its figure.
      Where `data` gives no `assumed`, it is filled in from the result's quantities.
      `json_text` may give the JSON in pieces instead, where it can be very long.

    `limit` is the key without which the file has nothing to be judged by. `side_table` is the key that names a
    table beside the file, and an example that has one; a user who gives that table alone is pointed to both.
    `cases` names a file in `knowledge_base/published/` for each of its headings on the validation page.
    """

    package: str
    kind: str
    title: str
    command: str
    summary: str
    calculate: str
    data: str
    page: str
    plot: str
    model: str = ""
    reader: str = ""
    suffixes: tuple[str, ...] = ()
    json_text: str = ""
    limit: str = ""
    side_table: tuple[str, str] | None = None
    flags: tuple[Flag, ...] = ()
    cases: Mapping[str, str] = field(default_factory=dict)
    group: str = PLANT
    argument: str = "FILE"
    argument_help: str = "A file, or the name of a shipped example."
    takes_rules: bool = False
    is_translated: bool = False

    def part(self, name: str) -> Any:
        """Import what a "module:name" within the package stands for."""
        return resolve_name(f"{self.package}.{name}")


@dataclass(frozen=True)
class Context:
    """What every study is run with, apart from its file and its own flags.

    `progress` hears of each step, and may raise to cancel. `needs_verdict` is set by `--check`.
    """

    knowledge: "KnowledgeBase"
    rules: Path | None = None
    language: str = "en"
    progress: Progress = unheard
    needs_verdict: bool = False

    def __getstate__(self) -> dict[str, Any]:
        # A result keeps its context, and whoever watched the run stays behind in this process.
        return {**vars(self), "progress": unheard}

    @cached_property
    def catalogue(self) -> Mapping[str, str]:
        """The translation of each English template into the language asked for."""
        from fuzzyrisk.io.language import load_catalogue

        return load_catalogue(self.language, self.knowledge)

    def translate(self, text: str) -> str:
        """One of our sentences in the language asked for."""
        from fuzzyrisk.core.language import translate

        return translate(text, self.catalogue)


class StudyResult(Protocol):
    """What the result of every study has."""

    @property
    def acceptable(self) -> bool | None:
        """The verdict, or None where there is no limit to judge by."""

    @property
    def quantities(self) -> "tuple[Quantity, ...]":
        """The results whose derivation `explain` can show."""
