"""Mamdani fuzzy inference on arrays. This package knows nothing of lightning.

`definition` is the file's model, `evaluation` computes outputs from it, and `reference` does the same with
scikit-fuzzy. `rule_base` puts these behind the public `RuleBase`, and `engine` explains a single case.
"""
