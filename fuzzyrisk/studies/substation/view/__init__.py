"""Assessments and designs of a substation, as pages, pictures and JSON."""
