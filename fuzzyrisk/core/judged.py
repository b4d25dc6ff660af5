"""What every result with a verdict shares."""


class Judged:
    """Has no truth value. An object is true by default, so `if result:` would pass a study that fails."""

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; ask for `acceptable`")
