"""The command, other threads and Ctrl-C. A pipe that never ends stands for long work, so no test depends on speed."""

import json
import os
import shutil
import signal
import subprocess
import sys
import threading

import pytest

import ifcxml

COMMAND = shutil.which("ifcxml", path=os.path.dirname(sys.executable))
needs_pipes = pytest.mark.skipif(os.name != "posix", reason="needs named pipes and signals")


@pytest.mark.parametrize("command", [[COMMAND], [sys.executable, "-m", "ifcxml"]])
def test_the_command_is_installed(command, fixtures):
    def run(*arguments):
        return subprocess.run([*command, *arguments], capture_output=True, check=False, cwd=fixtures)

    assert run("--version").stdout.decode() == f"ifcxml {ifcxml.__version__}\n"
    assert len(json.loads(run("schedule", "footbridge-schedule.ifc", "--format", "json").stdout)["tasks"]) == 14
    assert run("convert", "kiosk.ifc", "-").stdout.endswith(b"</ifcXML>\n")
    assert run("diff", "kiosk.ifc", "work-calendar.ifcxml").returncode == 1
    assert run("info", "none.ifc").returncode == run("nonsense").returncode == 2


@needs_pipes
def test_other_threads_run_during_a_read(fixtures, tmp_path):
    pipe = tmp_path / "pipe.ifc"
    os.mkfifo(pipe)
    # Opening the pipe waits for its reader, so the rest runs while the read is under way.
    feeder = threading.Thread(target=lambda: pipe.write_bytes((fixtures / "kiosk.ifc").read_bytes()))
    feeder.start()
    assert len(ifcxml.open(pipe)) == 19
    feeder.join()


@needs_pipes
@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["-c", "import ifcxml\ntry: ifcxml.convert('pipe.ifc', 'out.ifcxml')\nexcept KeyboardInterrupt: exit(7)"], 7),
        (["-m", "ifcxml", "convert", "pipe.ifc", "out.ifcxml"], -signal.SIGINT),
    ],
)
def test_ctrl_c_stops_a_conversion(tmp_path, arguments, status):
    os.mkfifo(tmp_path / "pipe.ifc")
    # A test that runs in the background would hand down an ignored SIGINT.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    child = subprocess.Popen([sys.executable, *arguments], cwd=tmp_path)
    signal.signal(signal.SIGINT, previous)
    with child, (tmp_path / "pipe.ifc").open("wb"):
        child.send_signal(signal.SIGINT)
        assert child.wait(timeout=60) == status
    assert os.listdir(tmp_path) == ["pipe.ifc"]


@needs_pipes
def test_a_read_that_was_interrupted_stops_reading(tmp_path):
    pipe = tmp_path / "pipe.ifcxml"
    os.mkfifo(pipe)
    was_closed = threading.Event()

    def feed():
        try:
            with pipe.open("wb") as file:
                signal.pthread_kill(threading.main_thread().ident, signal.SIGUSR1)
                file.write(b"<ifcXML>")
                while True:
                    file.write(b"<!-- -->" * 1000)
        except BrokenPipeError:
            was_closed.set()

    previous = signal.signal(signal.SIGUSR1, signal.default_int_handler)
    threading.Thread(target=feed, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        ifcxml.open(pipe)
    signal.signal(signal.SIGUSR1, previous)
    assert was_closed.wait(timeout=60)


def test_a_model_remembers_its_memory_budget():
    elements = b"<ifcXML>" + b"<IfcTask/>" * 30_000 + b"</ifcXML>"
    with pytest.raises(ifcxml.Error, match="`memory_bytes` is 2097152"):
        ifcxml.open(elements, limits=ifcxml.Limits.within_memory(2 << 20))
    model = ifcxml.open(elements, limits=ifcxml.Limits.within_memory(22 << 20))
    assert len(model) == 30_000
    with pytest.raises(ifcxml.Error, match="`memory_bytes`"):
        model.validate()
