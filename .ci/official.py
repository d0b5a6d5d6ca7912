"""Loads buildingSMART's XSDs from the reference folder, offline."""
from pathlib import Path

from lxml import etree

FILES = {
    "IFC2X3": "IFC2X3_TC1/IFC2X3.xsd",
    "IFC4": "IFC4_ADD2/IFC4_ADD2.xsd",
    "IFC4X1": "IFC4X1/IFC4x1.xsd",
    "IFC4X2": "IFC4X2/IFC4x2.xsd",
    "IFC4X3_ADD2": "IFC4X3_ADD2/IFC4X3_ADD2.repaired.xsd",
}


def validator(path: Path) -> etree.XMLSchema:
    text = path.read_bytes().replace(b"http://www.iai-tech.org/ifcXML/IFC2x3/FINAL/ex.xsd", b"ex.xsd")
    return etree.XMLSchema(etree.fromstring(text, base_url=str(path)))
