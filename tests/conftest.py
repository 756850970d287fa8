import os
import signal

from hypothesis import HealthCheck, settings

from bendmin_layout._build import why_uncompiled

os.environ["MPLBACKEND"] = "Agg"
# A shell starts a background job with Ctrl-C ignored, and the commands under test would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_report_header():
    return f"kernels: not compiled, since {why_uncompiled()}" if why_uncompiled() else "kernels: compiled"
