"""`cad import` and `cad export`."""

from pathlib import Path
from typing import Annotated

import typer

from fuzzyrisk.cli import options
from fuzzyrisk.cli.output import Output
from fuzzyrisk.io.files import check_output, write_file
from fuzzyrisk.report.page import Page, Table


def register(app: typer.Typer) -> None:
    """Add the group `cad` with its two commands."""
    cad = typer.Typer(
        no_args_is_help=True, rich_markup_mode=None, help="Read a layout from DXF, or draw one."
    )
    cad.command("import")(import_drawing)
    cad.command("export")(export_drawing)
    app.add_typer(cad, name="cad", rich_help_panel=options.FILES)


def import_drawing(
    drawing: Annotated[
        str, typer.Argument(metavar="DRAWING", help="A DXF file, or the example `yard-drawing`.")
    ],
    target: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="The site file to write.")
    ] = None,
    layers: Annotated[
        str | None,
        typer.Option(
            metavar="MAP",
            help="A file that says what each layer holds. A drawing from `cad export` needs none.",
        ),
    ] = None,
    base: Annotated[
        str | None,
        typer.Option("--site", metavar="SITE", help="A site file that supplies every key except the layout."),
    ] = None,
    settings: options.Set = None,
    as_json: options.Json = False,
    check: Annotated[
        bool, typer.Option("--check", help="Exit with status 1 if equipment was skipped.")
    ] = False,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Make a site file from a DXF drawing."""
    from fuzzyrisk.io.documents import document_text, load_document
    from fuzzyrisk.io.knowledge import load_knowledge
    from fuzzyrisk.io.settings import parse_settings
    from fuzzyrisk.studies.substation.cad.import_page import import_comments, import_json, import_page
    from fuzzyrisk.studies.substation.cad.layer_map import LayerMap
    from fuzzyrisk.studies.substation.cad.reading import read_drawing
    from fuzzyrisk.studies.substation.files import load_site

    knowledge = load_knowledge(knowledge_base)
    layer_map = load_document(layers, LayerMap) if layers else None
    site = load_site(base, knowledge) if base else None
    if target:
        check_output(target, ".yaml", ".yml")
    read = read_drawing(drawing, layer_map, knowledge, site, parse_settings(settings or ()))
    if target:
        write_file(target, import_comments(read) + document_text(read.site))
    whole = not read.lost_equipment
    Output(as_json, check=check).deliver(lambda: import_json(read), lambda: import_page(read), passed=whole)


def export_drawing(
    source: options.SiteFile,
    target: Annotated[Path, typer.Option("-o", "--output", metavar="FILE.dxf", help="The drawing to write.")],
    heights: Annotated[
        str | None,
        typer.Option(
            metavar="A,B,...", help="The heights at which to draw the zone's outline, in the site's unit."
        ),
    ] = None,
    settings: options.Set = None,
    as_json: options.Json = False,
    check: options.Check = False,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Draw a site with its protected zone and its exposed parts."""
    from fuzzyrisk.io.documents import load_document
    from fuzzyrisk.io.settings import listed_numbers, parse_settings
    from fuzzyrisk.report.terminal import progress
    from fuzzyrisk.studies.substation.assessment import assess_site
    from fuzzyrisk.studies.substation.cad.export import contour_heights, write_drawing
    from fuzzyrisk.studies.substation.criteria import load_criteria
    from fuzzyrisk.studies.substation.model import Site
    from fuzzyrisk.studies.substation.view.data import assumed_of, verdict_json
    from fuzzyrisk.studies.substation.view.reasons import assessment_summary

    criteria = load_criteria(knowledge_base, rules)
    site = load_document(source, Site, criteria.knowledge, parse_settings(settings or ()))
    check_output(target, ".dxf")
    levels = contour_heights(site, None if heights is None else listed_numbers("--heights", heights))
    with progress("Drawing"):
        assessment = assess_site(site, criteria)
        counts = write_drawing(assessment, target, levels)
    table = Table("Layers", ("Layer", "Entities"), [(layer, str(count)) for layer, count in counts.items()])
    Output(as_json, check=check).deliver(
        lambda: {"verdict": verdict_json(assessment), "layers": counts, "assumed": assumed_of(assessment)},
        lambda: Page(site.title, [*assessment_summary(assessment), table]),
        passed=assessment.acceptable,
    )
