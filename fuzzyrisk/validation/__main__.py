"""Prints the validation page. The exit status is 1 if a row is outside its tolerance, and 2 for a faulty file."""

import sys

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.validation import SUBJECTS, cases_of, file_of
from fuzzyrisk.validation.markdown import page


def main() -> int:
    """Write the page to the standard output as UTF-8, and give the exit status."""
    try:
        # This reads every file, so a malformed one is reported before any slow case is run.
        notes = {subject: file_of(subject).note for subject in SUBJECTS}
        cases = {subject: cases_of(subject) for subject in SUBJECTS}
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    sys.stdout.buffer.write(page(cases, notes).encode())
    return int(any(c.agrees is False for group in cases.values() for case in group for c in case.comparisons))


if __name__ == "__main__":
    sys.exit(main())
