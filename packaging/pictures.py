"""Makes the README's pictures of the example project.

python packaging/pictures.py
"""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtPdf import QPdfDocument
from PySide6.QtTest import QTest

import shearkey
from shearkey_gui.app import create_application, open_window

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"
_GAP = 12


def window_picture() -> QImage:
    window = open_window()
    window.resize(1440, 860)
    window.select("C1")
    QTest.qWait(800)
    picture = window.grab().toImage()
    window.close()
    return picture


def sheet_picture(folder: Path) -> QImage:
    """A member's first two pages, side by side."""
    shearkey.write_example(folder / "example.skey")
    shearkey.write_report(
        folder / "example.skey", folder / "sheet.pdf", member="B1", detail="standard"
    )
    document = QPdfDocument()
    document.load(str(folder / "sheet.pdf"))
    size = (document.pagePointSize(0) * 1.4).toSize()
    picture = QImage(
        2 * size.width() + 3 * _GAP, size.height() + 2 * _GAP, QImage.Format.Format_RGB32
    )
    picture.fill(Qt.GlobalColor.lightGray)
    with QPainter(picture) as painter:
        for page in range(2):
            left = _GAP + page * (size.width() + _GAP)
            painter.fillRect(left, _GAP, size.width(), size.height(), Qt.GlobalColor.white)
            painter.drawImage(left, _GAP, document.render(page, size))
    document.close()
    return picture


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {"SHEARKEY_HOME": scratch, "LANGUAGE": "en", "QT_QPA_PLATFORM": "offscreen"}
        application = create_application()
        PICTURES.mkdir(exist_ok=True)
        window_picture().save(str(PICTURES / "window.png"))
        sheet_picture(Path(scratch)).save(str(PICTURES / "sheet.png"))
