"""validate_every_entity.py SCHEMAS FOLDER: hold the XML of the every-entity test to the official XSDs and to ours."""
import sys
from pathlib import Path

from lxml import etree

import official

schemas, folder = map(Path, sys.argv[1:])
failures = 0
for release, file in official.FILES.items():
    documents = sorted(folder.glob(f"{release}-*.ifcxml"))
    assert len(documents) == 4, f"expected 4 documents of {release}, found {len(documents)}"
    for xsd in [schemas / file, *Path("xsd").glob(f"{release}.xsd")]:
        validator = official.validator(xsd)
        for document in documents:
            if not validator.validate(etree.parse(document)):
                failures += 1
                print(f"{document.name} against {xsd}:", *list(validator.error_log)[:3], sep="\n  ")
print(f"every entity against the XSDs: {failures} invalid")
sys.exit(bool(failures))
