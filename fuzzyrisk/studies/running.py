"""The one way in which every study is run, from the command line and from Python alike."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.errors import Fault, InputError, collecting_warnings, unknown
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Document, validate
from fuzzyrisk.io.documents import find_input, kind_of, kind_of_file, load_document
from fuzzyrisk.io.files import check_output, write_file
from fuzzyrisk.io.json_text import json_text
from fuzzyrisk.io.kinds import KINDS
from fuzzyrisk.io.language import LANGUAGES
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, ReportOnly
from fuzzyrisk.studies.registry import BY_KIND
from fuzzyrisk.studies.study import Context, Study, StudyResult

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Source = str | Path | Mapping[str, Any] | Document | None
REPORT_SUFFIXES, PLOT_SUFFIXES = (".html", ".htm"), (".png", ".svg", ".pdf")


@dataclass(frozen=True, eq=False)
class Outcome:
    """A study's result, with every form in which it can be handed over. Each form is made only when asked for.

    `warnings` are those that reading the input gave.
    """

    study: Study
    context: Context
    result: StudyResult
    warnings: tuple[str, ...] = ()

    @property
    def bad_rows(self) -> tuple[Fault, ...]:
        """The faults of those parts of the input that were left out, while the rest was calculated."""
        return tuple(getattr(self.result, "faults", ()))

    def data(self) -> dict[str, Any]:
        """The JSON keys. Every study has `acceptable`, `assumed` and `warnings`."""
        data: dict[str, Any] = self.study.part(self.study.data)(self.result)
        warnings = list(dict.fromkeys([*data.get("warnings", ()), *self.warnings]))
        if "assumed" not in data:
            data["assumed"] = assumed_values(self.result.quantities)
        return {"acceptable": self.result.acceptable, **data, "warnings": warnings}

    def json_pieces(self) -> Iterator[str]:
        """The text that `--json` prints."""
        if self.study.json_text:
            yield from self.study.part(self.study.json_text)(self.data())
        else:
            yield json_text(self.data()) + "\n"

    def page(self) -> Page:
        """The page for the terminal and the report. The terminal has shown the warnings already."""
        page: Page = self.study.part(self.study.page)(self.result)
        if not self.warnings:
            return page
        notes: list[Block] = [
            Heading(say("Warnings about the input")),
            *(Paragraph(w, "warning") for w in self.warnings),
        ]
        return replace(page, blocks=[*page.blocks, ReportOnly(notes)])

    def figure(self) -> "Figure":
        """The picture that `--plot` writes."""
        figure: Figure = self.study.part(self.study.plot)(self.result)
        return figure

    def report_html(self) -> str:
        """The report, as one HTML page that holds its pictures."""
        from fuzzyrisk.report.html import report_html

        return report_html(self.page(), LANGUAGES[self.context.language], self.context.catalogue)

    def write_report(self, path: Path) -> None:
        """Write the report, whole or not at all."""
        check_output(path, *REPORT_SUFFIXES)
        write_file(path, self.report_html())

    def write_plot(self, path: Path) -> None:
        """Write the picture, whole or not at all."""
        from fuzzyrisk.report.figures import save_figure

        check_output(path, *PLOT_SUFFIXES)
        save_figure(self.figure(), path)


def run_study(
    study: Study,
    source: Source,
    context: Context,
    changes: Mapping[str, Any] | None = None,
    report: Path | None = None,
    plot: Path | None = None,
    **flags: Any,
) -> Outcome:
    """Read, calculate, and write the files that were asked for. Their names are checked before the calculation."""
    known = {flag.name: flag for flag in study.flags}
    if strays := [name for name in flags if name not in known]:
        raise InputError(*(f"{study.command}: {unknown('flag', name, known)}" for name in strays))
    values = {name: flags.get(name, flag.default) for name, flag in known.items()}
    files = [(flag, Path(p)) for flag in study.flags if flag.writer for p in _listed(values.pop(flag.name))]
    named = [
        (report, REPORT_SUFFIXES),
        (plot, PLOT_SUFFIXES),
        *((path, flag.suffixes) for flag, path in files),
    ]
    _ = context.catalogue  # an unknown language is refused at once
    with collecting_warnings() as warnings:
        subject = read_subject(study, source, context, changes or {})
        if context.needs_verdict and study.limit and getattr(subject, study.limit) is None:
            raise InputError(
                subject.origin.locate(Fault("--check needs a limit to check against", (study.limit,)))
            )
        for path, suffixes in named:
            if path:
                check_output(path, *suffixes)
        result = study.part(study.calculate)(subject, context, **values)
    outcome = Outcome(study, context, result, tuple(warnings))
    for flag, path in files:
        study.part(flag.writer)(result, path)
    if plot:
        outcome.write_plot(plot)
    if report:
        outcome.write_report(report)
    return outcome


def read_subject(study: Study, source: Source, context: Context, changes: Mapping[str, Any]) -> Any:
    """What a study calculates on, with the `changes` of `--set` made."""
    if study.reader:
        return study.part(study.reader)(source, changes, context)
    model: type[Document] = study.part(study.model)
    if isinstance(source, str | Path):
        if study.side_table:
            from fuzzyrisk.io.tables.event_logs import refuse_bare_table

            refuse_bare_table(str(source), *study.side_table)
        return load_document(source, model, context.knowledge, changes)
    if isinstance(source, Document) and not isinstance(source, model):
        raise InputError(f"{study.command} needs {study.title}")
    document = (
        source if isinstance(source, Document) else validate(model, source, knowledge=context.knowledge)
    )
    if changes:
        document = document.with_values(changes, context.knowledge)
    if document is not source:
        document.warn_of_unlikely()
    return document


def study_of(source: Source) -> Study:
    """The study that a file, an example or a mapping of a file's keys describes."""
    if isinstance(source, Document):
        kind = next((name for name, kind in KINDS.items() if isinstance(source, kind.load_model())), "site")
    elif isinstance(source, Mapping):
        kind = kind_of(source)
    elif source is None:
        raise InputError("name a file or an example")
    else:
        path = find_input(source)
        suffix = "/" if path.is_dir() else path.suffix.lower()
        kind = next((s.kind for s in BY_KIND.values() if suffix in s.suffixes), "") or kind_of_file(
            source, "site"
        )
    if kind not in BY_KIND:
        raise InputError(
            f"this describes {KINDS[kind].title}, which is no study; use `fuzzyrisk {KINDS[kind].command}`"
        )
    return BY_KIND[kind]


def _listed(value: Any) -> list[Any]:
    return [] if value is None else [value] if isinstance(value, str | Path) else list(value)
