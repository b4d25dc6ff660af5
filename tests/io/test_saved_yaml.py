"""YAML as people save it, and files that must be refused."""

import pytest

from fuzzyrisk import InputError, load_rules, load_site
from fuzzyrisk.io.files import shipped, writing

SITE = """format: 1
name: NAME
location: {latitude: 44.5, longitude: 21.25}
thunder_days: 28.5
equipment:
- {name: bus, point: [1, 2, 7.5]}
"""
RULES = (shipped("rules") / "direct_strike.yaml").read_text(encoding="utf-8")


@pytest.fixture
def loaded(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "site.yaml").write_bytes(text.encode(encoding))
        return load_site(tmp_path / "site.yaml")

    return load


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Đerdap Čačak", "cp1250"), ("Ђердап Чачак", "cp1251"), ("Ђердап", "utf-16-le"), ("Niš", "utf-8-sig")],
)
def test_names_in_each_encoding(loaded, name, encoding):
    assert loaded(SITE.replace("NAME", name).replace("\n", "\r\n"), encoding).name == name


@pytest.mark.parametrize("encoding", ["cp1250", "utf-16", "utf-8-sig"])
def test_a_rule_base_in_each_encoding(cli_json, tmp_path, encoding):
    for name, content in (("clean", RULES.encode()), ("saved", RULES.replace("\n", "\r\n").encode(encoding))):
        (tmp_path / f"{name}.yaml").write_bytes(content)
    clean, saved = (
        cli_json("assess", "morava-110kv", "--rules", tmp_path / f"{name}.yaml")
        for name in ("clean", "saved")
    )
    assert saved["risk"] == clean["risk"]


def test_fixed_words_in_any_letter_case(loaded, tmp_path):
    assert loaded(SITE + "units: FT\n").units == "ft"
    (tmp_path / "rules.yaml").write_text(RULES.replace(": centroid", ": Centroid"), encoding="utf-8")
    assert load_rules(tmp_path / "rules.yaml").outputs["R_D"].defuzzifier == "centroid"


def test_a_position_in_degrees_and_minutes(loaded):
    site = loaded(SITE.replace("44.5,", "44°30'00'',").replace("21.25", "21°15'"))
    assert (site.location.latitude, site.location.longitude) == (44.5, 21.25)


@pytest.mark.parametrize(("old", "new"), [("7.5", "7,5"), ("2, 7.5", "7,5"), ("44.5", "44,5")])
def test_a_decimal_comma_between_brackets_is_never_two_numbers(loaded, old, new):
    with pytest.raises(InputError, match="decimal comma"):
        loaded(SITE.replace(old, new))


BOMB = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BOMB, "what aliases repeat"),
        ("a: " + "[" * 50 + "]" * 50, "levels deep"),
        ("#" * 5_000_000, "over the limit of 4 MB"),
        ("a: !!python/tuple [1]", "is not supported"),
        (SITE.replace("- {", "\t- {"), "not tabs"),
    ],
    ids=["aliases", "nesting", "size", "tag", "tab"],
)
def test_refusals(loaded, text, message):
    with pytest.raises(InputError, match=message):
        loaded(text)


def test_a_write_that_fails_leaves_the_old_file_and_no_other(tmp_path):
    def fail_halfway():
        with writing(tmp_path / "out.csv") as draft:
            draft.write_text("half", encoding="utf-8")
            raise OSError(28, "No space left on device")

    (tmp_path / "out.csv").write_text("old", encoding="utf-8")
    with pytest.raises(InputError, match="no space left"):
        fail_halfway()
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == ["old"]
