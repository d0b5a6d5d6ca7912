from pathlib import Path

import pytest

import ifcxml


@pytest.fixture(scope="session")
def fixtures():
    return Path(__file__).resolve().parents[2] / "fixtures"


@pytest.fixture(scope="session")
def kiosk(fixtures):
    return ifcxml.open(fixtures / "kiosk.ifc")


@pytest.fixture(scope="session")
def spf():
    """Makes an SPF file whose first record is on line 3."""

    def make(records, schema="IFC4"):
        header = f"FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('{schema}'));"
        return f"ISO-10303-21;\nHEADER;{header}ENDSEC;DATA;\n{records}\nENDSEC;END-ISO-10303-21;\n".encode()

    return make
