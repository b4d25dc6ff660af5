from tests.studies.pollution.conftest import changed

__all__ = ["changed"]
