"""A PDF on paper. Qt prints pictures of the pages, so a file is never made this way."""

from collections.abc import Callable

from PySide6.QtCore import QMarginsF, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPageLayout, QPageSize, QPainter
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QProgressDialog, QWidget

from shearkey.text import UserError, _
from shearkey.units import Display
from shearkey_gui.look.messages import run_dialog

_DOTS_PER_POINT = 300 / 72
_UNREACHABLE = _("The printer cannot be reached.")


def printer_for(document: QPdfDocument) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(str(document.metaData(QPdfDocument.MetaDataField.Title)))
    printer.setPageSize(QPageSize(document.pagePointSize(0), QPageSize.Unit.Point))
    printer.setFullPage(True)  # the sheet has margins of its own
    printer.setPageMargins(QMarginsF(), QPageLayout.Unit.Point)
    return printer


def chosen_printer(document: QPdfDocument, parent: QWidget) -> QPrinter | None:
    """None if the user gives up."""
    if not QPrinterInfo.availablePrinterNames():
        raise UserError(_("No printer is installed. Use Export PDF, and print that file."))
    printer = printer_for(document)
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintToFile, False)
    dialog.setMinMax(1, document.pageCount())
    return printer if run_dialog(dialog) else None


def makes_a_file(printer: QPrinter) -> bool:
    """Such a file would have no text and no project, and be fifty times the size."""
    return bool(printer.outputFileName()) or "pdf" in printer.printerName().casefold()


def pages_in_order(count: int, printer: QPrinter) -> list[int]:
    ranges = printer.pageRanges()
    pages = [n for n in range(count) if ranges.isEmpty() or ranges.contains(n + 1)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return pages * copies if printer.collateCopies() else [n for n in pages for _c in range(copies)]


def print_with_progress(
    document: QPdfDocument, printer: QPrinter, display: Display, parent: QWidget
) -> None:
    waiting = QProgressDialog(display.text(_("Printing")), display.text(_("Cancel")), 0, 1, parent)
    waiting.setWindowModality(Qt.WindowModality.WindowModal)
    waiting.setMinimumDuration(400)

    def goes_on(done: int, pages: int) -> bool:
        waiting.setMaximum(pages)
        waiting.setValue(done)  # being modal, it handles the click on Cancel here
        return not waiting.wasCanceled()

    try:
        print_pages(document, printer, goes_on)
    finally:
        waiting.reset()
        waiting.deleteLater()


def print_pages(
    document: QPdfDocument,
    printer: QPrinter,
    goes_on: Callable[[int, int], bool] = lambda done, pages: True,
) -> None:
    pages, painter = pages_in_order(document.pageCount(), printer), QPainter()
    if not painter.begin(printer):
        raise UserError(_UNREACHABLE)
    try:
        for done, page in enumerate(pages):
            if not goes_on(done, len(pages)):
                printer.abort()
                return
            if done and not printer.newPage():
                raise UserError(_UNREACHABLE)
            size, paper = document.pagePointSize(page), printer.paperRect(QPrinter.Unit.DevicePixel)
            scale = min(paper.width() / size.width(), paper.height() / size.height())
            place = QRectF(0, 0, size.width() * scale, size.height() * scale)
            painter.drawImage(place, _on_white(document, page))
    finally:
        painter.end()


def _on_white(document: QPdfDocument, page: int) -> QImage:
    """A transparent picture makes some drivers slow, and others print it black."""
    dots: QSize = (document.pagePointSize(page) * _DOTS_PER_POINT).toSize()
    image = QImage(dots, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.drawImage(0, 0, document.render(page, dots))
    return image
