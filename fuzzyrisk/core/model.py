"""The base of every input: frozen, strict about keys, and reporting all its faults together."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from numbers import Real
from pathlib import Path
from types import UnionType
from typing import Annotated, Any, Literal, Self, TypeVar, Union, get_args, get_origin

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationError,
    field_validator,
    model_validator,
)
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from fuzzyrisk.core.dotted import put
from fuzzyrisk.core.errors import Fault, InputError, KeyPath, nearest, shown, unknown, warn

M = TypeVar("M", bound="Model")

FORMAT = 1
LARGEST_NUMBER = 1e15


def as_number(value: object) -> float:
    """`value` as a finite number, or a ValueError that says why it is none."""
    if isinstance(value, str):
        text = value.strip().replace("−", "-")
        if re.fullmatch(r"[-+]?\d+,\d+([eE][-+]?\d+)?", text):
            raise ValueError(f"found {shown(value)}; write a decimal point and no commas in a number")
        if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", text):
            value = float(text)
    if isinstance(value, bool) or not isinstance(value, Real):
        raise ValueError(f"found {shown(value)}; allowed: a finite number")
    size: Any = abs(value)  # a whole number may be too large for a float
    if not size <= LARGEST_NUMBER:  # nor is NaN
        raise ValueError(
            f"found {shown(value)}; allowed: a finite number, at most {LARGEST_NUMBER:g} in size"
        )
    return float(value)


def _as_whole(value: object) -> int:
    number = as_number(value)
    if not number.is_integer():
        raise ValueError(f"found {shown(value)}; allowed: a whole number")
    return int(number)


def _as_name(text: str) -> str:
    name = unicodedata.normalize("NFC", text).strip()
    if not 0 < len(name) <= 200:
        raise ValueError(f"found {shown(text)}; allowed: a name of 1 to 200 characters")
    return name


# For other ranges, write `Annotated[float, Field(ge=0, le=90), AS_NUMBER]`, in that order.
AS_NUMBER = BeforeValidator(as_number)
Number = Annotated[float, AS_NUMBER]
Positive = Annotated[float, Field(gt=0), AS_NUMBER]
NonNegative = Annotated[float, Field(ge=0), AS_NUMBER]
Share = Annotated[float, Field(ge=0, le=1), AS_NUMBER]
AS_WHOLE = BeforeValidator(_as_whole)
Count = Annotated[int, Field(ge=0), AS_WHOLE]
Name = Annotated[str, AfterValidator(_as_name)]


class Model(BaseModel):
    """A part of an input file. Use tuples for lists, so that it stays frozen."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True, defer_build=True
    )

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Faults in the unchecked mapping. They are reported even when fields are wrong too."""
        return ()

    def faults(self) -> Iterable[Fault]:
        """Faults between fields that are each valid. Paths start at this model."""
        return ()

    @classmethod
    def file_keys(cls) -> list[str]:
        """The keys that a file may use here."""
        return [info.alias or name for name, info in cls.model_fields.items()]

    @classmethod
    def respelt(cls, data: Mapping[str, Any]) -> dict[str, Any]:
        """Where a key takes one of a few fixed words, their letter case does not matter.

        Whatever reads such a key before validation must read it from here, or it would disagree with the model.
        """
        words = _fixed_words(cls)
        return {
            key: words.get(key, {}).get(value.casefold(), value) if isinstance(value, str) else value
            for key, value in data.items()
        }

    @model_validator(mode="wrap")
    @classmethod
    def _gather_faults(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, Mapping):
            return handler(data)
        data, allowed = cls.respelt(data), cls.file_keys()
        strays = [str(key) for key in data if key not in allowed]
        faults = [Fault(unknown("key", key, allowed), (key,)) for key in strays]
        faults += cls.raw_faults(data)
        try:
            model = handler({key: value for key, value in data.items() if key in allowed})
        except ValidationError as error:
            meant = {(nearest(key, allowed),) for key in strays}
            faults += faults_of(
                e for e in error.errors() if not (e["type"] == "missing" and e["loc"] in meant)
            )
        else:
            faults += model.faults()
        if faults:
            raise _as_validation_error(cls.__name__, faults)
        return model


@cache
def _fixed_words(model: type[Model]) -> dict[str, dict[str, str]]:
    def words(annotation: Any) -> Iterator[str]:
        if get_origin(annotation) is Literal:
            yield from (word for word in get_args(annotation) if isinstance(word, str))
        elif get_origin(annotation) in (Union, UnionType):
            yield from (word for branch in get_args(annotation) for word in words(branch))

    return {
        info.alias or name: {word.casefold(): word for word in words(info.annotation)}
        for name, info in model.model_fields.items()
    }


@dataclass(frozen=True)
class Origin:
    """Where a document was read from. Two equal documents stay equal whatever their origins.

    `lines` has the line of each key. `content` is the file as it was read, and `knowledge` is what it was checked
    against; saving needs both to keep the comments of the file.
    """

    file: str | None = field(default=None, compare=False)
    folder: Path | None = field(default=None, compare=False)
    sha256: str = field(default="", compare=False)
    lines: Mapping[KeyPath, int] = field(default_factory=dict, compare=False, repr=False)
    content: bytes = field(default=b"", compare=False, repr=False)
    knowledge: Any = field(default=None, compare=False, repr=False)

    def locate(self, fault: Fault) -> Fault:
        """`fault` with the file and the line of its key, or of the nearest key around it."""
        if fault.file is not None:
            return fault
        prefixes = (fault.path[:length] for length in range(len(fault.path), -1, -1))
        line = next((self.lines[prefix] for prefix in prefixes if prefix in self.lines), None)
        return replace(fault, file=self.file, line=fault.line or line)


class Document(Model):
    """A whole input file."""

    format: Count
    _origin: Origin = PrivateAttr(default_factory=Origin)

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != FORMAT:
            raise ValueError(f"found {version}; this version of fuzzyrisk reads format {FORMAT}")
        return version

    @property
    def origin(self) -> Origin:
        """The file that this document came from. Its fields are empty for one that was built in Python."""
        return self._origin

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed, but are more likely a mistake than meant. See `core.plausibility`."""
        return ()

    def warn_of_unlikely(self) -> None:
        """Give an InputWarning for each unlikely value. Reading a file does this; changing a copy does not."""
        for fault in self.unlikely():
            warn(self.origin.locate(fault))

    def with_origin(self, origin: Origin) -> Self:
        """A copy that counts as read from `origin`."""
        copy = self.model_copy()
        copy._origin = origin
        return copy

    def as_data(self) -> dict[str, Any]:
        """The keys that were set, as plain data. Defaults stay out, so that they stay marked as assumed."""
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)

    def with_values(self, values: Mapping[str, Any], knowledge: object = None) -> Self:
        """A copy with dotted keys set, as by `--set`, and checked as a file would be."""
        return self.edited(self.set_in(self.as_data(), values), knowledge)

    @classmethod
    def set_in(cls, data: dict[str, Any], values: Mapping[str, Any]) -> dict[str, Any]:
        """Set dotted keys in a file's unchecked data, and remove the keys that each replaces."""
        for key, value in values.items():
            for rival in cls.replaced_by(key, value):
                *parents, last = rival.split(".")
                if not parents or rival not in values:
                    reduce(lambda node, parent: node.get(parent, {}), parents, data).pop(last, None)
            put(data, key, value)
        return data

    @classmethod
    def replaced_by(cls, key: str, value: Any) -> Iterable[str]:
        """The dotted keys that cannot stand beside this one. The lightning is given in one way only."""
        rivals = {
            "thunder_days": ["flash_density"],
            "flash_density": ["thunder_days", "flash_density_formula"],
        }
        return () if value is None else rivals.get(key.split(".")[0], ())

    def edited(self, data: Mapping[str, Any], knowledge: object = None) -> Self:
        """`data` as the new state of this document. The file's lines and hash no longer describe it."""
        changed = validate(type(self), data, knowledge=knowledge)
        digest = hashlib.sha256(changed.model_dump_json().encode()).hexdigest()
        origin = replace(self.origin, sha256=digest, lines={}, knowledge=knowledge or self.origin.knowledge)
        return changed.with_origin(origin)

    @contextmanager
    def locating_faults(self) -> Iterator[None]:
        """Give this file's name and lines to faults that a calculation raises with a key path."""
        try:
            yield
        except InputError as error:
            raise InputError(*(self.origin.locate(f) if f.path else f for f in error.faults)) from None


