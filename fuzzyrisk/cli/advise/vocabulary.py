"""Every command of the session: finding it, running it, its help and its completion."""

from collections.abc import Iterable, Iterator

from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document

from fuzzyrisk.cli.advise import asking, changing, designing, filing
from fuzzyrisk.cli.advise.shell import Command, Shell
from fuzzyrisk.cli.advise.words import UsageError, cleaned, first_word
from fuzzyrisk.core.errors import InputError, unknown
from fuzzyrisk.report.page import Table, printable

_OTHER_NAMES = {"exit": "quit", "?": "help", "explain": "why", "assess": "show"}


def run_line(shell: Shell, line: str) -> None:
    """Run one typed line. If it is malformed, the error also shows how the command is typed."""
    word, rest = first_word(cleaned(line))
    if not word:
        return
    command = _command(word)
    try:
        command.run(shell, rest)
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


def _help(shell: Shell, text: str) -> None:
    commands = [_command(text)] if text else COMMANDS.values()
    rows = [form for command in commands for form in command.forms.items()]
    note = (
        f"Lengths are in {shell.session.site.units}. Tab completes, and the arrow keys recall earlier lines."
    )
    shell.dialogue.show(Table("", ("", ""), rows, note))


COMMANDS: dict[str, Command] = {
    **changing.COMMANDS,
    **designing.COMMANDS,
    **asking.COMMANDS,
    **filing.COMMANDS,
    "help": Command(_help, {"help [COMMAND]": "this list"}, lambda *_: list(COMMANDS)),
}


class LineCompleter(Completer):
    """Tab completion of a command's name, and then of the keys, names and values that it takes."""

    def __init__(self, shell: Shell) -> None:
        self.shell = shell

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        """The completions that begin with the text before the cursor, whatever its case."""
        line = document.text_before_cursor.lstrip()
        word, rest = first_word(line)
        completions: Iterable[str] = ()
        if line == word:
            completions, rest = COMMANDS, word
        elif command := COMMANDS.get(_OTHER_NAMES.get(word.lower(), word.lower())):
            completions = command.completions(self.shell, rest)
        finished = rest.rfind(" ") + 1
        for completion in dict.fromkeys(completions):
            if completion.casefold().startswith(rest.casefold()):
                yield Completion(
                    completion[finished:], finished - len(rest), printable(completion[finished:])
                )
