import numpy as np
import pytest

import designer
from designer.measurements import sensors

TIMES = np.arange(6000) / 200


def noise(seed):
    return np.random.default_rng(seed).normal(0, 1, len(TIMES))


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("decimals", [1, 2, 6])
def test_clipping_is_told_from_rounding(seed, decimals):
    values = noise(seed).round(decimals)
    assert sensors.clipped_at(values) is None
    assert sensors.clipped_at(np.minimum(values, 0.5)) == np.argmax(values >= 0.5)


@pytest.mark.parametrize("hertz", [0.7, 2.1, 5, 10, 12.5])
@pytest.mark.parametrize("decimals", [1, 2, 3, 6, 20])
def test_a_sine_dwells_at_its_peaks_but_is_not_clipped(hertz, decimals):
    assert sensors.clipped_at((3 * np.sin(2 * np.pi * hertz * TIMES)).round(decimals)) is None


def test_a_planned_plateau_is_neither_clipped_nor_frozen():
    values = np.interp(TIMES % 2, [0, 0.2, 1.5, 1.7], [0, 4, 4, 0])
    assert sensors.clipped_at(values) is None and sensors.frozen(values, 200) is None


def exposure(z):
    data = {"time": TIMES.tolist(), "x": (noise(1) / 9).tolist(), "y": (noise(2) / 9).tolist(), "z": z.tolist()}
    log = {"data": data, "units": {"time": "s"} | dict.fromkeys("xyz", "m/s²")}
    return designer.calculate("seat.exposure", source="log", log=log, daily_duration="1 h")


def test_a_clipped_or_stalled_log_earns_no_pass():
    z = noise(3) / 4
    stalled = np.where((TIMES > 10) & (TIMES < 20), z[2000], z)
    assert sensors.frozen(stalled, 200) == (2000, 2000)
    records = [exposure(each) for each in (z, np.clip(z, -0.3, 0.3), stalled)]
    assert [record.verdict for record in records] == ["pass", "incomplete", "incomplete"]
    assert "cut off" in " ".join(records[1].warnings) and "33 % of the record" in " ".join(records[2].warnings)
