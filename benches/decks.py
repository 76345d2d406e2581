"""Models that the benchmark writes: one slab bridge in each kind of geometry, and a study."""

import random
import re
from pathlib import Path

SPAN = 15.0
WIDTH = 12.0
THICKNESS = 0.6
CELL = 0.5
KINDS = ("generated", "skew", "curved", "haunched", "imported")
COMMON = """
concrete.class = "C35/45"
surfacing.thickness = 0.08
traffic = { model = "LM1", carriageway = [1.0, 11.0] }
reinforcement = { top = { x = 40, y = 20 }, bottom = { x = 45, y = 20 }, axis_distance = 0.05 }
"""


def mesh(spans: int) -> str:
    """Square cells, as an Abaqus input file."""
    columns, rows = round(spans * SPAN / CELL) + 1, round(WIDTH / CELL) + 1
    nodes = [f"{i * rows + j + 1}, {i * CELL}, {j * CELL}, 0" for i in range(columns) for j in range(rows)]
    firsts = [i * rows + j + 1 for i in range(columns - 1) for j in range(rows - 1)]
    cells = [f"{first}, {first}, {first + rows}, {first + rows + 1}, {first + 1}" for first in firsts]
    return "\n".join(["*NODE", *nodes, "*ELEMENT, TYPE=S4, ELSET=deck", *cells, ""])


def haunches(spans: int) -> str:
    """Deeper by a half over each support, and straight from there to the quarter points."""
    stations = [(quarter * SPAN / 4, 1.0 if quarter % 4 else 1.5) for quarter in range(4 * spans + 1) if quarter % 4 != 2]
    return ", ".join(f"{{ x = {x}, thickness = {share * THICKNESS} }}" for x, share in stations)


def slab(folder: Path, kind: str, spans: int) -> Path:
    path = folder / f"{kind}_{spans}.toml"
    if kind == "imported":
        path.with_suffix(".inp").write_text(mesh(spans))
        lines = (f"{{ line = [[{i * SPAN}, 0], [{i * SPAN}, {WIDTH}]], type = 'pinned' }}" for i in range(spans + 1))
        deck = f"deck.thickness = {THICKNESS}\nmesh.file = '{path.stem}.inp'\nsupport = [{', '.join(lines)}]"
    else:
        shape = {
            "generated": f"thickness = {THICKNESS}",
            "skew": f"thickness = {THICKNESS}, skew = 30",
            "curved": f"thickness = {THICKNESS}, radius = 150",
            "haunched": f"station = [{haunches(spans)}]",
        }[kind]
        deck = f"deck = {{ spans = {[SPAN] * spans}, width = {WIDTH}, {shape} }}\nbearings = {{}}"
    path.write_text(COMMON + deck)
    return path


def study(folder: Path, model: Path, last_key: str, last_values: list[str] | list[int]) -> Path:
    """25 sets of bars on a model whose modulus is fixed, each with four values of one more key."""
    fixed = folder / "fixed_modulus.toml"
    fixed.write_text(model.read_text().replace('class = "C45/55"', "fck = 45\nmodulus = 36000"))
    path = folder / f"{last_key}.toml"
    path.write_text(f"""
        model = "{fixed.name}"
        [grid]
        "reinforcement.top.y" = [22, 26, 30, 34, 38]
        "reinforcement.bottom.y" = [22, 26, 30, 34, 38]
        "{last_key}" = {last_values}
    """)
    return path


def under_lm1(root: Path, model: str) -> str:
    """Writes a model in shear and punching without its further actions, for which the targets are set, and gives its path."""
    structure, _, _ = (root / model).read_text().partition("# The actions beside the traffic")
    path = Path("target", "under_lm1", Path(model).name)
    (root / path).parent.mkdir(parents=True, exist_ok=True)
    in_shear = re.sub(r"(?m)^(verify|fatigue) = .*", "", structure)
    (root / path).write_text(re.sub(r"(?m)^model = \[.*", 'model = "LM1"', in_shear))
    return str(path)


def fleet(folder: Path, count: int) -> Path:
    """Cranes and low loaders of 2 to 16 axles in bogies, always the same. The first is the same for any count."""
    dice = random.Random(1)
    rows = ["name,x,load"]
    for number in range(count):
        x, axles = 0.0, 0
        for _ in range(dice.randint(1, 4)):
            spacing, load = dice.uniform(1.3, 1.9), dice.uniform(60, 200)
            for _ in range(dice.randint(2 if axles == 0 else 1, 4)):
                rows.append(f"vehicle {number + 1},{x:.2f},{load * dice.uniform(0.9, 1.1):.0f}")
                x, axles = x + spacing, axles + 1
            x += dice.uniform(0.5, 8)
    path = folder / f"fleet_{count}.csv"
    path.write_text("\n".join([*rows, ""]))
    return path
