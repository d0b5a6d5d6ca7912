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
failures = 0
with tempfile.TemporaryDirectory() as folder:
    output = Path(folder) / "out.ifc"
    for source in sources:
        subprocess.run([binary, "convert", "--quiet", source, output], check=True)
        written = len(re.findall(r"^#", output.read_text("ascii"), re.M))
        found = len(list(ifcopenshell.open(output)))
        if found != written:
            failures += 1
            print(f"{source.name}: IfcOpenShell finds {found} of {written} instances")
print(f"opened in IfcOpenShell: {len(sources) - failures} of {len(sources)}")
sys.exit(bool(failures))