def repeated_names(data: Mapping[str, Any], *keys: str) -> Iterator[Fault]:
    """For `raw_faults`: names used twice across the lists under `keys`."""
    first: dict[str, str] = {}
    for key in keys:
        items = data.get(key)
        for index, item in enumerate(items if isinstance(items, list | tuple) else ()):
            name = item.get("name") if isinstance(item, Mapping) else getattr(item, "name", None)
            if name is None:
                continue
            name = unicodedata.normalize("NFC", str(name)).strip()
            if name in first:
                yield Fault(f"the name {shown(name)} is already used by {first[name]}", (key, index, "name"))
            first.setdefault(name, f"{key}[{index}]")


def exactly_one(data: Mapping[str, Any], *keys: str) -> Iterator[Fault]:
    """For `raw_faults`: a fault unless just one of `keys` is given."""
    given = [key for key in keys if data.get(key) is not None]
    misspelt = not given and any(nearest(str(key), keys) for key in data if key not in keys)
    if len(given) != 1 and not misspelt:
        found = " and ".join(given) or "none"
        yield Fault(f"give exactly one of {', '.join(keys)}; found {found}", tuple(given[1:2]))


_EXPECTED = {
    "greater_than": "a number above {gt:g}",
    "greater_than_equal": "a number of at least {ge:g}",
    "less_than": "a number below {lt:g}",
    "less_than_equal": "a number of at most {le:g}",
    "literal_error": "{expected}",
    "too_short": "a list of at least {min_length}",
    "too_long": "a list of at most {max_length}",
    "model_type": "keys with values",
    "dict_type": "keys with values",
    "tuple_type": "a list",
    "list_type": "a list",
    "string_type": "text",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
}


