"""`serve`."""

from typing import Annotated

import typer

from fuzzyrisk.cli import options


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=options.WHAT_IF)(serve)


def serve(
    source: Annotated[
        str | None,
        typer.Argument(metavar="[SITE]", help="A site file or an example. The page can open others."),
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, metavar="N", help="8765 by default; 0 takes any free one.")
    ] = None,
    browser: Annotated[bool, typer.Option("--open/--no-open", help="Open the page in a browser.")] = True,
    rules: options.Rules = None,
    knowledge_base: options.Knowledge = None,
) -> None:
    """Try changes to a substation in a browser, on this computer only."""
    import threading
    import webbrowser

    from fuzzyrisk.studies.substation.advice.files import load_advice_rules
    from fuzzyrisk.studies.substation.criteria import load_criteria
    from fuzzyrisk.studies.substation.files import load_site
    from fuzzyrisk.web import server
    from fuzzyrisk.web.workbench import Workbench

    def announce(address: str) -> None:
        typer.echo(f"Serving on {address} until Ctrl-C.")
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    criteria = load_criteria(knowledge_base, rules)
    site = load_site(source, criteria.knowledge) if source else None
    server.serve(Workbench(site, criteria, load_advice_rules(rules)), port, announce)
