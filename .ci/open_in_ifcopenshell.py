"""open_in_ifcopenshell.py BINARY CORPUS: IfcOpenShell must find every record of the SPF that we make of real files."""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import ifcopenshell

binary, corpus = sys.argv[1], Path(sys.argv[2])
sources = sorted([*corpus.glob("xml/*"), *corpus.glob("spf/*")])
assert sources, f"no files in {corpus}"
failures = skipped = 0
with tempfile.TemporaryDirectory() as folder:
    output = Path(folder) / "out.ifc"
    for source in sources:
        subprocess.run([binary, "convert", "--quiet", source, output], check=True)
        text = output.read_text("ascii")
        if "FILE_SCHEMA(('IFC4X1'))" in text:
            skipped += 1  # The IfcOpenShell on PyPI is built without this release.
            continue
        written = len(re.findall(r"^#", text, re.M))
        found = len(list(ifcopenshell.open(output)))
        if found != written:
            failures += 1
            print(f"{source.name}: IfcOpenShell finds {found} of {written} instances")
print(f"opened in IfcOpenShell: {len(sources) - skipped - failures} of {len(sources) - skipped}, and {skipped} of IFC4X1 not tried")
sys.exit(bool(failures))