def faults_of(errors: Iterable[ErrorDetails]) -> Iterator[Fault]:
    """pydantic's errors in our words."""
    for error in errors:
        kind, context = error["type"], error.get("ctx", {})
        if kind == "too_short" and len(error["input"]) >= context["min_length"]:
            continue  # pydantic counts only the valid items, whose faults are listed already
        if kind == "fault":
            message = error["msg"]
        elif kind == "value_error":
            message = str(context["error"])
        elif kind == "missing":
            message = "a value is required here"
        else:
            expected = _EXPECTED[kind].format(**context) if kind in _EXPECTED else error["msg"].lower()
            message = f"found {shown(error['input'])}; allowed: {expected}"
        yield Fault(message, tuple(error["loc"]))


def _as_validation_error(title: str, faults: Iterable[Fault]) -> ValidationError:
    details = [
        InitErrorDetails(
            type=PydanticCustomError("fault", "{text}", {"text": f.message}), loc=f.path, input=None
        )
        for f in faults
    ]
    return ValidationError.from_exception_data(title, details)


def validate(model: type[M], data: Any, origin: Origin | None = None, knowledge: object = None) -> M:
    """`data` as a `model`, or an InputError with every fault. `knowledge` lets table entries be checked."""
    origin = origin or Origin()
    try:
        result = model.model_validate(data, context={"knowledge": knowledge})
    except ValidationError as error:
        faults = (replace(fault, path=_path_in(data, fault.path)) for fault in faults_of(error.errors()))
        raise InputError.by_line(map(origin.locate, faults)) from None
    return result.with_origin(origin) if isinstance(result, Document) else result


def flags_as(model: type[M], **flags: Any) -> M:
    """Flags checked as a model, with faults named by their flag."""
    try:
        return validate(model, flags)
    except InputError as error:
        raise InputError(
            *(f"--{str(f.path[0]).replace('_', '-')}: {f.message}" for f in error.faults)
        ) from None


def _path_in(data: Any, location: KeyPath) -> KeyPath:
    """`location` without the labels that pydantic adds for the branches of a union."""
    path: list[str | int] = []
    for depth, key in enumerate(location):
        in_list = isinstance(data, list | tuple) and isinstance(key, int) and key < len(data)
        if in_list or (isinstance(data, Mapping) and key in data):
            data = data[key]
            path.append(key)
        elif depth == len(location) - 1 and (isinstance(data, Mapping) or isinstance(key, int)):
            path.append(key)
    return tuple(path)
