"""A page as one self-contained HTML file that prints on A4."""

import base64
from collections.abc import Iterator, Mapping, Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined

from fuzzyrisk.core.language import say, translate
from fuzzyrisk.core.version import __version__
from fuzzyrisk.report.page import Block, Page, Picture, ReportOnly, printable

TEMPLATES = Environment(
    loader=PackageLoader("fuzzyrisk.report"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def report_html(page: Page, language: str = "en", catalogue: Mapping[str, str] | None = None) -> str:
    """The page with its pictures embedded. `language` is an HTML language tag, and `catalogue` translates."""
    footer = [
        say("Made by fuzzyrisk {version}.", version=__version__),
        say("The standards were used through secondary sources; this is no certificate of conformity."),
    ]
    if page.input_sha256:
        footer.append(say("SHA-256 of the input: {digest}", digest=page.input_sha256))
    return TEMPLATES.get_template("report.html").render(
        title=page.title,
        blocks=[(type(block).__name__, block) for block in _flattened(page.blocks)],
        footer=footer,
        language=language,
        text=lambda text: printable(translate(text, catalogue or {})),
        picture_uri=_picture_uri,
    )


def _flattened(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, ReportOnly):
            yield from _flattened(block.blocks() if callable(block.blocks) else block.blocks)
        else:
            yield block


def _picture_uri(picture: Picture) -> str:
    from fuzzyrisk.report.figures import figure_bytes

    return "data:image/svg+xml;base64," + base64.b64encode(figure_bytes(picture.draw(), "svg")).decode()
