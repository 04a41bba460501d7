"""Sheets as a DXF: side by side in model space, with their views at full size.

LibreCAD reads a dimension's style from the header alone, and knows neither MULTILEADER nor Greek.
"""

import io
import re
import unicodedata
from collections.abc import Sequence

from ezdxf import zoom
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from shearkey.figures import draft
from shearkey.figures.draft import Entity, Label, Layer, Leader, Line, Measure, Ring
from shearkey.figures.drawing import Point
from shearkey.report.drawings.sheets import HEIGHT, WIDTH, Sheet

_INSUNITS = {"mm": 4, "cm": 5, "in": 1}
_FONT, _DASHED = "SK-LETTERS", "DASHED"
_NARROWED = 0.88  # so that the wider letters of LibreCAD stay within their cells
_ALIGNMENTS = {
    0.0: TextEntityAlignment.LEFT,
    0.5: TextEntityAlignment.CENTER,
    1.0: TextEntityAlignment.RIGHT,
}
_SIGNS = str.maketrans(
    {"⌀": "Ø", "\u00a0": " ", "′": "'", "’": "'", "…": "...", "–": "-", "−": "-"}
)


def dxf_of(sheets: Sequence[Sheet], decimal_mark: str) -> bytes:
    """In the unit that the first sheet shows."""
    unit, mm = sheets[0].practice.unit
    document = new("R2010", units=_INSUNITS[unit])
    document.styles.add(_FONT, font="arial.ttf")
    on, off = draft.DASHES
    document.linetypes.add(_DASHED, [on + off, on, -off], description="__ __ __")
    for layer in Layer:
        linetype = _DASHED if layer is Layer.OTHERS else "Continuous"
        weight = round(100 * layer.weight)
        document.layers.add(layer.title, color=layer.colour, linetype=linetype, lineweight=weight)
    document.header["$LWDISPLAY"] = 1
    left, right = 0.0, 0.0
    for sheet in sheets:
        painter = _Painter(document, sheet.scale / mm, left, decimal_mark, f"SK-1-{sheet.scale:g}")
        for entity in sheet.draft.entities:
            painter.add(entity)
        right, left = left + WIDTH * painter.k, left + (WIDTH + 20) * painter.k
    smallest = min(sheet.scale for sheet in sheets)
    document.dimstyles.get(f"SK-1-{smallest:g}").copy_to_header(document)
    top = HEIGHT * max(sheet.scale for sheet in sheets) / mm
    zoom.window(document.modelspace(), (0, 0), (right, top))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _plain(text: str) -> str:
    """Words that CAD shows as they are, and takes for none of its own codes."""

    def spelt(letter: re.Match[str]) -> str:
        return unicodedata.name(letter[0]).split()[-1].lower().replace("lamda", "lambda")

    text = re.sub("[Α-ΡΣ-Ωα-ω]", spelt, text.translate(_SIGNS))
    return re.sub(r"(%(?=[%<])|\\(?=[A-Za-z~{}\\])|\^(?=\S))", r"\1 ", text)


class _Painter:
    """`k` is the drawing units in a millimetre of paper."""

    def __init__(self, document: Drawing, k: float, left: float, mark: str, style: str) -> None:
        self.k, self._left, self._mark, self._style = k, left, mark, style
        self._space = document.modelspace()
        if style not in document.dimstyles:
            sizes = {"dimtxt": draft.LETTERS, "dimtsz": draft.TICK, "dimasz": draft.TICK}
            sizes |= {"dimexo": draft.OVERRUN, "dimexe": draft.OVERRUN, "dimgap": 0.8}
            form = {"dimtad": 1, "dimdec": 1, "dimzin": 8, "dimdsep": ord(mark), "dimtmove": 2}
            settings = {"dimscale": k, "dimlfac": 1, "dimtxsty": _FONT, "dimtih": 0, "dimtoh": 0}
            document.dimstyles.add(style, dxfattribs={**sizes, **form, **settings})

    def _to(self, point: Point) -> Point:
        return self._left + self.k * point[0], self.k * (HEIGHT + point[1])

    def add(self, entity: Entity) -> None:
        if isinstance(entity, Line):
            bulges = [*entity.bulges, *[0.0] * len(entity.points)]
            points = [
                (*self._to(p), bulge) for p, bulge in zip(entity.points, bulges, strict=False)
            ]
            attributes = {"layer": entity.layer.title, "ltscale": self.k}
            self._space.add_lwpolyline(points, "xyb", close=entity.is_closed, dxfattribs=attributes)
        elif isinstance(entity, Ring):
            self._ring(entity)
        elif isinstance(entity, Label):
            self._label(entity)
        elif isinstance(entity, Leader):
            vertices = [self._to(point) for point in entity.points]
            self._space.add_leader(vertices, self._style, dxfattribs={"layer": Layer.DIMS.title})
        else:
            self._dimension(entity)

    def _ring(self, ring: Ring) -> None:
        centre, radius, layer = self._to(ring.centre), self.k * ring.radius, ring.layer.title
        self._space.add_circle(centre, radius, dxfattribs={"layer": layer})
        if ring.is_filled:
            hatch = self._space.add_hatch(color=256, dxfattribs={"layer": layer})
            hatch.paths.add_edge_path().add_arc(centre, radius)

    def _label(self, label: Label) -> None:
        if label.text:
            text = self._space.add_text(
                _plain(label.text),
                height=self.k * label.height,
                rotation=0 if label.is_upright else 90,
                dxfattribs={"layer": label.layer.title, "style": _FONT, "width": _NARROWED},
            )
            text.set_placement(self._to(label.at), align=_ALIGNMENTS[label.align])

    def _dimension(self, measure: Measure) -> None:
        """Its figure stays live where CAD would measure just what the paper shows."""
        start, end = self._to(measure.start), self._to(measure.end)
        size = abs(end[0] - start[0]) + abs(end[1] - start[1])
        is_live = f"{round(size, 1):g}".replace(".", self._mark) == measure.text
        x, y = measure.start
        self._space.add_linear_dim(
            base=self._to((x, measure.line) if measure.is_level else (measure.line, y)),
            p1=start,
            p2=end,
            location=self._to(measure.text_at),
            text="<>" if is_live else measure.text,
            angle=0 if measure.is_level else 90,
            dimstyle=self._style,
            override={"dimtad": 0},
            dxfattribs={"layer": Layer.DIMS.title},
        ).render()
