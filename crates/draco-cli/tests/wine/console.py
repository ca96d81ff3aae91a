"""Tests draco.exe on a console, which Wine lays over a pseudo-terminal: console.py DRACO.EXE

`scripts/test-windows` runs it, with Wine set up.
"""

import fcntl
import json
import os
import pty
import re
import select
import signal
import struct
import subprocess
import sys
import tempfile
import termios
import time
import unittest
import urllib.request
from pathlib import Path
from subprocess import DEVNULL, PIPE

# Only there to turn a hang into a failure.
PATIENCE = 60

DRACO = sys.argv.pop(1)
DRIVE = Path(os.environ["WINEPREFIX"]) / "drive_c"


def windows_path(path):
    return subprocess.check_output(["winepath", "-w", path], text=True).strip()


class Console:
    """A line of a batch file, run by cmd."""

    def __init__(self, folder, line):
        (folder / "line.bat").write_text(f"@{line}\r\n@echo status %ERRORLEVEL%.\r\n", encoding="cp437")
        self.shown = b""
        self.process, self.terminal = pty.fork()
        if self.process == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))
            os.chdir(folder)
            # Wine's console says that it understands colours, and then wraps lines inside them.
            environment = {**os.environ, "DRACO": windows_path(DRACO), "NO_COLOR": "1"}
            os.execvpe("wine", ["wine", "cmd", "/c", "line.bat"], environment)

    def text(self):
        text = re.sub(r"\x1b\[\d*C", " ", self.shown.decode(errors="replace"))
        return re.sub(r"\x1b\[[\d;?]*[A-Za-z]", "", text)

    def expect(self, words):
        deadline = time.monotonic() + PATIENCE
        while words not in self.text():
            ready, _, _ = select.select([self.terminal], [], [], max(0, deadline - time.monotonic()))
            try:
                read = os.read(self.terminal, 4096) if ready else b""
            except OSError:
                read = b""
            assert read, f"{words!r} is not in {self.text()!r}"
            self.shown += read

    def type(self, keys):
        # Until a program reads, the terminal is still Linux's own.
        wait_until(lambda: not termios.tcgetattr(self.terminal)[3] & termios.ICANON)
        os.write(self.terminal, keys.encode())

    def close(self):
        os.kill(self.process, 9)
        os.waitpid(self.process, 0)
        os.close(self.terminal)


class OnAConsole(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="José Peña ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, source):
        (self.folder / "a.dpp").write_text(f"vacio principal() {{ {source} }}", encoding="utf-8")

    def run_directly(self, source, *options):
        self.write(source)
        command = ["wine", DRACO, "run", "a.dpp", "--timeout", str(PATIENCE), *options]
        return subprocess.Popen(command, cwd=self.folder, stdin=PIPE, stdout=PIPE, stderr=PIPE)

    def start(self, line, source=""):
        self.write(source)
        console = Console(self.folder, line)
        self.addCleanup(console.close)
        return console

    def test_accents_are_shown_and_typed(self):
        source = 'imprimir("¿Quién?"); cadena s = leerCadena(); imprimir("«" + s + "»");'
        console = self.start("%DRACO% run a.dpp", source)
        console.expect("¿Quién?")
        console.type("Ñandú π\r")
        console.expect("«Ñandú π»")
        console.expect("status 0.")

    def test_accents_come_from_echo_in_the_code_page_of_the_console(self):
        console = self.start("echo José Peña| %DRACO% run a.dpp", 'imprimir("«" + leerCadena() + "»");')
        console.expect("«José Peña»")

    def test_a_message_is_readable(self):
        console = self.start("%DRACO% check a.dpp --locale es", "imprimir(nadie);")
        console.expect("status 1.")
        self.assertIn("╭─[", console.text())

    def test_ctrl_c_stops_the_run_and_keeps_the_picture(self):
        source = 'cuadrado(0, 0, "#F00", 9, 9); imprimir("listo"); mientras (verdadero) { }'
        with self.run_directly(source, "--png", "a.png", "--locale", "en") as run:
            self.assertEqual(run.stdout.readline(), b"listo\n")
            # Wine turns this signal into the console's event.
            run.send_signal(signal.SIGINT)
            self.assertIn(b"stopped", run.communicate()[1])
        self.assertEqual(run.returncode, 130)
        self.assertTrue((self.folder / "a.png").read_bytes().startswith(b"\x89PNG"))

    def test_no_arguments_in_a_shell_show_the_help(self):
        console = self.start("%DRACO%")
        console.expect("status 2.")
        self.assertIn("draco run hola.dpp", console.text())

    def test_a_double_click_opens_the_ide_on_a_folder_in_documents(self):
        # As Explorer does, `start` asks the shell to open the program, which gets a new console.
        (DRIVE / "browser.bat").write_bytes(b"@echo %1> C:\\url\r\n")
        browser = r'cmd /c C:\browser.bat "%1"'
        wine("reg", "add", r"HKCR\http\shell\open\command", "/ve", "/d", browser, "/f")
        wine("start", "/unix", DRACO)
        wait_until(lambda: (DRIVE / "url").exists() and (DRIVE / "url").stat().st_size)
        url = (DRIVE / "url").read_text().strip('"\n ')
        self.assertRegex(url, r"^http://127\.0\.0\.1:\d+/")
        try:
            self.assertRegex(ask(url, "project")["root"], r"^[A-Z]:\\.*\\Documents\\Draco$")
            ask(url, "examples")
            self.assertTrue(any((user / "Documents/Draco/flor.djs").exists() for user in DRIVE.glob("users/*")))
        finally:
            ask(url, "exit")

    def test_a_run_commits_little_memory(self):
        # Wine maps what is committed as writable, and what is only reserved as out of reach.
        source = "entero n = 0; para (entero i = 0; i < 1000000; i++) { n += i % 3; } imprimir(n); leerCadena();"
        for engine in ("interp", "jit"):
            with self.run_directly(source, "--engine", engine) as run:
                self.assertEqual(run.stdout.readline(), b"999999\n")
                status = Path(f"/proc/{run.pid}/status").read_text()
                run.communicate(b"\n")
            megabytes = int(re.search(r"VmData:\s*(\d+)", status)[1]) >> 10
            print(f"{engine}: {megabytes} MB committed, with Wine's own", file=sys.stderr)
            self.assertIn(megabytes, range(1, 128))


def wine(*words):
    subprocess.run(["wine", *words], stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL, check=True)


def wait_until(holds):
    deadline = time.monotonic() + PATIENCE
    while not holds():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)


def ask(url, route):
    origin = "/".join(url.split("/")[:3])
    headers = {"Origin": origin, "Content-Type": "application/json"}
    request = urllib.request.Request(f"{url}api/{route}", b"null", headers)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
        return json.load(answer)


unittest.main()
