import os

import pytest
from hypothesis import HealthCheck, settings

os.environ["MPLBACKEND"] = "Agg"

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture
def short_search(monkeypatch):
    """What always holds under constraints does so after any number of moves, and few are quick."""
    monkeypatch.setattr("bendmin_layout.routing.parts._MOST_EACH", 40)
