"""The standard modules of ISO 54 and, below 1 mm, of DIN 780, in mm. Quoted at second hand."""

FINE = (0.05, 0.06, 0.08, 0.1, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
SERIES_I = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
# ISO 54 also lists 6.5, but says to avoid it.
SERIES_II = (1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45)

# Teeth per inch of diameter. These are the usual ones, and were not compared with a standard.
DIAMETRAL_PITCHES = (2, 2.25, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 120, 150, 200)


def modules(series: str) -> list[float]:
    """`series` is "preferred", "both" or "diametral"."""
    if series == "diametral":
        return sorted(25.4 / pitch for pitch in DIAMETRAL_PITCHES)
    return sorted((*FINE, *SERIES_I, *(SERIES_II if series == "both" else ())))
