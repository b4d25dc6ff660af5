"""One folder for each subject, from its file to its page. `registry` lists them."""

# Readers tell one kind of file from another by the models that the registry announces.
from fuzzyrisk.studies import registry

__all__ = ["registry"]
