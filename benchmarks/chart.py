"""Bar charts as one SVG."""
from xml.sax.saxutils import escape

from measure import Times

ROW, WIDTH, LABEL = 17, 300, 115


def panel(title: str, times: dict[str, float], x: int, y: int) -> str:
    parts = [f'<text x="{x}" y="{y}" font-weight="bold">{escape(title)}</text>']
    for row, (name, time) in enumerate(sorted(times.items(), key=lambda entry: entry[1]), start=1):
        length, base = (WIDTH - LABEL - 50) * time / max(times.values()), y + row * ROW
        parts += [f'<text x="{x + LABEL - 5}" y="{base}" text-anchor="end">{escape(name)}</text>',
                  f'<rect x="{x + LABEL}" y="{base - 11}" width="{length:.0f}" height="13" '
                  f'fill="{"#d9541e" if name == "ctlr" else "#9aa7b4"}"/>',
                  f'<text x="{x + LABEL + length + 4:.0f}" y="{base}">{time:.3g}</text>']
    return "\n".join(parts)


def chart(suites: dict[str, Times]) -> str:
    """Three panels to a row; `suites` is keyed by unit."""
    panels = [(f"{name}, {unit}", times) for unit, inputs in suites.items() for name, times in inputs.items()]
    parts, y = [], 24
    for first in range(0, len(panels), 3):
        row = panels[first:first + 3]
        parts += [panel(title, times, 12 + column * WIDTH, y) for column, (title, times) in enumerate(row)]
        y += ROW * (2 + max(len(times) for _, times in row))
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" width="{3 * WIDTH + 20}" height="{y - ROW}" '
                      'font-family="sans-serif" font-size="12">', '<rect width="100%" height="100%" fill="white"/>',
                      *parts, "</svg>\n"])
