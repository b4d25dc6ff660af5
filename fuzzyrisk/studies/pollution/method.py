"""The method's constants, as `knowledge_base/pollution.yaml` holds them."""

from fuzzyrisk.core.model import Document, Model, Positive
from fuzzyrisk.studies.pollution.model import Confidence, Deviation, Risk

PAPER = "Próba oceny zawodności zabrudzeniowej"


class DefaultDeviation(Model):
    value: Deviation
    source: str


class DefaultRisk(Model):
    value: Risk
    source: str


class DefaultConfidence(Model):
    value: Confidence
    source: str


class Method(Document):
    deviation: DefaultDeviation
    yearly_risk: DefaultRisk
    confidence: DefaultConfidence
    table_deviations: tuple[Deviation, ...]
    table_risks: tuple[Risk, ...]
    least_log_years: Positive
    longest_multiple: Positive
    usual_cm_per_kv: tuple[Positive, Positive]
