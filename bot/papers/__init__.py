"""The drawing and the PDF. Their words come ready from `dialogs.wording.papers`."""
