"""An unavailability over its limit never reads as equal to it."""

import re


def test_no_table_rounds_the_unavailability_down_to_its_limit(cli, changed):
    text = cli("earthing", changed("osijek-earthing", tolerable_unavailability=5.78e-9)).stdout
    assert re.search(r"\(parallel\) +\S+ +5\.784e-9", text)
    assert text.count("5.78e-9") == 1  # the limit itself
