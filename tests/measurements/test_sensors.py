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


def smooth(seed):
    return np.convolve(noise(seed), np.hanning(25), "same") / 12


def test_a_smooth_signal_that_is_clipped_at_most_of_its_peaks():
    assert sensors.clipped_at(np.minimum(smooth(4), 0.1).round(4)) is not None


def test_a_vertical_sensor_that_dies_but_for_its_noise_earns_no_pass():
    record = exposure(np.where(TIMES < 10, smooth(3), noise(4) / 5000))
    assert record.verdict == "incomplete" and "silent for 67 %" in " ".join(record.warnings)


def test_a_coarse_sensor_at_rest_is_not_frozen():
    values = 9.81 + smooth(3) * ((TIMES < 10) | (TIMES > 20))
    assert sensors.frozen(0.04 * np.round(values / 0.04), 200) is None
