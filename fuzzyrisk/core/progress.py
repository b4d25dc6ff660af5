"""How a long calculation tells of its steps. The listener may raise to cancel it."""

from collections.abc import Callable

Progress = Callable[[str], None]


def unheard(_step: str) -> None:
    """The `Progress` of a run that nobody watches."""
