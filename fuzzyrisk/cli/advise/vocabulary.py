"""Every command of the session: finding it, running it, its help and its completion."""

from collections.abc import Iterable, Iterator

from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document

from fuzzyrisk.cli.advise import asking, changing, designing, filing
from fuzzyrisk.cli.advise.desk import Command, Desk
from fuzzyrisk.cli.advise.words import UsageError, cleaned, first_word
from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.report.page import Table, printable

_OTHER_NAMES = {"exit": "quit", "?": "help", "explain": "why", "assess": "show"}


def run_line(desk: Desk, line: str) -> None:
    word, rest = first_word(cleaned(line))
    if not word:
        return
    command = _command(word)
    try:
        command.run(desk, rest)
    except UsageError as error:
        kind = f"{word.lower()} {first_word(rest)[0].lower()} "
        forms = [form for form in command.forms if form.startswith(kind)] or list(command.forms)
        usage = (
            f"type {' or '.join(f'`{form}`' for form in forms)}" if len(forms) < 3 else f"see `help {word}`"
        )
        raise InputError(*error.faults[:-1], f"{str(error.faults[-1]).rstrip('.')} ({usage})") from None


def _command(word: str) -> Command:
    name = _OTHER_NAMES.get(word.lower(), word.lower())
    if name not in COMMANDS:
        raise InputError(unknown("command", word, COMMANDS))
    return COMMANDS[name]


def _help(desk: Desk, text: str) -> None:
    commands = [_command(text)] if text else COMMANDS.values()
    rows = [form for command in commands for form in command.forms.items()]
    note = (
        f"Lengths are in {desk.session.site.units}. Tab completes, and the arrow keys recall earlier lines."
    )
    desk.dialogue.show(Table("", ("", ""), rows, note))


COMMANDS: dict[str, Command] = {
    **changing.COMMANDS,
    **designing.COMMANDS,
    **asking.COMMANDS,
    **filing.COMMANDS,
    "help": Command(_help, {"help [COMMAND]": "this list"}, lambda *_: list(COMMANDS)),
}


class LineCompleter(Completer):
    def __init__(self, desk: Desk) -> None:
        self.desk = desk

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        line = document.text_before_cursor.lstrip()
        word, rest = first_word(line)
        offers: Iterable[str] = ()
        if line == word:
            offers, rest = COMMANDS, word
        elif command := COMMANDS.get(_OTHER_NAMES.get(word.lower(), word.lower())):
            offers = command.offers(self.desk, rest)
        finished = rest.rfind(" ") + 1
        for offer in dict.fromkeys(offers):
            if offer.casefold().startswith(rest.casefold()):
                yield Completion(offer[finished:], finished - len(rest), printable(offer[finished:]))
